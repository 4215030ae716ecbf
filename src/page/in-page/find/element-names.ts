// The names that an element with no test id answers to. Each ends in its role: "sign in button".
import { spokenWordsOf, wordsOf } from '../../../support/names';

const LANDMARKS = /^(banner|navigation|main|contentinfo|complementary|search|form|dialog)$/;
const NAMED =
  /^(region|heading|button|link|textbox|searchbox|combobox|listbox|checkbox|radio|switch|slider|spinbutton|tab|img)$/;
export const LONGEST_NAME = 40;

export const isLandmark = (role: string): boolean => LANDMARKS.test(role);

export const isNameableRole = (role: string): boolean => isLandmark(role) || NAMED.test(role);

export function nameByLabel(label: string, role: string): string | undefined {
  if (!wordsOf(label)) return undefined;
  const words = wordsOf(label.replace(/[^\p{L}\p{N}]+/gu, ' '));
  return `${words.slice(0, LONGEST_NAME).trim()} ${role}`.trim();
}

export function nameById(element: Element, role: string): string | undefined {
  const id = element.getAttribute('id');
  return id ? wordsOf(`${id} ${role}`) : undefined;
}

/** Words that a person chose. Digits and signs point to a value that a program made up, and may make up anew. */
function chosenWords(text: string | null | undefined): string | undefined {
  const words = spokenWordsOf(text ?? '');
  const isChosen = /^[\p{L} ]+$/u.test(words) && /\p{L}{3}/u.test(words) && words.length <= LONGEST_NAME;
  // A random mix of cases falls apart into single letters.
  const scraps = words.split(' ').filter((word) => word.length <= 2).length;
  return isChosen && scraps <= 2 ? words : undefined;
}

/** "pricing" for both `/en/pricing.html?from=menu` and `#pricing`. */
function destinationOf(element: Element): string | undefined {
  const href = element.getAttribute('href') ?? '';
  if (/^(?!https?:)[a-z]+:/i.test(href)) return undefined;
  const [path = '', fragment] = href.replace(/^(https?:)?\/\/[^/?#]*/i, '').split('#');
  const place = (fragment || path).split('?')[0]!;
  const last = place.split('/').findLast(Boolean);
  return last?.replace(/\.\w+$/, '');
}

/** The id of the nearest element around a heading, if the heading is the first in it. */
function sectionOf(heading: Element): string | null | undefined {
  const section = heading.parentElement?.closest('[id]');
  return section?.querySelector('h1, h2, h3, h4, h5, h6') === heading ? section.getAttribute('id') : undefined;
}

/** Names that outlast a change of wording, best first. */
export function lastingNamesOf(element: Element, role: string): string[] {
  const sources = [
    element.getAttribute('id'),
    element.getAttribute('name'),
    role === 'link' ? destinationOf(element) : undefined,
    element.localName === 'h1' ? 'main' : undefined,
    role === 'heading' ? sectionOf(element) : undefined,
  ];
  return sources.flatMap((source) => {
    const words = chosenWords(source);
    if (!words) return [];
    return words.endsWith(` ${role}`) ? words : `${words} ${role}`;
  });
}
