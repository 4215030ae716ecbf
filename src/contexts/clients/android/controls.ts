import type { NamedKey } from '../../../screen/keys';
import { InputError } from '../../../support/errors';
import { quoted } from '../../../support/text';
import { deadlineIn, nextPoll } from '../../../support/waiting';
import type { Session } from '../webdriver/session';
import { isField, withDescendants, type View } from './views';

/** From Android's `KeyEvent`. */
const KEY_CODES: Partial<Record<NamedKey, number>> = {
  ArrowUp: 19,
  ArrowDown: 20,
  ArrowLeft: 21,
  ArrowRight: 22,
  Tab: 61,
  Space: 62,
  Enter: 66,
  Backspace: 67,
  PageUp: 92,
  PageDown: 93,
  Escape: 111,
  Delete: 112,
  Home: 122,
  End: 123,
};
const KEYCODE_0 = 7;
const KEYCODE_A = 29;
const META_STATES: Record<string, number> = { Shift: 0x1, Alt: 0x2, Control: 0x1000, Meta: 0x10000 };
/** The key under which the WebDriver standard puts an element's id. */
const ELEMENT_KEY = 'element-6066-11e4-a52e-4f735466cecf';
/** In milliseconds. */
const TIME_TO_FOCUS = 2000;

function keyCodeOf(key: string): number | undefined {
  if (/^\d$/.test(key)) return KEYCODE_0 + Number(key);
  if (/^[a-z]$/i.test(key)) return KEYCODE_A + key.toLowerCase().charCodeAt(0) - 'a'.charCodeAt(0);
  return KEY_CODES[key as NamedKey];
}

export async function pressKeys(session: Session, keys: readonly string[]): Promise<void> {
  const key = keys.at(-1)!;
  const keycode = keyCodeOf(key);
  const modifiers = keys.slice(0, -1).map((modifier) => META_STATES[modifier]);
  // A key code has no case.
  if (/^[A-Z]$/.test(key)) modifiers.push(META_STATES.Shift);
  if (keycode === undefined || modifiers.includes(undefined)) {
    throw new InputError(
      `The key ${quoted(keys.join('+'))} cannot be pressed in a native Android app. Tag the scenario @needs:browser to leave it out here.`,
    );
  }
  const metastate = modifiers.reduce<number>((state, modifier) => state | modifier!, 0);
  await session.send((driver) => driver.executeScript('mobile: pressKey', [{ keycode, metastate }]));
}

/** The views on the screen, and those of them that a step's name stands for. */
export interface NamedViews {
  readonly views: readonly View[];
  readonly named: readonly View[];
}

function hasFocus({ views, named }: NamedViews): boolean {
  // A tap may swap a field for its editor.
  const candidates = named.length > 0 ? named.flatMap(withDescendants) : views;
  return candidates.some((view) => isField(view) && view.focused);
}

/** The text goes to whichever field has the focus, so that must be the one that was tapped. */
export async function takesFocus(look: () => Promise<NamedViews>): Promise<boolean> {
  const timeIsUp = deadlineIn(TIME_TO_FOCUS);
  while (!hasFocus(await look())) {
    if (timeIsUp()) return false;
    await nextPoll();
  }
  return true;
}

export async function replaceFocusedText(session: Session, text: string): Promise<void> {
  const { [ELEMENT_KEY]: id } = await session.send((driver) => driver.getActiveElement());
  await session.send((driver) => driver.elementClear(id));
  if (text) await session.send((driver) => driver.elementSendKeys(id, text));
}
