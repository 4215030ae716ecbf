import { areaOf, edgesAround } from '../../geometry/edges';
import type { Candidate, Layout } from '../../scene/layout';
import { candidatesOf, itemNamesFor } from '../../scene/lists';
import { seenOf } from '../../scene/namesakes';
import { parseListName } from './list-names';

/** A name that was drawn once may have come to repeat, as a list grows. The first is then the one that was drawn. */
function firstOfGrownList(candidates: readonly Candidate[]): readonly Candidate[] {
  const shown = candidates.filter(({ state }) => state !== 'hidden');
  const isList = shown.length > 1 && shown.every((each) => each.state === 'seen' && each.details?.flow?.isInList);
  return isList ? shown.slice(0, 1) : candidates;
}

/** A long list may scroll in its box. An item is then judged whole, as it would be seen once scrolled to. */
function asItem(candidate: Candidate): Candidate {
  const seen = seenOf(candidate);
  if (!seen) return candidate;
  const isCut = areaOf(edgesAround(seen.visible)) < areaOf(edgesAround(seen.shape)) - 1;
  return isCut ? { ...seen, visible: seen.shape, isScrolledAway: true } : seen;
}

export interface ArrangedLayout {
  readonly layout: Layout;
  /** What each drawn name stands for: "every card" for "1st card" and "2nd card", and any other for itself. */
  readonly members: ReadonlyMap<string, readonly string[]>;
}

/** The screen as an arrangement reads it, with each name looked up once. */
export function arrangedLayout(measured: Layout, drawn: readonly string[]): ArrangedLayout {
  const members = new Map(drawn.map((name) => [name, itemNamesFor(measured, [name]).flat()]));
  const found = new Map<string, readonly Candidate[]>();
  for (const [name, items] of members) {
    for (const item of items) if (item !== name) found.set(item, candidatesOf(measured, item).map(asItem));
  }
  const lists = new Set(drawn.map((name) => parseListName(name)?.list));
  for (const name of drawn) {
    if (!found.has(name) && !lists.has(name)) found.set(name, firstOfGrownList(candidatesOf(measured, name)));
  }
  return { members, layout: { ...measured, candidates: (name) => found.get(name) ?? measured.candidates(name) } };
}
