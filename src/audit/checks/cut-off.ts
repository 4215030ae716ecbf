import { heightOf, overhangOf, overlaps, SIDES, worstOverhang } from '../../geometry/edges';
import type { Clipper, SceneNode } from '../../scene/scene';
import { isOutOfFlow, neighboursOf, pathBelow, subtreeOf } from '../../scene/tree';
import type { Check } from '../check';
import { withinReach, type Content, type Piece } from '../content';
import { describePiece, SLACK, slackAt, wholePixels, widestAround, type Suspect } from '../suspect';

/** Of the viewport's height. A taller box that scrolls stands for the page, and a menu may hang below its fold. */
const TALLEST_WIDGET = 2 / 3;

function isMenu(node: SceneNode): boolean {
  const [previous] = neighboursOf(node);
  const isOpenedByPrevious = !!previous?.hints.opener?.isExpanded && node.hints.hasBackground;
  return isOutOfFlow(node) && (node.role === 'menu' || node.role === 'listbox' || isOpenedByPrevious);
}

/** A menu that has opened inside a box that clips or scrolls loses its last items, whatever else the box is for. */
function isInOpenMenu(
  { node, kind }: Piece,
  { node: box, region, isShape, scrolls }: Clipper,
  { viewport }: Content,
): boolean {
  if (isShape || kind === 'picture' || (scrolls && heightOf(region) > TALLEST_WIDGET * heightOf(viewport)))
    return false;
  const menu = pathBelow(box, node).find(isMenu);
  if (!menu || !overlaps(menu.box, region)) return false;
  return (scrolls && menu.role === 'menu') || subtreeOf(box).some(({ hints }) => hints.opener?.isExpanded);
}

export const cutOff: Check = {
  id: 'cut-off',
  help: 'A box hides part of a text or a control.',
  find(all, isExcused) {
    const content = withinReach(all);
    return content.pieces.flatMap((piece): Suspect[] => {
      for (const clipper of piece.clippers) {
        const { node: box, region, cuts } = clipper;
        const isInMenu = overhangOf(piece.whole, region) > SLACK && isInOpenMenu(piece, clipper, content);
        const { side, amount } = worstOverhang(piece.whole, region, isInMenu ? SIDES : cuts);
        if (amount <= slackAt(side, piece)) continue;
        const path = pathBelow(box, piece.node);
        if (!isInMenu && isExcused('cutOff', { piece, content, side, amount, clipper, path })) return [];

        const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${box.description}`;
        const culprit = widestAround(side, piece, box);
        return [
          { kind: 'cut off', piece, culprit, other: box, problem, amount, side, at: piece.whole, against: region },
        ];
      }
      return [];
    });
  },
};
