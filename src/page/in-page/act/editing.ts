// Typing, choosing and dragging. Each function gives no answer in a frame that does not hold the element.
import type { Option } from '../../../screen/screen';
import { BY_ID, type FieldReport } from '../../protocol';
import { descendantsOf, describe, lineageOf, styleOf, windowOf } from '../dom/dom';
import { elementWithId, idOf } from '../dom/element-ids';
import { FIELD } from '../find/controls';
import { accessibleNameOf } from '../find/roles';
import { hiddenReasons, whyDisabled } from '../measure/visibility';

/** Their keys depend on the locale, or they have none, so their value is set as their picker sets it. */
const PICKED = /^(date|time|datetime-local|month|week|color|range)$/;

function announceChange(element: Element): void {
  const { Event } = windowOf(element) as Window & typeof globalThis;
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Past React's own setter, which would take the change for its own and tell no handler. */
function setValue(field: HTMLInputElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}

export function fillPicker(id: string, text: string): FieldReport | undefined {
  const field = elementWithId(id) as HTMLInputElement | undefined;
  if (!field) return undefined;
  if (!PICKED.test(field.type)) return { needsKeys: true };
  field.focus();
  const before = field.value;
  setValue(field, text);
  if (field.value !== text.toLowerCase() && field.value !== text) {
    setValue(field, before);
    return {
      problem: `is a ${field.type} field, which takes its value as HTML writes it, such as 2030-12-31, 23:59 or #ff8800`,
    };
  }
  announceChange(field);
  return {};
}

function focusedIn(root: Document | ShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

/** After the tap, so that the keys replace what is there. */
export function selectContent(id: string): FieldReport | undefined {
  const tapped = elementWithId(id);
  if (!tapped) return undefined;
  const focused = focusedIn(tapped.ownerDocument);
  // A tap may swap a field for its editor.
  const hasFocus = focused === tapped || (!tapped.isConnected && !!focused?.matches(FIELD));
  if (!focused || !hasFocus) return { problem: `did not take the focus, which is on ${describe(focused ?? tapped)}` };
  if ('select' in focused) (focused as HTMLInputElement).select();
  else windowOf(focused).getSelection()?.selectAllChildren(focused);
  return { needsKeys: true };
}

const offeredBy = (select: HTMLSelectElement): HTMLOptionElement[] =>
  [...select.options].filter((option) => styleOf(option).display !== 'none');

/** The lists that a combobox names. One that names none has whichever list is open. */
function listsOf(chooser: Element): Element[] {
  if (chooser.matches('[role=listbox]')) return [chooser];
  const root = chooser.getRootNode() as Document;
  const ids = `${chooser.getAttribute('aria-controls') ?? ''} ${chooser.getAttribute('aria-owns') ?? ''}`.match(/\S+/g);
  if (ids) return ids.flatMap((id) => root.getElementById(id) ?? []);
  return chooser.getAttribute('aria-expanded') === 'true' ? [chooser.ownerDocument.body] : [chooser];
}

export function optionsOf(id: string): Option[] | undefined {
  const chooser = elementWithId(id);
  if (!chooser) return undefined;
  if (chooser.localName === 'select') {
    const options = offeredBy(chooser as HTMLSelectElement);
    return options.map((option) => ({ label: option.label, isDisabled: option.matches(':disabled') }));
  }
  const whyHidden = hiddenReasons();
  return listsOf(chooser)
    .flatMap(descendantsOf)
    .filter((each) => each.matches('[role=option]') && !whyHidden(each))
    .map((option) => ({
      label: accessibleNameOf(option),
      isDisabled: !!whyDisabled(option),
      locator: BY_ID + idOf(option),
    }));
}

/** The list of a `<select>` is the browser's own window, which no driver's input reaches. */
export function select(id: string, index: number): true | undefined {
  const chooser = elementWithId(id) as HTMLSelectElement | undefined;
  if (!chooser) return undefined;
  const option = offeredBy(chooser)[index];
  chooser.focus();
  if (option && !option.selected) {
    option.selected = true;
    announceChange(chooser);
  }
  return true;
}

/** Whether the element, or what it is a handle of, asks for the browser's own drag and drop. */
export function isDraggable(id: string): boolean | undefined {
  const element = elementWithId(id);
  return element && lineageOf(element).some((each) => each.matches('[draggable=true i]'));
}
