// Decides what a recording draws for each name.
import { edgesAround } from '../../geometry/edges';
import { middleOf, SpatialIndex } from '../../geometry/spatial-index';
import type { Candidate, Layout } from '../../scene/layout';
import type { ToDraw } from '../../specs/pictures/first-drawing';
import { asList, itemsOf, type Item } from './lists';

/** Of namesakes that make no list. */
const MOST_DRAWN_APART = 10;

export interface ChosenShapes {
  readonly shapes: Map<string, ToDraw>;
  readonly leftOut: string[];
}

const shownOf = (layout: Layout, name: string): Candidate[] =>
  layout.candidates(name).filter(({ state }) => state !== 'hidden');

export const isRepeated = (layout: Layout, name: string): boolean => shownOf(layout, name).length > 1;

function addSingle({ shapes, leftOut }: ChosenShapes, layout: Layout, name: string): void {
  const best = shownOf(layout, name)[0] ?? layout.candidates(name)[0];
  if (best?.state === 'seen') shapes.set(name, best);
  else leftOut.push(`"${name}" is left out: it ${best?.reason ?? 'is missing'}`);
}

function addApart({ shapes, leftOut }: ChosenShapes, name: string, items: readonly Item[]): void {
  for (const item of items.slice(0, MOST_DRAWN_APART)) shapes.set(item.name, item.seen);
  if (items.length === 0) leftOut.push(`"${name}" is left out: none of that name can be measured`);
  if (items.length > MOST_DRAWN_APART) {
    leftOut.push(`"${name}" is left out after the first ${MOST_DRAWN_APART} of ${items.length}: they make no one list`);
  }
}

/** A name that repeats is drawn as a list if it makes one, and otherwise as "first link", "2nd link" and so on. */
export function chooseShapes(
  layout: Layout,
  names: readonly string[],
  isInScope: (candidate: Candidate) => boolean = () => true,
): ChosenShapes {
  const chosen: ChosenShapes = { shapes: new Map(), leftOut: [] };
  for (const name of names) if (!isRepeated(layout, name)) addSingle(chosen, layout, name);

  const repeated = new Map(
    names.filter((name) => isRepeated(layout, name)).map((name) => [name, itemsOf(layout, name)]),
  );
  const areaOf = (name: string): number => repeated.get(name)![0]?.area ?? 0;
  const singles = new SpatialIndex(
    [...chosen.shapes.values()].map(({ shape }) => edgesAround(shape)),
    middleOf,
  );
  const byFirstItem = new SpatialIndex(
    [...repeated].filter(([, items]) => items.length > 0),
    ([, items]) => middleOf(items[0]!.box),
  );
  // The largest first, so that a card can claim its parts.
  for (const name of [...repeated.keys()].sort((a, b) => areaOf(b) - areaOf(a))) {
    const items = repeated.get(name)?.filter(({ seen }) => isInScope(seen));
    if (!items) continue;
    repeated.delete(name);
    const nearby = items[0] ? byFirstItem.between(items[0].box.top, items[0].box.bottom) : [];
    const mayBeParts = nearby.filter(([other]) => repeated.has(other));
    const list = asList(layout, name, items, mayBeParts, singles);
    if (!list) addApart(chosen, name, items);
    for (const [drawnName, shape] of list?.shapes ?? []) chosen.shapes.set(drawnName, shape);
    for (const part of list?.parts ?? []) repeated.delete(part);
  }
  return chosen;
}
