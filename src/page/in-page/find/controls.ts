import type { Details } from '../../../scene/details';
import { childNodesOf, descendantsOf, isElement, isSet, liesIn, styleOf } from '../dom/dom';
import { whyDisabled } from '../measure/visibility';

// Finds the control that a name stands for, which may be on a wrapper or a label.

const NOT_TYPED = ['checkbox', 'radio', 'file', 'button', 'submit', 'reset', 'image', 'hidden'];
export const FIELD = `input:not(${NOT_TYPED.map((type) => `[type=${type} i]`).join()}), textarea, [contenteditable]:not([contenteditable=false])`;
export const CHOOSER = 'select, [role=combobox], [role=listbox], [aria-haspopup=listbox]';
const NATIVE_CHECKABLE = 'input[type=checkbox i], input[type=radio i]';
export const CHECKABLE = `${NATIVE_CHECKABLE}, [aria-checked], [aria-pressed]`;
export const CONTROL = `input:not([type=hidden i]), textarea, button, a[href], [role=button], [role=slider], ${FIELD}, ${CHOOSER}, ${CHECKABLE}`;

/** Component libraries keep helper inputs that no person sees or uses. */
const isInUse = (element: Element): boolean =>
  element.getAttribute('aria-hidden') !== 'true' &&
  styleOf(element).visibility === 'visible' &&
  element.getClientRects().length > 0;

/** The element itself, the control that it labels, or those in it. */
export function controlsIn(element: Element, selector: string): Element[] {
  if (element.matches(selector)) return [element];
  const { control } = element as Partial<HTMLLabelElement>;
  if (control?.matches(selector)) return [control];
  const all = descendantsOf(element).filter((each) => each.matches(selector));
  const inUse = all.filter(isInUse);
  const outermost = inUse.filter((each) => !inUse.some((other) => other !== each && other.contains(each)));
  return outermost.length > 0 ? outermost : all;
}

export function soleControlIn(element: Element, selector: string): Element | undefined {
  const controls = controlsIn(element, selector);
  return controls.length === 1 ? controls[0] : undefined;
}

export const isPassword = (element: Element): boolean =>
  element.matches('input[type=password i], [autocomplete$=password i]') ||
  isSet(styleOf(element).getPropertyValue('-webkit-text-security'));

export const isReadOnly = (field: Element): boolean => field.matches('[readonly], [aria-readonly=true]');

export function checkStateOf(element: Element): Details['checkState'] {
  const control = soleControlIn(element, CHECKABLE);
  if (!control) return 'nothing that can be checked';
  if (control.matches(NATIVE_CHECKABLE)) {
    const { checked, indeterminate } = control as HTMLInputElement;
    if (indeterminate) return 'partly checked';
    return checked ? 'checked' : 'not checked';
  }
  const state = control.getAttribute('aria-checked') ?? control.getAttribute('aria-pressed');
  if (state === 'mixed') return 'partly checked';
  return state === 'true' ? 'checked' : 'not checked';
}

/** A wrapper is as enabled as its one field, or else as any of its controls. */
export function isEnabled(element: Element): boolean {
  const field = soleControlIn(element, FIELD);
  const controls = field ? [field] : controlsIn(element, CONTROL);
  return (controls.length > 0 ? controls : [element]).some((each) => !whyDisabled(each));
}

/** The one control in an element that is there only to hold it and its label. */
export function wrappedControlIn(element: Element): Element | undefined {
  const control = soleControlIn(element, CONTROL);
  if (!control || control === element || element.matches('label') || (element as HTMLElement).onclick) return undefined;
  const parts = [control, ...((control as Partial<HTMLInputElement>).labels ?? [])];
  const isAround = (each: Element): boolean => each === element || parts.some((part) => liesIn(part, each));
  const isExtra = (node: Node): boolean =>
    isElement(node)
      ? !isAround(node) && !/^(style|script)$/.test(node.localName) && isInUse(node)
      : node.nodeType === node.TEXT_NODE && !!node.textContent?.trim();
  const holders = [element, ...descendantsOf(element)].filter(
    (each) => isAround(each) && !parts.some((part) => liesIn(each, part)),
  );
  return holders.flatMap(childNodesOf).some(isExtra) ? undefined : control;
}
