// The names that a person is offered, in a message and by `multibound names`.
import { wordsOf } from '../../../support/names';
import { collapsed } from '../../../support/text';
import { lastingNamesOf, nameByLabel } from './element-names';
import type { Finder } from './finder';
import { shownLabelOf } from './labels';
import { ROLE_ALONE, type RoleNames } from './role-names';
import { ANY_FIELD, roleOf, takesValue } from './roles';

const CONTENT_ROLES =
  /^(|none|presentation|generic|document|paragraph|code|strong|emphasis|mark|time|insertion|deletion|subscript|superscript|separator|term|definition|rowgroup|cell|gridcell|row|listitem)$/;
const LONGEST_LABEL = 100;
/** Working out a label is slow, and a message shows only a few. */
const MOST_SUGGESTED = 600;

const SPOKEN_ROLES: Record<string, string> = {
  textbox: 'field',
  searchbox: 'field',
  spinbutton: 'field',
  img: 'image',
  menuitem: 'menu item',
  menuitemcheckbox: 'menu item',
  menuitemradio: 'menu item',
};

export const nameOfRole = (role: string, { hasOwnNames }: RoleNames): string =>
  hasOwnNames ? `${role} ${ROLE_ALONE}` : role;

function spokenNameOf(element: Element, names: RoleNames): string | undefined {
  const role = roleOf(element);
  const label = collapsed(names.labelOf(element) || (/^(alert|status)$/.test(role) ? shownLabelOf(element) : ''));
  const ending = takesValue(element, role) && CONTENT_ROLES.test(role) ? ANY_FIELD : (SPOKEN_ROLES[role] ?? role);
  // A feature file has no good way to write a quotation mark in a name.
  const byLabel = label && label.length <= LONGEST_LABEL && !/["“”]/.test(label) ? [`${label} ${ending}`] : [];
  const alone = /^(list|group|img|link|button)$/.test(role) ? [] : [nameOfRole(ending, names)];
  const all = [...byLabel, ...lastingNamesOf(element, role), nameByLabel(label, role), ...alone];
  return all.find((name) => name && names.find(name).includes(element));
}

function isWorthNaming(element: Element): boolean {
  const role = roleOf(element);
  return !CONTENT_ROLES.test(role) || takesValue(element, role);
}

/** In the order of the page, and once for each element. */
export const spokenNamesIn = (finder: Finder, names: RoleNames): string[] =>
  finder.elements
    .filter((each) => isWorthNaming(each) && names.isSeen(each))
    .flatMap((each) => spokenNameOf(each, names) ?? []);

/** On a large page, those that share a word with a name that was wanted come first. */
export function suggestedNamesIn(finder: Finder, names: RoleNames, wanted: readonly string[]): string[] {
  const words = wanted.slice(0, 10).flatMap((name) => wordsOf(name).split(' ').slice(0, -1));
  const rendered = finder.elements.filter((each) => isWorthNaming(each) && each.getClientRects().length > 0);
  const isNear = (element: Element): boolean => {
    const text = element.childElementCount > 5 ? '' : (element.textContent ?? '').toLowerCase();
    return roleOf(element) !== 'link' || words.some((word) => text.includes(word));
  };
  const chosen = rendered.length > MOST_SUGGESTED ? rendered.filter(isNear).slice(0, MOST_SUGGESTED) : rendered;
  return chosen.filter(names.isSeen).flatMap((each) => spokenNameOf(each, names) ?? []);
}
