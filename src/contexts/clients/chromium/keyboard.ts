import type { Page } from 'playwright-core';
import { needsShift } from '../../../screen/keys';
import { memoised } from '../../../support/lazily';

const MODIFIER_BITS: Readonly<Record<string, number>> = { Alt: 1, Control: 2, Meta: 4, Shift: 8 };

/** Playwright has the keys of a US keyboard, and inserts any other character with no key events. */
const isForeign = (key: string): boolean => /[^ -~\n\r]/.test(key);

const sessionOf = memoised((page: Page) => page.context().newCDPSession(page));

async function sendKey(page: Page, direction: 'down' | 'up', key: string, held: readonly string[]): Promise<void> {
  if (!isForeign(key)) return page.keyboard[direction](key);
  const modifiers = held.reduce((bits, each) => bits | (MODIFIER_BITS[each] ?? 0), 0);
  const writes = direction === 'down' && (modifiers & ~MODIFIER_BITS.Shift!) === 0;
  const session = await sessionOf(page);
  const type = direction === 'down' ? 'keyDown' : 'keyUp';
  await session.send('Input.dispatchKeyEvent', { type, key, modifiers, text: writes ? key : undefined });
}

export async function pressKeys(page: Page, keys: readonly string[], hold?: () => Promise<void>): Promise<void> {
  for (const key of keys) await sendKey(page, 'down', key, keys);
  await hold?.();
  for (const key of keys.toReversed()) await sendKey(page, 'up', key, keys);
}

export async function typeText(page: Page, text: string): Promise<void> {
  for (const character of text) {
    // As a key, a tab would leave the field.
    if (character === '\t') await page.keyboard.insertText(character);
    else await pressKeys(page, needsShift(character) ? ['Shift', character] : [character]);
  }
}
