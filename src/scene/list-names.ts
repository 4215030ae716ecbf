// The grammar of names such as "2nd card", "every card", "title in last card" and "row with Bob".
import { spokenWordsOf } from '../support/names';

const ORDINAL_WORDS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth', 'seventh', 'eighth', 'ninth', 'tenth'];
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
let pluralRules: Intl.PluralRules | undefined;

const GRAMMAR_WORD = String.raw`(?:in|every|last|\d+(?:st|nd|rd|th)|${ORDINAL_WORDS.join('|')})`;
const JOINED_GRAMMAR = new RegExp(String.raw`(?:^|[\s._-]+)${GRAMMAR_WORD}(?:[\s._-]+|(?=\p{Lu}))`, 'giu');
const QUOTATION = /(?<=^text )“.*”$|(?<=\b(?:with|text) )["'“‘].*?["'”’](?=$| in | with )/gis;
const IN_QUOTES = /^["'“‘](.*)["'”’]$/s;

/** Of the same length, with nothing in a quotation that could be taken for grammar. */
const withQuotationsBlanked = (name: string): string => name.replace(QUOTATION, (text) => '#'.repeat(text.length));

/** With the words of the grammar set apart. Labels and texts stay as written, since their signs and capitals count. */
export function readingOf(name: string): string {
  if (!/\s/.test(name)) return spokenWordsOf(name);
  const spaced = name.trim().replace(/\s+/g, ' ');
  const blanked = withQuotationsBlanked(spaced);
  const setApart = (word: string, at: number): string => {
    const isWholeWord = /[\s._-]$/.test(word) || /^\p{Lu}\p{Ll}/u.test(spaced.slice(at + word.length));
    return isWholeWord && blanked[at] !== '#' ? word.replace(/[._-]+/g, ' ').replace(/\S$/, '$& ') : word;
  };
  return spaced.replace(JOINED_GRAMMAR, setApart);
}

/** Counts from 1. */
export function ordinal(position: number): string {
  pluralRules ??= new Intl.PluralRules('en', { type: 'ordinal' });
  return `${position}${SUFFIXES[pluralRules.select(position)] ?? 'th'}`;
}

/** "2nd card" gives index 1 of "card", and "last card" gives index -1. */
export function ordinalIn(words: string): { readonly index: number; readonly list: string } | undefined {
  const [, written = '', list] = /^(\S+) (.+)/.exec(words) ?? [];
  const first = written.toLowerCase();
  if (!list) return undefined;
  if (first === 'last') return { index: -1, list };
  const position = /^[1-9]\d*(st|nd|rd|th)$/.test(first) ? parseInt(first) : ORDINAL_WORDS.indexOf(first) + 1;
  return position > 0 ? { index: position - 1, list } : undefined;
}

function splitsAt(word: string, words: string): [before: string, after: string][] {
  return [...withQuotationsBlanked(words).matchAll(new RegExp(` ${word}(?= )`, 'gi'))].map(({ index }) => [
    words.slice(0, index),
    words.slice(index + word.length + 2),
  ]);
}

/** Each way to read it as a part in a container. "sign in button in header" has two. */
export const splitsAtIn = (words: string): [part: string, container: string][] => splitsAt('in', words);

/** Each way to read it as those that show a text. */
export const splitsAtWith = (name: string): [all: string, text: string][] =>
  splitsAt('with', readingOf(name)).map(([all, text]) => [all, text.replace(IN_QUOTES, '$1')]);

/** The name of whatever shows this text. */
export const nameOfText = (text: string): string => `text “${text}”`;

export function textNamedBy(name: string): string | undefined {
  const [, quotation] = /^text (.*)$/is.exec(name) ?? [];
  const isOneQuotation = !!quotation && /^text #+$/i.test(withQuotationsBlanked(name));
  return isOneQuotation ? IN_QUOTES.exec(quotation)?.[1] : undefined;
}

/** From its last "every" on: "title in every card" gives "every card". */
export function everyIn(words: string): string | undefined {
  const every = /^(?:.* in )?(every .+)$/i.exec(withQuotationsBlanked(words))?.[1];
  return every && words.slice(-every.length);
}

export const hasEvery = (name: string): boolean => /every/i.test(name) && !!everyIn(readingOf(name));

export const picksFromList = (name: string): boolean => hasEvery(name) || !!ordinalIn(readingOf(name));

/** The name itself, and every real name that some reading of it needs. */
export function namesBehind(name: string): string[] {
  const words = readingOf(name);
  const tails = [words, ...splitsAtIn(words).map(([, container]) => container)];
  const runs = tails.flatMap((tail) => [...splitsAtIn(tail).map(([part]) => part), tail]);
  const lists = runs.flatMap((run) => ordinalIn(run)?.list ?? /^every (.+)/i.exec(run)?.[1] ?? []);
  return [name, ...new Set([...runs, ...lists].filter((each) => each !== words))];
}
