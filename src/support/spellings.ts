// How to read a text that may have been put into JSON, a script, a URL, a form or HTML.
import { matchAt } from './text';

/** What some part of a text may stand for, and where that part ends. */
export type Reading = readonly [meaning: string, end: number];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00a0' };
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** JSON inside JSON doubles the backslashes at each level. */
const BACKSLASHES = /(?:\\u005[cC]|\\|%5[cC]|&#92;|&#x5[cC];){1,256}/y;
const AFTER_BACKSLASH = /u([\da-fA-F]{4})|x([\da-fA-F]{2})|[bfnrtv]/y;
/** A URL inside a URL has its percent signs escaped again. */
const PERCENT = /%(?:25){0,3}([\da-f]{2})/iy;
const ENTITY = /&(?:#0*(\d{1,6})|#x0*([\da-f]{1,5})|(amp|lt|gt|quot|apos|nbsp));/iy;

const fromHex = (hex: string): string => String.fromCodePoint(parseInt(hex, 16));

function backslashReadings(text: string, at: number): Reading[] {
  const run = matchAt(BACKSLASHES, text, at)?.[0];
  if (!run) return [];
  const end = at + run.length;
  const readings: Reading[] = [['\\', end]];
  const [escape, unit, byte] = matchAt(AFTER_BACKSLASH, text, end) ?? [];
  if (escape) readings.push([CONTROLS[escape] ?? fromHex(unit ?? byte!), end + escape.length]);
  else if (/[^a-z\d]/i.test(text.charAt(end))) readings.push([text[end]!, end + 1], ...signReadings(text, end));
  return readings;
}

function signReadings(text: string, at: number): Reading[] {
  if (text[at] === '+') return [[' ', at + 1]];
  const [percent, byte] = matchAt(PERCENT, text, at) ?? [];
  if (percent) {
    const asSign: Reading[] = percent.length > 3 ? [['%', at + 3]] : [];
    return [[fromHex(byte!), at + percent.length], ...asSign];
  }
  const [entity, decimal, hex, name] = matchAt(ENTITY, text, at) ?? [];
  if (!entity) return [];
  const meaning = name ? ENTITIES[name.toLowerCase()]! : String.fromCodePoint(Number(decimal ?? `0x${hex}`));
  return [[meaning, at + entity.length]];
}

export const mayStartEscape = (unit: string): boolean => unit === '\\' || unit === '%' || unit === '&' || unit === '+';

/** What the text may stand for at that place, other than itself. Nothing says which escaping it has been through. */
export const escapesAt = (text: string, at: number): Reading[] => [
  ...backslashReadings(text, at),
  ...signReadings(text, at),
];

/**
 * What to look for in order to find a text: itself, its UTF-8 byte by byte as a URL has it, and what is left of its
 * Latin-1 when that is read as UTF-8. One backslash stands for a run of them.
 */
export function formsOf(text: string): string[] {
  const misread = /[\u0100-\uffff]/.test(text) ? text : Buffer.from(text, 'latin1').toString();
  const forms = [text, Buffer.from(text).toString('latin1'), misread];
  return [...new Set(forms.map((form) => form.replace(/\\+/g, '\\')))];
}
