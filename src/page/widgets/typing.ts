import { counted } from '../../support/text';
import { askOwner } from '../ask-page';
import type { PageDriver } from '../page-driver';

/** Masked values are short, so a longer text goes on at full speed. */
const PACED_KEYS = 40;
const SEPARATOR = /[^\p{L}\p{N}]/u;

/** The key may have led to another page, which the next question will find. */
export async function awaitReaction(driver: PageDriver, id: string): Promise<void> {
  await askOwner(driver, 'awaitReaction', id).catch(() => undefined);
}

export async function typeAtPace(driver: PageDriver, id: string, text: string): Promise<void> {
  const characters = [...text];
  for (const character of characters.slice(0, PACED_KEYS)) {
    await driver.keyboard.type(character);
    await awaitReaction(driver, id);
  }
  if (characters.length > PACED_KEYS) await driver.keyboard.type(characters.slice(PACED_KEYS).join(''));
}

/** From the last, since a row may close the gap that an emptied box leaves. */
async function emptySections(driver: PageDriver, id: string, count: number): Promise<void> {
  for (let index = count - 1; index >= 0; index--) {
    if (!(await askOwner(driver, 'enterSection', id, index))) continue;
    await driver.keyboard.press(['Backspace']);
    await awaitReaction(driver, id);
  }
}

/** Moves on at a separator or a full section, unless the page has done so. Returns why the text does not go in, if so. */
export async function typeInSections(
  driver: PageDriver,
  id: string,
  count: number,
  text: string,
): Promise<string | undefined> {
  await emptySections(driver, id, count);
  await askOwner(driver, 'enterSection', id, 0);
  let lastUsed: number | undefined;
  let isSeparated = false;
  for (const character of text) {
    if (SEPARATOR.test(character)) {
      isSeparated = true;
      continue;
    }
    const { index, isFull } = (await askOwner(driver, 'currentSection', id)) ?? { index: -1 };
    const wanted = index === lastUsed && (isFull || isSeparated) ? index + 1 : index;
    if (wanted < 0 || wanted >= count) return `has ${counted(count, 'section')}, which do not take all of the text`;
    if (wanted !== lastUsed) await askOwner(driver, 'enterSection', id, wanted);
    await typeAtPace(driver, id, character);
    lastUsed = wanted;
    isSeparated = false;
  }
  return undefined;
}
