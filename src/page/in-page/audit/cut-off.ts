import { ACROSS, type Overhang, overlaps, type Side, worstOverhang } from '../../../geometry/edges';
import { describe, isSet, liesIn, parentOf, styleOf } from '../dom/dom';
import type { Clipper } from './clippers';
import { type Content, type Piece, textOf } from './content';
import { isOnCarousel, isOutOfFlow, isSliding, netNudgeTowards, pathBelow } from './intent';
import { describePiece, isAlongLine, SLACK, slackAt, type Suspect, wholePixels, widestAround } from './suspect';

const OPENER = '[aria-expanded], [class*=toggle i], [class*=burger i], label[for], summary';
const UNFOLDING_WORDS = /\b(more|expand|show|continue)\b/i;

/** A row of stars is cut to show a part of one. */
const RATING = /^(\p{So})(\s?\1)+$/u;

/** A button on each side slides its content, as for a long row of tabs. */
const hasArrows = (box: Element): boolean =>
  [box.previousElementSibling, box.nextElementSibling].every((each) => each?.matches('button, [role=button]'));

const showsAny = (selector: string, box: Element): boolean =>
  [...box.querySelectorAll(selector)].some((each) => each.getClientRects().length > 0);

/** An ellipsis stands for the end of a line, and for whole lines that are left out. A flex box or a grid draws none. */
function isShortened(element: Element, piece: Piece, side: Side): boolean {
  const { textOverflow, webkitLineClamp, display } = styleOf(element);
  if (isSet(webkitLineClamp)) return true;
  return textOverflow !== 'clip' && !/flex|grid/.test(display) && !(piece.isShown && isAlongLine(side, piece));
}

/** It fades out, or a control beside it unfolds it. */
function isTeaser(box: Element): boolean {
  const around = parentOf(box) ?? box;
  const hasFade = [box, around].some((each) =>
    ['::before', '::after'].some((part) => getComputedStyle(each, part).backgroundImage.includes('gradient')),
  );
  const unfolder = around.querySelector(':scope > [aria-expanded=false], :scope > * > [aria-expanded=false]');
  const next = box.nextElementSibling;
  const control = next?.matches('button, a, label') ? next : next?.querySelector(':scope > :is(button, a):only-child');
  const isUnfolded = (!!unfolder && !box.contains(unfolder)) || UNFOLDING_WORDS.test(control?.textContent ?? '');
  return hasFade || isSet(styleOf(box).maskImage) || isUnfolded;
}

function isOnPurpose(piece: Piece, { element: box, isShape }: Clipper, { side, amount }: Overhang): boolean {
  const path = pathBelow(box, piece.element);
  // Cropping is what `overflow: hidden` around a picture is for.
  if (isShape || piece.kind === 'picture' || RATING.test(textOf(piece))) return true;
  // Such a box has only a placeholder's size until the browser gets round to it.
  if (styleOf(box).contentVisibility === 'auto' && styleOf(box).overflow === 'visible') return true;
  if ([...path, box].some((each) => isShortened(each, piece, side))) return true;
  if (netNudgeTowards(side, path, piece.kind === 'text') >= amount - SLACK) return true;
  if (!piece.isShown && path.some(isOutOfFlow)) return true;
  return ACROSS.includes(side) ? isOnCarousel(piece.element, box) || hasArrows(box) : isTeaser(box);
}

/** What a box hides whole is usually closed or put away. It is lost if it fell out below, and nothing opens the box. */
function isLost({ element }: Piece, { element: box }: Clipper, { side }: Overhang, inUse: Set<Element>): boolean {
  if (side !== 'bottom' || !inUse.has(box) || element.closest('[aria-hidden=true], [inert]')) return false;
  const inside = pathBelow(box, element);
  const path = [...inside, box];
  if (path.some((each) => isSliding(each) || isSet(styleOf(each).transform)) || showsAny(OPENER, box)) return false;
  const mayUnfold =
    styleOf(box).maxHeight !== 'none' || path.some((each) => /height|transform/.test(styleOf(each).transitionProperty));
  if (!mayUnfold) return true;
  // A bar that folds on a phone keeps those styles where it is wide and has no button. Its links may still wrap.
  const hasWrapped = !!element.closest('a[href]') && inside.some((each) => styleOf(each).cssFloat !== 'none');
  return hasWrapped && !showsAny(`${OPENER}, button`, parentOf(box) ?? box);
}

/** A menu that has opened inside a box that clips loses its last items. */
function isInOpenMenu({ element, kind }: Piece, { element: box, region, isShape }: Clipper): boolean {
  const menu = element.closest('[role=menu], [role=listbox]');
  if (!menu || isShape || kind === 'picture' || liesIn(box, menu) || !isOutOfFlow(menu)) return false;
  return overlaps(menu.getBoundingClientRect(), region) && showsAny('[aria-expanded=true]', box);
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
      if (overhang.amount <= slackAt(overhang.side, piece)) continue;
      const isMissed = partlyShown.has(piece.node) || isLost(piece, clipper, overhang, boxesInUse);
      const isFault = isInOpenMenu(piece, clipper) || (isMissed && !isOnPurpose(piece, clipper, overhang));
      if (!isFault) return [];
      const { side, amount } = overhang;
      const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} edge of ${describe(box)}`;
      const culprit = widestAround(side, piece, box);
      return [{ kind: 'cut off', piece, culprit, other: box, problem, amount, side, at: piece.whole, against: region }];
    }
    return [];
  });
}
