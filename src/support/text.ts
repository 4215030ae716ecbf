import { distance } from 'fastest-levenshtein';
import { wordsOf } from './names';

const SUGGESTIONS = 5;

/** The candidates that a person most likely meant by `wanted`, best first. */
export function nearest(wanted: string, candidates: Iterable<string>): string[] {
  const target = wordsOf(wanted);
  const cost = (words: string): number =>
    distance(target, words) / (target && words && (words.includes(target) || target.includes(words)) ? 4 : 1);
  return [...new Set(candidates)]
    .map((name) => ({ name, cost: cost(wordsOf(name)) }))
    .sort((a, b) => a.cost - b.cost)
    .slice(0, SUGGESTIONS)
    .map(({ name }) => name);
}

export const quoted = (text: string): string => `"${text}"`;

export const quotedList = (texts: readonly string[]): string => texts.map(quoted).join(', ');

export const nearestNames = (wanted: string, names: Iterable<string>): string =>
  `Nearest names: ${quotedList(nearest(wanted, names))}`;

const NAMES_SHOWN = 3;

/** The first few in quotes, and a count of the rest. */
export function someOf(names: readonly string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return rest > 0 ? `${quotedList(names.slice(0, NAMES_SHOWN))} and ${rest} more` : quotedList(names);
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const rounded = (value: number, decimals = 2): number => Number(value.toFixed(decimals)) + 0;

export const pixels = (value: number): string => `${rounded(value)} px`;

export const indented = (text: string, by = 2): string => text.replace(/^(?=.)/gm, ' '.repeat(by));

/** Without soft hyphens, zero-width spaces and direction marks, which nobody sees. */
export const collapsed = (text: string): string =>
  text
    .replace(/[\u00ad\u200b\u061c\u200e\u200f\u202a-\u202c\u2066-\u2069]/g, '')
    .replace(/\s+/g, ' ')
    .normalize('NFC')
    .trim();

export const shortened = (text: string, longest: number): string =>
  text.length > longest ? `${text.slice(0, longest - 1)}…` : text;

/** The first lines, and a count of the rest. */
export function firstLines(lines: readonly string[], most: number): string[] {
  // "and 1 more" would take as much room as the line itself.
  return lines.length <= most + 1 ? [...lines] : [...lines.slice(0, most), `and ${lines.length - most} more`];
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** Runs a sticky or global pattern from `offset`. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}
