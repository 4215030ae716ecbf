import { describe, isSet, parentOf, styleOf } from '../dom';
import type { Clipper } from './clippers';
import type { Content, Piece } from './content';
import { ACROSS, heightOf, type Overhang, worstOverhang } from './edges';
import { isOnCarousel, isOutOfFlow, isSliding, nudgeAlong, pathBelow } from './intent';
import { describePiece, outermostPast, SLACK, type Suspect, wholePixels } from './suspect';

const OPENER = '[aria-expanded], [class*=toggle i], [class*=burger i], label[for], summary';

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

/** What a box hides whole is usually closed or put away. It is lost if it fell out below, and nothing opens the box. */
function isLost({ element }: Piece, { element: box }: Clipper, { side }: Overhang, inUse: Set<Element>): boolean {
  if (side !== 'bottom' || !inUse.has(box) || box.querySelector(OPENER)) return false;
  const path = [...pathBelow(box, element), box];
  const isMovable = (each: Element): boolean =>
    isSliding(each) || /height|transform/.test(styleOf(each).transitionProperty) || isSet(styleOf(each).transform);
  return !path.some(isMovable) && styleOf(box).maxHeight === 'none' && !element.closest('[aria-hidden=true], [inert]');
}

/** Text or a control that a box cuts off. */
export function findCutOff({ pieces }: Content): Suspect[] {
  const shown = pieces.filter(({ isShown }) => isShown);
  const partlyShown = new Set(shown.map(({ node }) => node));
  const boxesInUse = new Set(shown.flatMap(({ clippers }) => clippers.map(({ element }) => element)));
  return pieces.flatMap((piece): Suspect[] => {
    for (const clipper of piece.clippers) {
      const { element: box, region, cuts } = clipper;
      const overhang = worstOverhang(piece.whole, region, cuts);
      if (overhang.amount <= slackFor(piece, overhang)) continue;
      if (!partlyShown.has(piece.node) && !isLost(piece, clipper, overhang, boxesInUse)) return [];
      if (isOnPurpose(piece, clipper, overhang)) return [];
      const { side, amount } = overhang;
      const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${describe(box)}`;
      const culprit = outermostPast(side, region, piece, box);
      return [{ kind: 'cut off', piece, culprit, other: box, problem, amount, at: piece.whole, against: region }];
    }
    return [];
  });
}
