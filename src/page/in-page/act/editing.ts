// Pickers and dragging. Each function gives no answer in a frame that does not hold the element.
import type { FieldReport } from '../../protocol';
import { lineageOf, windowOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';

/** Their keys depend on the locale, or they have none, so their value is set as their picker sets it. */
const PICKED = /^(date|time|datetime-local|month|week|color|range)$/;

export function announceChange(element: Element): void {
  const { Event } = windowOf(element);
  element.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
  element.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Past React's own setter, which would take the change for its own and tell no handler. */
export function setValue(field: HTMLInputElement, value: string): void {
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', value, field);
}

export function fillPicker(id: string, text: string): FieldReport | undefined {
  const field = elementWithId(id) as HTMLInputElement | undefined;
  if (!field) return undefined;
  if (!PICKED.test(field.type)) return { needsKeys: true };
  field.focus();
  const before = field.value;
  setValue(field, text);
  // The browser writes a date and time in its shortest form, without seconds that are zero.
  const isShortened = field.type === 'datetime-local' && field.value !== '';
  if (!isShortened && field.value !== text.toLowerCase() && field.value !== text) {
    setValue(field, before);
    return {
      problem: `is a ${field.type} field, which takes its value as HTML writes it, such as 2030-12-31, 23:59 or #ff8800`,
    };
  }
  announceChange(field);
  return {};
}

/** Whether the element, or what it is a handle of, asks for the browser's own drag and drop. */
let lastDragStart: Event | undefined;
const noteDragStart = (event: Event): void => void (lastDragStart = event);

/** Says whether the browser's own drag has started since the last call, as it does on a link or a picture. */
export function takeNativeDrag(id: string): boolean | undefined {
  const element = elementWithId(id);
  if (!element) return undefined;
  const hasStarted = !!lastDragStart && !lastDragStart.defaultPrevented;
  lastDragStart = undefined;
  element.ownerDocument.defaultView?.addEventListener('dragstart', noteDragStart, true);
  return hasStarted;
}

export function isDraggable(id: string): boolean | undefined {
  const element = elementWithId(id);
  return element && lineageOf(element).some((each) => each.matches('[draggable=true i]'));
}
