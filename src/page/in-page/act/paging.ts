// Looks for what is rendered only once it is scrolled to, as in a virtual or an endless list.
import { descendantsOf, liesIn, scrollerOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { scrollRangeOf, scrollRangeOfPage } from '../measure/scroll-range';
import { nextFrame } from '../settle/next-frame';
import { watchTimers } from '../settle/timers';

/** Of a box's height. The overlap keeps a row from slipping between two looks. */
const STRIDE = 0.9;
/** A list that loads more at its end gets this many looks there. */
const LOOKS_AT_THE_END = 4;

const looksAtTheEnd = new WeakMap<Element, number>();
const startingPoints = new Map<Element, number>();

const rangeOf = (box: Element): { least: number; most: number } =>
  (box === scrollerOf(window) ? scrollRangeOfPage(window) : scrollRangeOf(box)).y;

export function scrollsUpOrDown(box: Element): boolean {
  const { least, most } = rangeOf(box);
  return least < most;
}

/** Scrolls each box down by its height, and from its end back to its start. */
export async function turnPage(boxes: readonly Element[]): Promise<void> {
  for (const box of boxes) {
    const { least, most } = rangeOf(box);
    const looks = most < 1 ? (looksAtTheEnd.get(box) ?? 0) + 1 : 0;
    looksAtTheEnd.set(box, looks);
    const stride = STRIDE * Math.min(box.clientHeight, innerHeight);
    box.scrollBy({ top: looks > LOOKS_AT_THE_END ? least : stride, behavior: 'instant' });
  }
  await nextFrame();
}

export async function scrollOnward(): Promise<void> {
  const boxes = [...new Set([scrollerOf(window), ...descendantsOf(document.documentElement)])].filter(scrollsUpOrDown);
  for (const box of boxes) if (!startingPoints.has(box)) startingPoints.set(box, box.scrollTop);
  watchTimers();
  await turnPage(boxes);
}

/** Undoes `scrollOnward`, but for the boxes around the element that it has found. */
export function scrollBack(id?: string): void {
  const found = id ? elementWithId(id) : undefined;
  for (const [box, top] of startingPoints)
    if (!found || !liesIn(found, box)) box.scrollTo({ top, behavior: 'instant' });
  startingPoints.clear();
}
