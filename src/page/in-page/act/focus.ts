import type { Details } from '../../../scene/details';
import { describe, isPageRoot, liesIn, referredToBy, windowOf } from '../dom/dom';
import { CONTROL, FIELD, isPassword, soleControlIn } from '../find/controls';

/** What keys would go to, through shadow roots and frames of the same origin. */
function focusedUnder(root: Document | ShadowRoot): Element | undefined {
  const active = root.activeElement;
  if (!active) return undefined;
  const inner = active.shadowRoot ?? (active as Partial<HTMLIFrameElement>).contentDocument;
  return (
    (inner && focusedUnder(inner)) ??
    (isPageRoot(active) && !(active as HTMLElement).isContentEditable ? undefined : active)
  );
}

/** A wrapper has the focus of its one control, but a form does not have that of each of its fields. */
function standsFor(element: Element, focused: Element): boolean {
  const meant = [element, soleControlIn(element, CONTROL), soleControlIn(element, FIELD)];
  const holders = [focused, ...referredToBy(focused, 'aria-activedescendant')];
  const isFrameAround = windowOf(focused).frameElement === element;
  const isHost = !!element.shadowRoot?.delegatesFocus && liesIn(focused, element);
  return isFrameAround || isHost || holders.some((holder) => meant.includes(holder));
}

export function focusOf(element: Element): Details['focus'] {
  const focused = focusedUnder(document);
  // A frame may remember its active element after the focus has left it.
  if (!focused || (window !== window.top && !document.hasFocus())) return { isHere: false };
  return { isHere: standsFor(element, focused), holder: describe(focused) };
}

export function hasFocusedPassword(): true | undefined {
  const focused = focusedUnder(document);
  return (focused && isPassword(focused)) || undefined;
}
