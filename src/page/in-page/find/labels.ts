// The texts by which a person knows an element, and the forms in which they are compared.
import { asRead, wordsOf } from '../../../support/names';
import { lineageOf } from '../dom/dom';
import { CHECKABLE, CHOOSER, FIELD } from './controls';
import { accessibleNameOf, roleOf, takesValue } from './roles';

/** Longer text is content, and no label. */
const LONGEST_SHOWN_LABEL = 300;
const MOST_WRAPPERS = 3;
const DATA =
  /\S*\d\S*(?: (?:second|minute|hour|day|week|month|year)s?(?: ago)?\b)?|\b(?:just now|yesterday|last (?:week|month|year))\b/gu;

export const placeholderOf = (element: Element): string =>
  ['placeholder', 'aria-placeholder', 'data-placeholder'].map((name) => element.getAttribute(name)).find(Boolean) ?? '';

/** A `<label>` that is tied to no field, and shares a wrapper with this one alone. */
function looseLabelOf(field: Element): string {
  const isRendered = (each: Element): boolean => each.getClientRects().length > 0;
  const isAnother = (each: Element): boolean => !each.contains(field) && !field.contains(each) && isRendered(each);
  for (const wrapper of lineageOf(field).slice(1, 1 + MOST_WRAPPERS)) {
    if (
      [...wrapper.querySelectorAll(`${FIELD}, ${CHOOSER}, ${CHECKABLE}`)].some(
        (each) => isAnother(each) && !each.matches('[role=listbox]'),
      )
    )
      break;
    const labels = [...wrapper.querySelectorAll('label')].filter(isRendered);
    if (labels.length > 0) return labels.length === 1 && !labels[0]!.control ? labels[0]!.innerText : '';
  }
  return '';
}

export function labelOf(element: Element, name = accessibleNameOf(element)): string {
  if (name || !takesValue(element, roleOf(element))) return name;
  return looseLabelOf(element) || placeholderOf(element);
}

/** An alert has no name but this, and an `aria-label` may differ from what a button says. */
export function shownLabelOf(element: Element): string {
  const isShort = (element.textContent?.trim().length ?? 0) <= LONGEST_SHOWN_LABEL;
  return isShort && !element.matches(`${FIELD}, select`) ? ((element as Partial<HTMLElement>).innerText ?? '') : '';
}

/** "Email *" and "Email:" give "email". */
export const withoutSigns = (label: string): string => wordsOf(label.replace(/[^\p{L}\p{N}\p{M}]+/gu, ' '));

/** Without counts, dates and hashes: "Issues 3" gives "issues". */
export const withoutData = (label: string): string => withoutSigns(asRead(label).replace(DATA, ' '));

/** A name such as "C++" or "-5" must not find "C" or "5". */
export const hasSigns = (label: string): boolean => /[^\p{L}\p{N}\p{M}\s._'’-]/u.test(label) || hasSignedNumber(label);

/** Elsewhere in a name, a hyphen or a dot is only a space. */
export const hasSignedNumber = (label: string): boolean => /(^|\s)[.-]\d/.test(label);
