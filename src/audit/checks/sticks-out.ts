import { thicknessOf, worstOverhang } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { commonAncestorOf, isOutOfFlow, liesIn, pathBelow } from '../../scene/tree';
import type { Check } from '../check';
import { withinReach, type Piece } from '../content';
import { describePiece, slackAt, wholePixels, widestAround, type Suspect } from '../suspect';

/** A thinner box is a rule or a track, or has collapsed around its floats, and was never meant to hold anything. */
export const THINNEST_BOX = 10;

function backingOf({ kind, node }: Piece): SceneNode | undefined {
  if (kind === 'text') return node.hints.backing;
  return isOutOfFlow(node) ? undefined : node.parent?.hints.backing;
}

export const sticksOut: Check = {
  id: 'sticks-out',
  help: 'Content reaches past the box that paints its background.',
  find(all, isExcused) {
    const content = withinReach(all);
    return content.pieces.flatMap((piece): Suspect[] => {
      const backing = backingOf(piece);
      if (!backing || !piece.isShown) return [];
      const { side, amount } = worstOverhang(piece.shown, backing.box);
      if (amount <= slackAt(side, piece) || thicknessOf(backing.box) < THINNEST_BOX) return [];
      const path = pathBelow(commonAncestorOf(backing, piece.node), piece.node);
      const scrollsOnIt = piece.clippers.some(({ node, scrolls }) => scrolls && [...path, backing].includes(node));
      if (scrollsOnIt || isExcused('sticksOut', { piece, content, side, amount, path })) return [];

      const problem = `${describePiece(piece)} sticks out ${wholePixels(amount)} past the ${side} edge of ${backing.description}`;
      const culprit = liesIn(piece.node, backing) ? widestAround(side, piece, backing) : piece.node;
      return [
        {
          kind: 'sticks out',
          piece,
          culprit,
          other: backing,
          problem,
          amount,
          side,
          at: piece.shown,
          against: backing.box,
        },
      ];
    });
  },
};
