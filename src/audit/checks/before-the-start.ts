// Centring puts half of what does not fit above or before a box's start, where no scrolling goes.
import { edgesWith, heightOf, overhangAt, widthOf, worstOverhang, type Edges, type Side } from '../../geometry/edges';
import type { SceneNode, ScrollRange } from '../../scene/scene';
import { isOutOfFlow, pathBelow } from '../../scene/tree';
import type { Check } from '../check';
import { fixedBoxOf, type Content, type Piece } from '../content';
import { isPopup, nudgeTowards } from '../signs';
import { describePiece, slackAt, wholePixels, type Suspect } from '../suspect';

interface Port {
  /** There is none for the page. */
  readonly node?: SceneNode;
  readonly region: Edges;
  readonly range: ScrollRange;
  readonly sides: readonly Side[];
}

function portOf(piece: Piece, { scene, viewport }: Content): Port | undefined {
  const clipper = piece.clippers.find(({ scrolls }) => scrolls);
  if (!clipper) {
    const range = scene.hasSides && !fixedBoxOf(piece) ? scene.scrollRange : undefined;
    return range && { region: viewport, range, sides: ['top'] };
  }
  const { node, region, cuts } = clipper;
  const range = piece.node.scrollers.find((each) => each.node === node)?.range;
  return range && { node, region, range, sides: (['top', 'left'] as const).filter((side) => !cuts.includes(side)) };
}

/** What the port shows when it is scrolled to its start. */
function startOf({ region, range: { x, y } }: Port): Edges {
  return edgesWith((side) => region[side] + (side === 'top' || side === 'bottom' ? y.least : x.least));
}

/** What was pushed there is put away on purpose, unless it is a dialog or a page that is centred. */
function isMeantToShow(path: readonly SceneNode[], side: Side, start: Edges): boolean {
  const pushed = path.find((node) => isOutOfFlow(node) || nudgeTowards(side, node) > 0);
  if (!pushed) return true;
  const far = side === 'top' ? 'bottom' : 'right';
  const length = side === 'top' ? heightOf(start) : widthOf(start);
  const [before, after] = [overhangAt(side, pushed.box, start), overhangAt(far, pushed.box, start)];
  return (
    isOutOfFlow(pushed) && before > 0 && (Math.abs(before - after) <= 2 || (isPopup(pushed) && after > -length / 2))
  );
}

export const beforeTheStart: Check = {
  id: 'before-the-start',
  help: 'Content lies above or before the start of what scrolls, as the top of a tall dialog that is centred does.',
  find(content) {
    return content.pieces.flatMap((piece): Suspect[] => {
      const port = piece.isShown && piece.kind !== 'picture' && portOf(piece, content);
      if (!port) return [];
      const start = startOf(port);
      const { side, amount } = worstOverhang(piece.shown, start, port.sides);
      if (amount <= slackAt(side, piece)) return [];
      const path = pathBelow(port.node, piece.node);
      if (!isMeantToShow(path, side, start)) return [];

      const culprit = path.findLast(({ box }) => overhangAt(side, box, start) > 0) ?? piece.node;
      const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${port.node?.description ?? 'the page'}, where no scrolling reaches`;
      return [{ kind: 'cut off', piece, culprit, problem, amount, side, at: piece.shown, against: start }];
    });
  },
};
