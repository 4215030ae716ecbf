import { edgesFrom, thicknessOf, worstOverhang, type Edges } from '../../geometry/edges';
import { areaOfPolygon, commonPart } from '../../geometry/polygon';
import { overlappingPairs } from '../../geometry/spatial-index';
import { boundsOf } from '../../geometry/vector';
import { clippersIn, reachablePart, throughFirstScroller } from '../../scene/clippers';
import type { Inscription, SceneNode } from '../../scene/scene';
import { lineageOf } from '../../scene/tree';
import type { Check } from '../check';
import { withinReach, type Content } from '../content';
import { FAINTEST_TEXT } from '../exemptions/see-through';
import { describeOverlap, quotedStart, SLACK, wholePixels, type Suspect } from '../suspect';

/** Of the square of the font size: about a third of a letter. */
const LEAST_OVERLAP = 0.12;
/** With this share of its labels out of view, a picture is a map or a diagram that is panned. */
const PANNED = 0.25;

interface Label extends Inscription {
  readonly box: Edges;
  readonly isShown: boolean;
}

function labelsIn(picture: SceneNode, { excepted }: Content): Label[] {
  const isJudged = ({ node }: Inscription): boolean =>
    node.opacity >= FAINTEST_TEXT && !lineageOf(node).some((each) => excepted.has(each) || each.hints.isRestless);
  return picture.hints.inscriptions.filter(isJudged).map((each) => {
    const box = edgesFrom(boundsOf(each.letters));
    return { ...each, box, isShown: thicknessOf(reachablePart(box, clippersIn(each.node.clips))) > 0 };
  });
}

/** A copy makes a label's halo, and single letters are laid on one another in a logo. */
function collisionOf(a: Label, b: Label, picture: SceneNode): Suspect[] {
  if (a.node === b.node || a.text === b.text || /^\p{L}{2}$/u.test(a.text + b.text)) return [];
  const common = commonPart(a.letters, b.letters);
  if (areaOfPolygon(common) < LEAST_OVERLAP * Math.min(a.size, b.size) ** 2) return [];
  const overlap = edgesFrom(boundsOf(common));
  const problem = `the label ${quotedStart(a.text)} collides with the label ${quotedStart(b.text)}, ${describeOverlap(overlap)}`;
  return [{ kind: 'collision', culprit: picture, problem, amount: thicknessOf(overlap), at: a.box, against: b.box }];
}

function cutOf({ node, text, box, size }: Label, picture: SceneNode): Suspect[] {
  for (const { node: clipper, region, cuts, isShape } of throughFirstScroller(clippersIn(node.clips))) {
    const { side, amount } = worstOverhang(box, region, cuts);
    // A box that crops the picture, or slides it away, does so on purpose.
    const cropsPicture = clipper !== picture && worstOverhang(picture.box, region, cuts).amount > SLACK;
    if (isShape || cropsPicture || amount <= Math.max(SLACK, size / 5)) continue;
    const problem = `the label ${quotedStart(text)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${clipper.description}`;
    return [{ kind: 'cut off', culprit: picture, problem, amount, side, at: box, against: region }];
  }
  return [];
}

export const chartLabels: Check = {
  id: 'chart-labels',
  help: 'The texts in an inline SVG collide, or are cut off by its edge.',
  find(all) {
    const content = withinReach(all);
    const pictures = content.pieces.filter(({ kind, isShown }) => kind === 'picture' && isShown);
    return pictures.flatMap(({ node: picture }) => {
      const labels = labelsIn(picture, content);
      const shown = labels.filter(({ isShown }) => isShown);
      const isPanned = labels.length - shown.length > Math.max(1, PANNED * labels.length);
      return [
        ...overlappingPairs(shown, ({ box }) => box).flatMap(([a, b]) => collisionOf(a, b, picture)),
        ...(isPanned ? [] : shown.flatMap((label) => cutOf(label, picture))),
      ];
    });
  },
};
