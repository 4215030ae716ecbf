import { DOWN, worstOverhang } from '../../geometry/edges';
import { extentOf } from '../../scene/clippers';
import { lineageOf } from '../../scene/tree';
import type { Check } from '../check';
import { fixedBoxOf, scrollsInBox } from '../content';
import { describePiece, slackAt, wholePixels, type Suspect } from '../suspect';

export const outOfReach: Check = {
  id: 'out-of-reach',
  help: 'Content lies above or below the viewport, and no scrolling brings it in.',
  find(content, isExcused) {
    const { scene, viewport, pieces } = content;
    if (!scene.hasSides) return [];
    const extent = extentOf(scene);
    return pieces.flatMap((piece): Suspect[] => {
      if (!piece.isShown || piece.kind === 'picture' || scrollsInBox(piece)) return [];
      const panel = fixedBoxOf(piece);
      const sides = panel || !scene.scrollRange ? DOWN : (['bottom'] as const);
      const { side, amount } = worstOverhang(piece.shown, panel ? viewport : extent, sides);
      if (amount <= slackAt(side, piece) || isExcused('outOfReach', { piece, content, side, amount, panel })) return [];

      const page = scene.scrollRange ? 'page' : 'screen';
      const reason = panel ? 'it is in a fixed box that does not scroll' : `the ${page} does not scroll`;
      const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} of the viewport, and ${reason}`;
      const body = scene.scrollRange ? lineageOf(piece.node).find(({ hints }) => hints.isRoot)! : piece.node;
      return [{ kind: 'cut off', piece, culprit: panel ?? body, problem, amount, side, at: piece.shown }];
    });
  },
};
