// Fields that are more than one plain input: rows of sections, and editors that draw their own text.
import { descendantsOf, isPageRoot, isTakenFromFlow, lineageOf, parentOf, styleOf } from '../dom/dom';
import { controlsIn, FIELD } from '../find/controls';

/** In characters: a year, or a group of a card's number. */
const LONGEST_SECTION = 4;
/** In pixels. */
const SMALLEST_FIELD = 4;

function isSection(field: Element): boolean {
  if (field.matches('[role=spinbutton]')) return true;
  if (field.localName !== 'input') return false;
  const { maxLength } = field as HTMLInputElement;
  if (maxLength > 0 && maxLength <= LONGEST_SECTION) return true;
  // A box that lets a whole code be pasted has no limit, but is about square.
  const { width, height } = field.getBoundingClientRect();
  return width > 0 && width <= 1.5 * height;
}

/** The boxes of a code, or the day, month and year of a date. None, unless that is all that the element holds. */
export function sectionsIn(element: Element): HTMLElement[] {
  const fields = controlsIn(element, FIELD) as HTMLElement[];
  return fields.length > 1 && fields.every(isSection) ? fields : [];
}

export function isSpeck(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return Math.min(width, height) < SMALLEST_FIELD;
}

const hasEditContext = (element: Element): boolean => !!(element as { editContext?: unknown }).editContext;

/** It takes an editor's keys out of sight, and the editor draws the text. */
export function isHiddenInput(element: Element): boolean {
  if (element.getClientRects().length === 0) return false;
  if (hasEditContext(element)) return !element.textContent;
  if (element.localName !== 'textarea') return false;
  const [style, parent] = [styleOf(element), parentOf(element)!];
  if (isSpeck(parent) && styleOf(parent).overflow !== 'visible') return [style, styleOf(parent)].some(isTakenFromFlow);
  const isFarOff = element.getBoundingClientRect().right < 0;
  return isTakenFromFlow(style) && (isSpeck(element) || isFarOff || style.opacity === '0');
}

/** The editor's one hidden input, unless the element also holds a field that shows. */
export function hiddenInputIn(element: Element): Element | undefined {
  const all = [element, ...descendantsOf(element)];
  const [input, another] = all.filter((each) => isHiddenInput(each) && each.getAttribute('aria-hidden') !== 'true');
  const isRival = (field: Element): boolean =>
    !isHiddenInput(field) && !isSpeck(field) && styleOf(field).visibility === 'visible';
  return another || controlsIn(element, FIELD).some(isRival) ? undefined : input;
}

/** What a person taps to reach a hidden input. */
export const editorAround = (input: Element): Element | undefined =>
  lineageOf(input)
    .slice(1, 4)
    .find((each) => !isSpeck(each) && !isPageRoot(each));
