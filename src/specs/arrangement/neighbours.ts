import type { Side } from '../../geometry/edges';
import type { Place } from './places';

/** A way through the page. It runs from `start` to `end`, and is as broad as from `from` to `to`. */
export type Axis = Readonly<Record<'start' | 'end' | 'from' | 'to', Side>>;

export const DOWNWARDS: Axis = { start: 'top', end: 'bottom', from: 'left', to: 'right' };
export const SIDEWAYS: Axis = { start: 'left', end: 'right', from: 'top', to: 'bottom' };

export interface Neighbours {
  readonly before: Place;
  readonly after: Place;
  /** Below 0 where the boxes overlap a little. */
  readonly gap: number;
}

/** A stretch of the breadth, and the last place that covered it. */
interface Stretch {
  readonly from: number;
  readonly to: number;
  readonly place: Place;
}

/** In pixels. Boxes that overlap by more lie one on the other, and in no order. */
const MOST_OVERLAP = 24;
/** Boxes that only share a corner do not face each other. */
const GRAZE = 2;

/** The first index at which `isReached` holds, for a test that stays true once it is. */
function firstIndexWhere<T>(sorted: readonly T[], isReached: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isReached(sorted[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Lays a stretch over the others, and returns the places that it hides, wholly or in part. */
function cover(stretches: Stretch[], added: Stretch): Place[] {
  const first = firstIndexWhere(stretches, ({ to }) => to > added.from);
  let end = first;
  while (end < stretches.length && stretches[end]!.from < added.to) end++;
  const hidden = stretches.slice(first, end);
  const [head, tail] = [hidden[0], hidden.at(-1)];
  const restOfHead = head && head.from < added.from ? [{ ...head, to: added.from }] : [];
  const restOfTail = tail && tail.to > added.to ? [{ ...tail, from: added.to }] : [];
  stretches.splice(first, hidden.length, ...restOfHead, added, ...restOfTail);
  return hidden.map(({ place }) => place);
}

function facingPairs(places: readonly Place[], { start, end, from, to }: Axis): Neighbours[] {
  const lengthOf = ({ box }: Place): number => box[end] - box[start];
  const stretches: Stretch[] = [];
  return [...places]
    .sort((a, b) => a.box[start] - b.box[start])
    .flatMap((after) => {
      const inset = Math.min(GRAZE, (after.box[to] - after.box[from]) / 4);
      const faced = cover(stretches, { from: after.box[from] + inset, to: after.box[to] - inset, place: after });
      return [...new Set(faced)].map((before) => ({ before, after, gap: after.box[start] - before.box[end] }));
    })
    .filter(({ before, after, gap }) => -gap <= Math.min(MOST_OVERLAP, lengthOf(before) / 2, lengthOf(after) / 2));
}

/** Each place with the nearest one before it and the nearest one after it: fewer than two pairs for each. */
export function neighboursAlong(axis: Axis, places: readonly Place[]): Neighbours[] {
  const [hasBefore, hasAfter] = [new Set<Place>(), new Set<Place>()];
  const nearestFirst = facingPairs(places, axis).sort((a, b) => a.gap - b.gap);
  return nearestFirst.filter(({ before, after }) => {
    const isNearest = !hasAfter.has(before) || !hasBefore.has(after);
    hasAfter.add(before);
    hasBefore.add(after);
    return isNearest;
  });
}
