// The names by which a drawing speaks of a list: "every card", "2nd card" and "title in first card".
import { ordinalIn } from '../../scene/list-names';
import type { Place } from './places';

export interface ListName {
  /** "title in ", or nothing for the item itself. */
  readonly prefix: string;
  readonly which: 'every' | 'first' | 'another';
  readonly list: string;
}

export function parseListName(name: string): ListName | undefined {
  const starts = [0, ...[...name.matchAll(/ in /g)].map(({ index }) => index + ' in '.length)];
  for (const start of starts) {
    const [prefix, rest] = [name.slice(0, start), name.slice(start)];
    if (rest.startsWith('every ')) return { prefix, which: 'every', list: rest.slice('every '.length) };
    const item = ordinalIn(rest);
    if (item) return { prefix, which: item.index === 0 ? 'first' : 'another', list: item.list };
  }
  return undefined;
}

/** "title in every card" for "title in 3rd card". */
export function everyOf(name: string): string | undefined {
  const parsed = parseListName(name);
  return parsed && `${parsed.prefix}every ${parsed.list}`;
}

/** No list has an `inner`, which all of its items would have to cover. "every day link" with one is a real name. */
export const isList = ({ name, least }: Place): boolean => !least && parseListName(name)?.which === 'every';
