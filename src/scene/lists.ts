import { memoised } from '../support/lazily';
import { spokenWordsOf } from '../support/names';
import { counted, quoted } from '../support/text';
import type { Candidate, Layout, Seen } from './layout';
import { everyIn, hasEvery, namesBehind, ordinal, ordinalIn, readingOf, splitsAtIn } from './list-names';
import { isItem, namesakesIn, seenOf } from './namesakes';

// Finds what names such as "2nd card" stand for on a screen. A real name always wins over such a reading.

const readingsIn = memoised<Layout, Map<string, readonly Candidate[]>>(() => new Map());

/** "title" or "2nd title", among those that the containers hold, if any are given. */
function pick(layout: Layout, words: string, containers?: readonly Candidate[]): readonly Candidate[] {
  const real = layout.candidates(words);
  const position = ordinalIn(words);
  if (real.length > 0 || !position) return containers ? namesakesIn(real).heldBy(containers) : real;
  const list = namesakesIn(layout.candidates(position.list));
  const item = (containers ? list.heldBy(containers).filter(isItem) : list.items).at(position.index);
  return item ? [item] : [];
}

function read(layout: Layout, words: string): readonly Candidate[] {
  const whole = pick(layout, words);
  if (whole.length > 0) return whole;
  for (const [part, container] of splitsAtIn(words)) {
    const found = pick(layout, part, candidatesOf(layout, container));
    if (found.length > 0) return found;
  }
  return [];
}

/** What answers to the name. A name with "every" has to be spelt out first, by `itemNamesFor`. */
export function candidatesOf(layout: Layout, name: string): readonly Candidate[] {
  const real = layout.candidates(name);
  if (real.length > 0) return real;
  const known = readingsIn(layout);
  if (!known.has(name)) known.set(name, read(layout, readingOf(name)));
  return known.get(name)!;
}

/** All that a verdict on the name hangs on. */
export const membersBehind = (layout: Layout, name: string): readonly Candidate[] =>
  hasEvery(name) ? namesBehind(name).flatMap((each) => layout.candidates(each)) : candidatesOf(layout, name);

/** Those that a person sees, or can scroll to. */
export const shownItemsOf = (layout: Layout, name: string): Seen[] =>
  candidatesOf(layout, name).flatMap((each) => seenOf(each) ?? []);

function listIn(layout: Layout, name: string): string | undefined {
  const every = everyIn(readingOf(name));
  return every && layout.candidates(name).length + layout.candidates(every).length === 0 ? every : undefined;
}

/**
 * Spells "every" out: one set of names for each item. Names that end in the same list go together, as "title in every
 * card" and "every card" do. An empty list leaves its names as they are, and so missing.
 */
export function itemNamesFor(layout: Layout, names: readonly string[]): (readonly string[])[] {
  const every = names.map((name) => listIn(layout, name)).find(Boolean);
  const list = every?.slice('every '.length);
  const items = list ? candidatesOf(layout, list).filter(isItem) : [];
  if (items.length === 0) return [names];
  const isInList = (name: string): boolean => spokenWordsOf(listIn(layout, name) ?? '') === spokenWordsOf(every!);
  return items.flatMap((_, index) => {
    const spelt = (name: string): string =>
      `${readingOf(name).slice(0, -listIn(layout, name)!.length)}${ordinal(index + 1)} ${list}`;
    return itemNamesFor(
      layout,
      names.map((name) => (isInList(name) ? spelt(name) : name)),
    );
  });
}

function asOnceScrolled(item: Candidate): Candidate {
  const seen = seenOf(item);
  return seen ? { ...seen, visible: seen.visibleOnceScrolled ?? seen.visible } : item;
}

/** The screen as if the items had those names. An item that is scrolled away is judged as it would be seen. */
export function standingFor(layout: Layout, names: readonly string[], items: readonly string[]): Layout {
  const candidates = (name: string): readonly Candidate[] => {
    const item = items[names.indexOf(name)] ?? name;
    return item === name ? layout.candidates(name) : candidatesOf(layout, item).map(asOnceScrolled);
  };
  return { ...layout, candidates };
}

/** For a name that is missing, where that is because its list is too short. */
export function whyNoSuchItem(layout: Layout, name: string): string | undefined {
  const words = readingOf(name);
  for (const each of [words, ...splitsAtIn(words).map(([, container]) => container)]) {
    const list = ordinalIn(each)?.list;
    const count = list ? namesakesIn(candidatesOf(layout, list)).items.length : 0;
    if (count > 0 && candidatesOf(layout, each).length === 0)
      return `${quoted(list!)} is there ${counted(count, 'time')}`;
  }
  return undefined;
}
