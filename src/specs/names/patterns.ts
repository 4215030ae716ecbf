import { InputError } from '../../support/errors';
import { spokenWordsOf, wordsOf } from '../../support/names';
import { escapeRegExp, nearestNames, quoted } from '../../support/text';
import { parseListName } from '../arrangement/list-names';

/** `*` stands for any text. */
export function namesMatching(pattern: string, names: readonly string[]): string[] {
  const expression = new RegExp(`^${wordsOf(pattern).split('*').map(escapeRegExp).join('.*')}$`);
  return names.filter((name) => expression.test(wordsOf(name)) || expression.test(spokenWordsOf(name)));
}

/** "card" also stands for "every card" and "title in first card", and so does "title" for the second. */
function namesWithin(name: string): string[] {
  const listed = parseListName(wordsOf(name));
  return listed ? [name, listed.list, listed.prefix.replace(/ in $/, '')].filter(Boolean) : [name];
}

/** Those that are left. A pattern that matches nothing is refused, since it is a typing mistake or out of date. */
export function exceptFor<T>(
  all: readonly T[],
  nameOf: (each: T) => string,
  patterns: readonly string[],
  where: string,
): T[] {
  const matches = (each: T, pattern: string): boolean => namesMatching(pattern, namesWithin(nameOf(each))).length > 0;
  for (const pattern of patterns) {
    if (all.some((each) => matches(each, pattern))) continue;
    const hint = nearestNames(pattern, all.map(nameOf));
    throw new InputError(`${where} has no artifact ${quoted(pattern)}, so "except for" leaves nothing out. ${hint}`);
  }
  const left = all.filter((each) => !patterns.some((pattern) => matches(each, pattern)));
  if (left.length === 0 && patterns.length > 0)
    throw new InputError(`${where} has nothing left to check: "except for" leaves out every artifact.`);
  return left;
}
