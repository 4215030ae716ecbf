import { ACROSS, overhangAt, shareInside, widthOf, worstOverhang } from '../../geometry/edges';
import { overlappingPairs } from '../../geometry/spatial-index';
import { extentOf, reachablePart } from '../../scene/clippers';
import type { Check } from '../check';
import { fixedBoxOf, unscrolledViewportOf, type Piece } from '../content';
import { describePiece, MOSTLY, SLACK, wholePixels, widestAround, type Suspect } from '../suspect';

/** The layers of a chart, and the labels on it, go where the chart goes. */
function withoutRiders(suspects: Suspect[]): Suspect[] {
  const riders = overlappingPairs(suspects, ({ at }) => at).flatMap(([under, over]) =>
    under.piece!.kind === 'picture' && shareInside(over.at, under.at) >= MOSTLY ? over : [],
  );
  const leftOut = new Set(riders);
  return suspects.filter((suspect) => !leftOut.has(suspect));
}

/** A box around a picture crops it on purpose. The page itself clips only to keep from scrolling sideways. */
function uncroppedByPage(piece: Piece): Piece {
  if (piece.kind !== 'picture') return piece;
  const boxes = piece.clippers.filter(({ node }) => !node.hints.isRoot);
  return { ...piece, shown: reachablePart(piece.whole, boxes) };
}

export const offTheSide: Check = {
  id: 'off-the-side',
  help: 'Content reaches past the left or right of the viewport.',
  find(content, isExcused) {
    if (!content.scene.hasSides) return [];
    const [unscrolled, extent] = [unscrolledViewportOf(content), extentOf(content.scene)];
    const suspects = content.pieces.map(uncroppedByPage).flatMap((piece): Suspect[] => {
      const scrollsAcross = piece.clippers.some(({ cuts }) => !cuts.includes('left'));
      if (!piece.isShown || scrollsAcross) return [];
      const isFixed = !!fixedBoxOf(piece);
      const { side, amount } = worstOverhang(piece.shown, isFixed ? content.viewport : unscrolled, ACROSS);
      if (amount <= SLACK) return [];
      const widensPage = !isFixed && overhangAt(side, extent, unscrolled) > SLACK;
      const isWhole = amount >= widthOf(piece.shown);
      if (!widensPage && isExcused('offTheSide', { piece, content, side, amount, isWhole })) return [];

      const effect = widensPage ? ', and the page scrolls sideways' : '';
      const problem = `${describePiece(piece)} sticks out ${wholePixels(amount)} past the ${side} side of the viewport${effect}`;
      return [
        {
          kind: 'off the side',
          piece,
          culprit: widestAround(side, piece),
          problem,
          amount,
          side,
          at: piece.shown,
          widensPage,
        },
      ];
    });
    return withoutRiders(suspects);
  },
};
