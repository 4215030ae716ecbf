import { getRole } from 'dom-accessibility-api';
import type { Locator, Locators } from '../../screen/roles';
import { wordsOf } from '../../support/names';
import { Examiner } from './examiner';
import { accessibleNameOf, Finder } from './finder';

const LANDMARKS = /^(banner|navigation|main|contentinfo|complementary|search|form|dialog)$/;
const NAMED =
  /^(region|heading|button|link|textbox|searchbox|combobox|listbox|checkbox|radio|switch|slider|spinbutton|tab|img)$/;
const LONGEST_NAME = 40;

/** Names for the landmarks and named controls of a page that has no test ids. */
export async function inventNames(): Promise<Locators> {
  const examiner = new Examiner(window);
  const { elements } = new Finder(document);
  const seen = elements.flatMap((element) => {
    const role = getRole(element) ?? '';
    if (!(LANDMARKS.test(role) || NAMED.test(role)) || examiner.examine(element).state !== 'seen') return [];
    return { element, role, label: accessibleNameOf(element).replace(/\s+/g, ' ').trim() };
  });

  const invented = new Map<string, Locator>();
  for (const { element, role, label } of seen) {
    const peers = seen.filter((other) => other.role === role);
    const isOnlyLandmark = LANDMARKS.test(role) && peers.length === 1;
    const isOnlyNamesake =
      !!wordsOf(label) && peers.filter((other) => wordsOf(other.label) === wordsOf(label)).length === 1;
    const words = wordsOf(label.replace(/[^\p{L}\p{N}]+/gu, ' '))
      .slice(0, LONGEST_NAME)
      .trim();
    const name = isOnlyLandmark ? role : isOnlyNamesake ? `${words} ${role}`.trim() : wordsOf(`${element.id} ${role}`);
    const locator = isOnlyLandmark
      ? { role }
      : isOnlyNamesake
        ? { role, name: label }
        : element.id && `#${CSS.escape(element.id)}`;
    if (locator && !invented.has(name)) invented.set(name, locator);
  }
  return Object.fromEntries(invented);
}
