import { overlaps, worstOverhang } from '../../geometry/edges';
import type { Clipper } from '../../scene/scene';
import { isOutOfFlow, liesIn, lineageOf, pathBelow, subtreeOf } from '../../scene/tree';
import type { Check } from '../check';
import { withinReach, type Piece } from '../content';
import { describePiece, slackAt, wholePixels, widestAround, type Suspect } from '../suspect';

/** A menu that has opened inside a box that clips loses its last items, whatever else the box is for. */
function isInOpenMenu({ node, kind }: Piece, { node: box, region, isShape }: Clipper): boolean {
  const menu = lineageOf(node).find(({ role }) => role === 'menu' || role === 'listbox');
  if (!menu || isShape || kind === 'picture' || liesIn(box, menu) || !isOutOfFlow(menu)) return false;
  return overlaps(menu.box, region) && subtreeOf(box).some(({ hints }) => hints.opener?.isExpanded);
}

export const cutOff: Check = {
  id: 'cut-off',
  help: 'A box hides part of a text or a control.',
  find(all, isExcused) {
    const content = withinReach(all);
    return content.pieces.flatMap((piece): Suspect[] => {
      for (const clipper of piece.clippers) {
        const { node: box, region, cuts } = clipper;
        const { side, amount } = worstOverhang(piece.whole, region, cuts);
        if (amount <= slackAt(side, piece)) continue;
        const path = pathBelow(box, piece.node);
        if (!isInOpenMenu(piece, clipper) && isExcused('cutOff', { piece, content, side, amount, clipper, path }))
          return [];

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
