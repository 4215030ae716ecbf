// Centring puts half of what does not fit before a box's start, and a fixed box may hang out of the viewport.
import {
  ACROSS,
  edgesWith,
  heightOf,
  intersection,
  overhangAt,
  overlaps,
  widthOf,
  worstOverhang,
  type Edges,
  type Side,
} from '../../geometry/edges';
import type { SceneNode, ScrollRange } from '../../scene/scene';
import { isOutOfFlow, pathBelow } from '../../scene/tree';
import type { Check } from '../check';
import { fixedBoxOf, type Content, type Piece } from '../content';
import { isPopup, nudgeTowards } from '../signs';
import { describePiece, SLACK, slackAt, wholePixels, type Suspect } from '../suspect';

/** What a piece is scrolled in. */
interface Port {
  /** There is none for the page. */
  readonly node?: SceneNode;
  /** The part of it that can be seen. */
  readonly region: Edges;
  readonly range: ScrollRange;
  readonly sides: readonly Side[];
}

const OPPOSITE: Record<Side, Side> = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' };

function portOf(piece: Piece, { scene, viewport }: Content): Port | undefined {
  const clipper = piece.clippers.find(({ scrolls }) => scrolls);
  if (!clipper) {
    const range = scene.hasSides && !fixedBoxOf(piece) ? scene.scrollRange : undefined;
    return range && { region: viewport, range, sides: ['top'] };
  }
  const { node, region, cuts, range } = clipper;
  const middle = heightOf(viewport) / 2;
  // A drawer that is closed, or a sheet that peeks in, does not cross the middle.
  const isPinnedOpen =
    node.scrollers.length === 0 &&
    !!fixedBoxOf(piece) &&
    region.top < middle &&
    region.bottom > middle &&
    overlaps(region, viewport);
  const seen = isPinnedOpen ? intersection(region, { ...viewport, left: -Infinity, right: Infinity }) : region;
  const sides: Side[] = seen.bottom < region.bottom ? ['top', 'left', 'bottom'] : ['top', 'left'];
  return range && { node, region: seen, range, sides: sides.filter((side) => !cuts.includes(side)) };
}

const reachOf = ({ region, range: { x, y } }: Port): Edges => ({
  left: region.left + x.least,
  top: region.top + y.least,
  right: region.right + x.most,
  bottom: region.bottom + y.most,
});

/** What was pushed there is put away on purpose, unless it is centred, or is a popup that mostly shows. */
function isMeantToShow(path: readonly SceneNode[], side: Side, { region, range }: Port): boolean {
  const pushed = path.find((node) => isOutOfFlow(node) || nudgeTowards(side, node) > 0);
  if (!pushed) return true;
  const unscrolled = edgesWith((each) => region[each] + (ACROSS.includes(each) ? range.x : range.y).least);
  const [lost, beyondFarSide] = [side, OPPOSITE[side]].map((each) => overhangAt(each, pushed.box, unscrolled)) as [
    number,
    number,
  ];
  const length = ACROSS.includes(side) ? widthOf(region) : heightOf(region);
  const isCentred = Math.abs(lost - beyondFarSide) <= SLACK;
  return isOutOfFlow(pushed) && lost > 0 && (isCentred || (isPopup(pushed) && beyondFarSide > -length / 2));
}

export const beyondScrolling: Check = {
  id: 'beyond-scrolling',
  help: 'Content is in something that scrolls, but not as far as that, as the top of a tall dialog may be.',
  find(content) {
    return content.pieces.flatMap((piece): Suspect[] => {
      const port = piece.isShown && piece.kind !== 'picture' && portOf(piece, content);
      if (!port) return [];
      const reach = reachOf(port);
      const { side, amount } = worstOverhang(piece.shown, reach, port.sides);
      if (amount <= slackAt(side, piece)) return [];
      const path = pathBelow(port.node, piece.node);
      if (!isMeantToShow(path, side, port)) return [];

      const isPortCut = port.node && overhangAt(side, port.node.box, content.viewport) > SLACK && !!fixedBoxOf(piece);
      const culprit = isPortCut
        ? port.node
        : (path.findLast(({ box }) => overhangAt(side, box, reach) > 0) ?? piece.node);
      const edge = isPortCut ? 'the viewport' : (port.node?.description ?? 'the page');
      const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${edge}, where no scrolling reaches`;
      return [{ kind: 'cut off', piece, culprit, problem, amount, side, at: piece.shown, against: reach }];
    });
  },
};
