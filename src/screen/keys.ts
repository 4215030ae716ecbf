import { InputError } from '../support/errors';
import { nearest, quoted, quotedList } from '../support/text';

const MODIFIERS = ['Control', 'Shift', 'Alt', 'Meta'] as const;

/** As `KeyboardEvent.key` has them, but for the space bar. */
const NAMED_KEYS = [
  ...MODIFIERS,
  ...(['Enter', 'Tab', 'Escape', 'Space', 'Backspace', 'Delete', 'Insert'] as const),
  ...(['Home', 'End', 'PageUp', 'PageDown', 'ArrowLeft', 'ArrowUp', 'ArrowRight', 'ArrowDown'] as const),
  ...(['F1', 'F2', 'F3', 'F4', 'F5', 'F6', 'F7', 'F8', 'F9', 'F10', 'F11', 'F12'] as const),
] as const;

export type NamedKey = (typeof NAMED_KEYS)[number];

const ALIASES = new Map<string, NamedKey>([
  ['ctrl', 'Control'],
  ['cmd', 'Meta'],
  ['command', 'Meta'],
  ['option', 'Alt'],
  ['esc', 'Escape'],
  ['return', 'Enter'],
  ['del', 'Delete'],
  ['left', 'ArrowLeft'],
  ['up', 'ArrowUp'],
  ['right', 'ArrowRight'],
  ['down', 'ArrowDown'],
  ['controlormeta', process.platform === 'darwin' ? 'Meta' : 'Control'],
]);

const isModifier = (key: string): boolean => MODIFIERS.some((modifier) => modifier === key);

function keyNamed(name: string): string {
  if ([...name].length === 1) return name;
  const plain = name.toLowerCase().replace(/\s/g, '');
  const key = ALIASES.get(plain) ?? NAMED_KEYS.find((each) => each.toLowerCase() === plain);
  if (key) return key;
  throw new InputError(`There is no key ${quoted(name)}. Nearest keys: ${quotedList(nearest(name, NAMED_KEYS))}`);
}

/** The keys of a US keyboard, without Shift and with it. */
const PLAIN_SIGNS = "`1234567890-=[]\\;',./";
const SHIFTED_SIGNS = '~!@#$%^&*()_+{}|:"<>?';

const isShiftedSign = (key: string): boolean => key.length === 1 && SHIFTED_SIGNS.includes(key);

export const needsShift = (character: string): boolean =>
  isShiftedSign(character) || character !== character.toLowerCase();

/** Both "Shift+/" and "?" give `['Shift', '?']`. A lone capital only names its key, so it gets no Shift. */
export function asOnKeyboard(keys: readonly string[]): readonly string[] {
  if (keys.length === 1 && isShiftedSign(keys[0]!)) return ['Shift', ...keys];
  if (!keys.includes('Shift')) return keys;
  return keys.map((key) => SHIFTED_SIGNS[PLAIN_SIGNS.indexOf(key)] ?? key);
}

/** "Control+A" gives `['Control', 'a']`, which is what a page gets from a person who presses those two. */
export function parseKeys(combination: string): string[] {
  const keys = combination.split(/(?<=[^+\s])\s*\+\s*(?=.)/).map(keyNamed);
  if (keys.length === 1) return keys;
  if (!keys.slice(0, -1).every(isModifier)) {
    throw new InputError(`In ${quoted(combination)}, every key but the last must be Control, Shift, Alt or Meta.`);
  }
  const inCase = (letter: string): string => (keys.includes('Shift') ? letter.toUpperCase() : letter.toLowerCase());
  return keys.map((key) => (key.length === 1 ? inCase(key) : key));
}
