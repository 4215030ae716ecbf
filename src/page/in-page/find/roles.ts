// Roles as HTML-AAM gives them, and the words that people have for them.
import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { lineageOf } from '../dom/dom';

const ROLES = `alert alertdialog application article banner blockquote button caption cell checkbox code columnheader
  combobox complementary contentinfo definition deletion dialog document emphasis feed figure form grid gridcell group
  heading img insertion link list listbox listitem log main mark marquee math menu menubar menuitem menuitemcheckbox
  menuitemradio meter navigation note option paragraph progressbar radio radiogroup region row rowgroup rowheader
  scrollbar search searchbox separator slider spinbutton status strong subscript superscript switch tab table tablist
  tabpanel term textbox time timer toolbar tooltip tree treegrid treeitem`.split(/\s+/);

/** Stands for all that takes a value. */
export const ANY_FIELD = 'field';
const FIELD_ROLES = /^(textbox|searchbox|combobox|listbox|spinbutton|slider|checkbox|radio|radiogroup|switch)$/;

/** What else a word may mean, where nothing has its very role. Written without spaces. */
const KINDRED_ROLES = new Map([
  ['cell', ['gridcell']],
  ['dialog', ['alertdialog']],
  ['image', ['img']],
  ['menuitem', ['menuitemcheckbox', 'menuitemradio']],
  ['radiobutton', ['radio']],
  ['table', ['grid', 'treegrid']],
  [ANY_FIELD, [ANY_FIELD]],
]);

const ROLE_OF_TAG = new Map(
  Object.entries({
    blockquote: 'blockquote',
    caption: 'caption',
    code: 'code',
    del: 'deletion',
    em: 'emphasis',
    ins: 'insertion',
    mark: 'mark',
    meter: 'meter',
    p: 'paragraph',
    search: 'search',
    strong: 'strong',
    sub: 'subscript',
    sup: 'superscript',
    time: 'time',
  }),
);

/** ARIA gives these fields no role. */
const OTHER_FIELDS = ['password', 'date', 'time', 'datetime-local', 'month', 'week']
  .map((type) => `input[type=${type} i]`)
  .join();
const SECTIONS =
  'article, aside, main, nav, section, [role=article], [role=complementary], [role=main], [role=navigation], [role=region]';

/** Goes by the element alone, whatever it lies in. Drawings hold names that were recorded by this role. */
export const simpleRoleOf = (element: Element): string =>
  getRole(element) ?? (element.matches(OTHER_FIELDS) ? 'textbox' : '');

function implicitRoleOf(element: Element): string {
  const { localName } = element;
  if (localName === 'header' || localName === 'footer') {
    return lineageOf(element).some((each) => each.matches(SECTIONS)) ? '' : simpleRoleOf(element);
  }
  if (localName === 'section') return element.matches('[aria-label], [aria-labelledby], [title]') ? 'region' : '';
  if (localName === 'th' && element.matches('[scope^=row i], :not([scope], thead *):has(~ td)')) return 'rowheader';
  if (localName === 'td' && element.closest('table')?.matches('[role$=grid]')) return 'gridcell';
  if (localName === 'svg') return element.matches('[aria-label], :has(> title)') ? 'img' : '';
  if (localName === 'input' && !simpleRoleOf(element)) {
    const { type } = element as HTMLInputElement;
    if (type === 'hidden') return '';
    return type === 'file' ? 'button' : 'textbox';
  }
  return ROLE_OF_TAG.get(localName) ?? simpleRoleOf(element);
}

export function roleOf(element: Element): string {
  const given = element.getAttribute('role')?.toLowerCase().split(/\s+/) ?? [];
  if (given.includes('image')) return 'img';
  const isRemoved = given.some((role) => /^(none|presentation|generic)$/.test(role));
  return given.find((role) => ROLES.includes(role)) ?? (isRemoved ? simpleRoleOf(element) : implicitRoleOf(element));
}

export const takesValue = (element: Element, role: string): boolean =>
  FIELD_ROLES.test(role) || element.matches('input[type=file i], [contenteditable]:not([contenteditable=false])');

/** The roles that a word such as "menu item" stands for, the nearest first. */
export function rolesMeantBy(words: string): string[] {
  const word = words.toLowerCase().replaceAll(' ', '');
  return [...(ROLES.includes(word) ? [word] : []), ...(KINDRED_ROLES.get(word) ?? [])];
}

export const accessibleNameOf = (element: Element): string =>
  computeAccessibleName(element) || computeAccessibleName(element, { hidden: true });
