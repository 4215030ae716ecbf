// The texts by which a person knows an element, and the forms in which they are compared.
import { asRead, wordsOf } from '../../../support/names';
import { FIELD } from './controls';
import { accessibleNameOf } from './roles';

/** Longer text is content, and no label. */
const LONGEST_SHOWN_LABEL = 300;
const DATA =
  /\S*\d\S*(?: (?:second|minute|hour|day|week|month|year)s?(?: ago)?\b)?|\b(?:just now|yesterday|last (?:week|month|year))\b/gu;

export const placeholderOf = (element: Element): string =>
  ['placeholder', 'aria-placeholder', 'data-placeholder'].map((name) => element.getAttribute(name)).find(Boolean) ?? '';

export const labelOf = (element: Element): string => accessibleNameOf(element) || placeholderOf(element);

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
export const hasSigns = (label: string): boolean => /[^\p{L}\p{N}\p{M}\s._'’-]|(^|\s)[.-]\d/u.test(label);
