// What a page lays over its content for a while: menus, tooltips, dialogs and notices.
import { heightOf, widthOf } from '../../../geometry/edges';
import { alphaOf } from '../dom/colour';
import { OPAQUE } from '../paint/opacity';
import { isSet, parentOf, styleOf, viewportOf, windowOf } from '../dom/dom';
import { isOutOfFlow, wordsOn } from './intent';
import { hasBackground, isPageRoot } from '../paint/backgrounds';

const POPUP_WORDS =
  /drop-?down|pop-?(up|over)|tooltip|modal|dialog|drawer|toast|overlay|badge|menu(?![-_]*(item|link))|fly-?out|suggest/i;
const NOTICE_WORDS = /cookie|consent|gdpr|alert|notice|notif|toast|snack/i;
const POPUP =
  'dialog, [popover], [role=dialog], [role=alertdialog], [role=menu], [role=listbox], [role=tooltip], [role=alert], [role=status]';
const CLOSER = '[class*=close i], [class*=dismiss i], [aria-label*=close i], [aria-label*=dismiss i]';
/** In pixels, between a menu or a tooltip and what it belongs to. */
const WIDEST_GAP = 16;

/** It starts where its parent ends, above or below. */
function hangsFromParent(element: Element): boolean {
  const parent = parentOf(element);
  if (!parent || isPageRoot(parent) || !element.textContent?.trim()) return false;
  const [own, anchor] = [element.getBoundingClientRect(), parent.getBoundingClientRect()];
  const gaps = [own.top - anchor.bottom, anchor.top - own.bottom];
  return heightOf(anchor) > 0 && gaps.some((gap) => gap > -WIDEST_GAP / 2 && gap <= WIDEST_GAP);
}

function isScrim(element: Element | null): boolean {
  if (!element || !isOutOfFlow(element)) return false;
  const { backgroundColor, opacity } = styleOf(element);
  const alpha = alphaOf(backgroundColor) * Number(opacity);
  const [box, { width, height }] = [element.getBoundingClientRect(), viewportOf(windowOf(element))];
  return alpha > 0 && alpha < OPAQUE && widthOf(box) >= width - 1 && heightOf(box) >= height - 1;
}

/** It is out of the flow, and is named, shaded or placed as a popup is. */
export function isPopup(element: Element): boolean {
  if (!isOutOfFlow(element)) return false;
  if (element.matches(POPUP) || POPUP_WORDS.test(wordsOn(element))) return true;
  if (element.previousElementSibling?.matches('[aria-expanded=true]')) return true;
  if (!hasBackground(element)) return false;
  const neighbours = [element.previousElementSibling, element.nextElementSibling, parentOf(element)];
  return isSet(styleOf(element).boxShadow) || hangsFromParent(element) || neighbours.some(isScrim);
}

/** A message that lies over the page until it is dismissed. */
export function isNotice(element: Element): boolean {
  if (element.matches(POPUP) || NOTICE_WORDS.test(wordsOn(element))) return true;
  const isCloser = (control: Element): boolean => control.getClientRects().length > 0;
  return /cookie/i.test((element as HTMLElement).innerText) || [...element.querySelectorAll(CLOSER)].some(isCloser);
}
