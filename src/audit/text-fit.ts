// Whether all of an artifact's text can be read where it stands. Unlike an audit, this accepts no ellipsis.
import { ACROSS, overhangAt, SIDES, thicknessOf, worstOverhang, type Edges } from '../geometry/edges';
import { clippersIn, extentOf, throughFirstScroller } from '../scene/clippers';
import type { Clipper, Misfit, Scene, SceneNode } from '../scene/scene';
import { blockOf, isOutOfFlow, liesIn, lineageOf, pathBelow, subtreeOf, textRunsOf } from '../scene/tree';
import { isWithinReach } from '../scene/visible-text';
import { counted, pixels } from '../support/text';
import { THINNEST_BOX } from './checks/sticks-out';
import { nudgeAlong } from './signs';

/** In pixels. Boxes are often rounded to whole ones, and text is not. */
export const FIT_TOLERANCE = 1;
/** A browser puts in an ellipsis for the least excess. */
const LEAST_EXCESS = 0.05;
/** Text for screen readers is kept in a box no thicker than this. */
const SPECK = 1;

interface Line {
  readonly band: Edges;
  readonly node: SceneNode;
  readonly artifact: SceneNode;
  readonly clippers: readonly Clipper[];
}

const nameOf = (box: SceneNode, artifact: SceneNode): string => (box === artifact ? 'its box' : box.description);

function ellipsisIn({ band, node, artifact, clippers }: Line): Misfit | undefined {
  const block = blockOf(node);
  const ellipsis = block.hints.truncation?.ellipsis;
  if (!ellipsis || clippers[0]?.node !== block) return undefined;
  const amount = overhangAt(ellipsis.side, band, ellipsis.room);
  return amount > LEAST_EXCESS
    ? { how: `ends in an ellipsis, being too long for ${nameOf(block, artifact)}`, amount }
    : undefined;
}

function cutIn({ band, artifact, clippers }: Line): Misfit | undefined {
  for (const { node: box, region, cuts } of clippers) {
    // A list that the artifact scrolls in cuts nothing off. A box of its own that scrolls is too small for its text.
    const { side, amount } = worstOverhang(band, region, liesIn(box, artifact) ? SIDES : cuts);
    if (amount <= FIT_TOLERANCE) continue;
    const mostLines = box.hints.truncation?.mostLines;
    if (mostLines && side === 'bottom')
      return { how: `is clamped to ${counted(mostLines, 'line')}, which is too short`, amount };
    const verb = cuts.includes(side) ? 'is cut off at' : 'must be scrolled to, since it runs past';
    return { how: `${verb} the ${side} edge of ${nameOf(box, artifact)}`, amount };
  }
  return undefined;
}

/** A box that grows with its text may itself outgrow the card that it is on. */
function cardAround(block: SceneNode, clippers: readonly Clipper[]): SceneNode[] {
  const card = block.hints.backing;
  if (!card || thicknessOf(card.box) < THINNEST_BOX) return [];
  const scrollsInCard = clippers.some(({ node, scrolls }) => scrolls && liesIn(node, card));
  return scrollsInCard || nudgeAlong(pathBelow(card, block)) > 0 ? [] : [card];
}

function spillIn({ band, node, artifact, clippers }: Line): Misfit | undefined {
  const outer = blockOf(artifact);
  const path = pathBelow(outer, node);
  // A badge or a tooltip is placed outside on purpose, but its own box must still hold its text.
  const isPlaced = path.some(isOutOfFlow);
  const backings = path.flatMap(({ hints }) => hints.backing ?? []);
  const own = isPlaced ? backings.slice(0, 1) : backings.filter((each) => liesIn(each, outer));
  for (const box of isPlaced ? own : [...own, outer, ...cardAround(outer, clippers)]) {
    const { side, amount } = worstOverhang(band, box.box);
    if (amount > FIT_TOLERANCE) return { how: `spills out past the ${side} edge of ${nameOf(box, artifact)}`, amount };
  }
  return undefined;
}

function offScreenIn({ band, node, clippers }: Line, scene: Scene): Misfit | undefined {
  if (clippers.some(({ scrolls }) => scrolls)) return undefined;
  const isFixed = lineageOf(node).some(({ hints }) => hints.isFixed);
  const reach = extentOf(isFixed ? { viewport: scene.viewport } : scene);
  const { side, amount } = worstOverhang(band, reach, scene.scrollRange ? ACROSS : SIDES);
  return amount > FIT_TOLERANCE ? { how: `is cut off at the ${side} side of the viewport`, amount } : undefined;
}

/** No answer for a node that shows no text of its own. */
function misfitsInLines(scene: Scene, node: SceneNode, artifact: SceneNode): Misfit[] | undefined {
  const bands = textRunsOf(node).flatMap(({ letters }) => letters);
  if (bands.length === 0) return undefined;
  const clippers = throughFirstScroller(clippersIn(node.contentClips));
  const isUnread = !bands.some((band) => isWithinReach(scene, node, band));
  const isPutAway = isUnread && pathBelow(artifact, node).some(isOutOfFlow);
  if (isPutAway || clippers.some(({ region }) => thicknessOf(region) <= SPECK)) return undefined;
  if (node.hints.isTurned) return [];
  return bands.flatMap((band) => {
    const line = { band, node, artifact, clippers };
    return ellipsisIn(line) ?? cutIn(line) ?? spillIn(line) ?? offScreenIn(line, scene) ?? [];
  });
}

/** The ways in which the text in an artifact does not fit. An artifact with no text does not pass. */
export function misfitsOf(scene: Scene, artifact: SceneNode): string[] {
  const largest = new Map<string, number>();
  let hasText = false;
  for (const node of subtreeOf(artifact)) {
    const inLines = misfitsInLines(scene, node, artifact);
    const misfits = inLines?.length ? inLines : (node.hints.overflow ?? inLines);
    hasText ||= !!misfits;
    for (const { how, amount } of misfits ?? []) {
      const worded = how.replace('{box}', () => nameOf(node, artifact));
      largest.set(worded, Math.max(amount, largest.get(worded) ?? 0));
    }
  }
  return hasText
    ? [...largest].map(([how, amount]) => `its text ${how} by ${pixels(Math.ceil(amount))}`)
    : ['it shows no text'];
}
