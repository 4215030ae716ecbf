import { spokenWordsOf } from '../support/names';

// The grammar of names such as "2nd card", "every card" and "title in last card".

const ORDINAL_WORDS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
let pluralRules: Intl.PluralRules | undefined;

/** Counts from 1. */
export function ordinal(position: number): string {
  pluralRules ??= new Intl.PluralRules('en', { type: 'ordinal' });
  return `${position}${SUFFIXES[pluralRules.select(position)] ?? 'th'}`;
}

/** "2nd card" gives index 1 of "card", and "last card" gives index -1. */
export function ordinalIn(words: string): { readonly index: number; readonly list: string } | undefined {
  const [, first = '', list] = /^(\S+) (.+)/.exec(words) ?? [];
  if (!list) return undefined;
  if (first === 'last') return { index: -1, list };
  const position = /^[1-9]\d*(st|nd|rd|th)$/.test(first) ? parseInt(first) : ORDINAL_WORDS.indexOf(first) + 1;
  return position > 0 ? { index: position - 1, list } : undefined;
}

/** Each way to read it as a part in a container. "sign in button in header" has two. */
export function splitsAtIn(words: string): [part: string, container: string][] {
  return [...words.matchAll(/ in(?= )/g)].map(({ index }) => [
    words.slice(0, index),
    words.slice(index + ' in '.length),
  ]);
}

/** From its last "every" on: "title in every card" gives "every card". */
export const everyIn = (words: string): string | undefined => /^(?:.* in )?(every .+)$/.exec(words)?.[1];

export const hasEvery = (name: string): boolean => /every/i.test(name) && !!everyIn(spokenWordsOf(name));

export const picksFromList = (name: string): boolean => hasEvery(name) || !!ordinalIn(spokenWordsOf(name));

/** The name itself, and every real name that some reading of it needs. */
export function namesBehind(name: string): string[] {
  const words = spokenWordsOf(name);
  const tails = [words, ...splitsAtIn(words).map(([, container]) => container)];
  const runs = tails.flatMap((tail) => [...splitsAtIn(tail).map(([part]) => part), tail]);
  const lists = runs.flatMap((run) => ordinalIn(run)?.list ?? /^every (.+)/.exec(run)?.[1] ?? []);
  return [name, ...new Set([...runs, ...lists].filter((each) => each !== words))];
}
