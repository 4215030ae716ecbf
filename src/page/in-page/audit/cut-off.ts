import { describe, isSet, parentOf, styleOf } from '../dom';
import type { Clipper } from './clippers';
import type { Content, Piece } from './content';
import { ACROSS, heightOf, type Overhang, worstOverhang } from './edges';
import { isOnCarousel, isOutOfFlow, nudgeAlong, pathBelow } from './intent';
import { describePiece, outermostPast, SLACK, type Suspect, wholePixels } from './suspect';

const isShortened = (element: Element): boolean => {
  const { textOverflow, webkitLineClamp } = styleOf(element);
  return textOverflow !== 'clip' || isSet(webkitLineClamp);
};

/** It fades out, or a control beside it unfolds it. */
function isTeaser(box: Element): boolean {
  const around = parentOf(box) ?? box;
  const hasFade = [box, around].some((each) =>
    ['::before', '::after'].some((part) => getComputedStyle(each, part).backgroundImage.includes('gradient')),
  );
  const unfolders = around.querySelector(':scope > [aria-expanded=false], :scope > * > [aria-expanded=false]');
  return hasFade || isSet(styleOf(box).maskImage) || (!!unfolders && !box.contains(unfolders));
}

function isOnPurpose(piece: Piece, { element: box, isShape }: Clipper, { side, amount }: Overhang): boolean {
  const path = pathBelow(box, piece.element);
  // Cropping is what `overflow: hidden` around a picture is for.
  if (isShape || piece.kind === 'picture' || [...path, box].some(isShortened)) return true;
  if (nudgeAlong(path, [side]) >= amount - SLACK) return true;
  if (!piece.isShown && path.some(isOutOfFlow)) return true;
  return ACROSS.includes(side) ? isOnCarousel(piece.element, box) : isTeaser(box);
}

/** The band of a line is a guess at its letters, so a large heading has more room. */
function slackFor({ kind, whole }: Piece, { side }: Overhang): number {
  return kind === 'text' && !ACROSS.includes(side) ? Math.max(SLACK, heightOf(whole) / 5) : SLACK;
}

/** Text or a control of which a box shows only a part. What is wholly hidden is taken to be closed or put away. */
export function findCutOff({ pieces }: Content): Suspect[] {
  const partlyShown = new Set(pieces.filter(({ isShown }) => isShown).map(({ node }) => node));
  return pieces
    .filter(({ node }) => partlyShown.has(node))
    .flatMap((piece): Suspect[] => {
      for (const clipper of piece.clippers) {
        const { element: box, region, cuts } = clipper;
        const overhang = worstOverhang(piece.whole, region, cuts);
        if (overhang.amount <= slackFor(piece, overhang)) continue;
        if (isOnPurpose(piece, clipper, overhang)) return [];
        const { side, amount } = overhang;
        const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${describe(box)}`;
        const culprit = outermostPast(side, region, piece, box);
        return [{ kind: 'cut off', piece, culprit, other: box, problem, amount, at: piece.whole, against: region }];
      }
      return [];
    });
}
