// Compares flat colours: the background, other filled areas, and the border.
import { SIDES, type Edges, type Side } from '../../geometry/edges';
import type { Change } from './pair';
import { differenceOf, gapBetween, hexOf, mixed, unpacked, type Colour } from './colour';
import { LEFT_OUT, stepBetween, type Patch } from './patch';

/** Two flat colours nearer than this, by CIEDE2000, are one. */
const SAME_COLOUR = 1.5;
/** A pixel is flat if its neighbours this far away have its colour, which the strokes of small text are too thin for. */
const REACH = 2;
/** In flat pixels. Anything smaller is left to be found as a mark. */
const SMALLEST_FILL = 150;
/** A fill may shrink to this share as text moves, and a background to the larger one. */
const LEAST_KEPT = { fill: 0.05, background: 0.2 };
const MOST_FILLS = 8;

export interface Fill {
  readonly colour: Colour;
  readonly count: number;
}

/** The commonest first. */
export function tally(pixels: Iterable<number>): Fill[] {
  const counts = new Map<number, number>();
  for (const pixel of pixels) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  return commonestFirst(counts);
}

const commonestFirst = (counts: ReadonlyMap<number, number>): Fill[] =>
  [...counts].sort((a, b) => b[1] - a[1]).map(([pixel, count]) => ({ colour: unpacked(pixel), count }));

function fillsOf(patch: Patch): Fill[] {
  const counts = new Map<number, number>();
  const step = patch.pixels.length > 40_000 ? 2 : 1;
  for (let y = 0; y < patch.height; y += step) {
    for (let x = 0; x < patch.width; x += step) {
      const pixel = patch.at(x, y);
      const isFlat =
        pixel !== LEFT_OUT &&
        isAlike(pixel, patch.at(x + REACH, y)) &&
        isAlike(pixel, patch.at(x - REACH, y)) &&
        isAlike(pixel, patch.at(x, y + REACH)) &&
        isAlike(pixel, patch.at(x, y - REACH));
      if (isFlat) counts.set(pixel, (counts.get(pixel) ?? 0) + step * step);
    }
  }
  return commonestFirst(counts);
}

const isAlike = (a: number, b: number): boolean => a === b || (b !== LEFT_OUT && stepBetween(a, b) <= 2);

/** The quick test spares most calls of the slow one. */
const isSameColour = (a: Colour, b: Colour): boolean =>
  gapBetween(a, b) <= 2 || (gapBetween(a, b) < 16 && differenceOf(a, b) < SAME_COLOUR);

const amountOf = (fills: readonly Fill[], wanted: Colour): number =>
  fills.reduce((sum, { colour, count }) => sum + (isSameColour(colour, wanted) ? count : 0), 0);

const totalOf = (fills: readonly Fill[]): number => fills.reduce((sum, { count }) => sum + count, 0);

const coloursOf = (patch: Patch): Fill[] =>
  tally(patch.pixelsIn(patch.whole, Math.max(1, Math.round(Math.sqrt(patch.pixels.length / 20_000)))));

/** No one colour has even half of it, as in a photograph or a gradient. */
export function isBusy(patch: Patch): boolean {
  const colours = coloursOf(patch);
  return colours.length > 0 && amountOf(colours, colours[0]!.colour) < totalOf(colours) / 2;
}

/** One and the same colour has most of both. */
export function hasOneBackground(before: Patch, after: Patch): boolean {
  const [was, is] = [coloursOf(before), coloursOf(after)];
  return !!was[0] && [was, is].every((all) => amountOf(all, was[0]!.colour) > totalOf(all) * 0.7);
}

export function backgroundChange(before: Patch, after: Patch): Change | undefined {
  const [was, is] = [coloursOf(before), coloursOf(after)];
  if (totalOf(was) < 16 || totalOf(is) < 16) return undefined;
  const shareIn = (all: readonly Fill[], { colour }: Fill): number => amountOf(all, colour) / totalOf(all);
  const isLost = (from: readonly Fill[], to: readonly Fill[]): boolean =>
    shareIn(from, from[0]!) > 0.4 && shareIn(to, from[0]!) < shareIn(from, from[0]!) * LEAST_KEPT.background;
  if (!isLost(was, is) && !isLost(is, was)) return undefined;
  const describe = (all: readonly Fill[]): string =>
    shareIn(all, all[0]!) > 0.25 ? hexOf(all[0]!.colour) : 'a picture or a gradient';
  if (describe(was) === describe(is)) return undefined;
  return { problem: `its background was ${describe(was)}, and is ${describe(is)}` };
}

function boundsOfFill(patch: Patch, { colour: [red, green, blue] }: Fill): Edges {
  const wanted = (red << 16) | (green << 8) | blue;
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (let y = 0; y < patch.height; y++) {
    for (let x = 0; x < patch.width; x++) {
      if (patch.at(x, y) !== wanted || patch.at(x + REACH, y + REACH) !== wanted) continue;
      [left, top] = [Math.min(left, x), Math.min(top, y)];
      [right, bottom] = [Math.max(right, x + REACH + 1), y + REACH + 1];
    }
  }
  return left < right ? { left, top, right, bottom } : patch.whole;
}

/** `inks` are the colours of its text, whose large letters are flat inside. */
export function fillChange(before: Patch, after: Patch, inks: () => readonly Colour[]): Change | undefined {
  const [was, is] = [fillsOf(before), fillsOf(after)];
  const onlyIn = (some: readonly Fill[], others: readonly Fill[]): Fill | undefined =>
    some
      .slice(0, MOST_FILLS)
      .filter(({ colour, count }) => count >= SMALLEST_FILL && amountOf(others, colour) < count * LEAST_KEPT.fill)
      .find(({ colour }) => !inks().some((ink) => isSameColour(ink, colour)));
  const [lost, gained] = [onlyIn(was, is), onlyIn(is, was)];
  const areas = { before: lost && boundsOfFill(before, lost), after: gained && boundsOfFill(after, gained) };
  if (lost && gained)
    return { problem: `a part of it was ${hexOf(lost.colour)}, and is ${hexOf(gained.colour)}`, ...areas };
  if (lost) return { problem: `a part of it that was ${hexOf(lost.colour)} is gone`, ...areas };
  return gained && { problem: `a part of it is now ${hexOf(gained.colour)}`, ...areas };
}

/** The colour of the row or column that lies so far inside a side, if it has just one. */
function colourAlong(patch: Patch, side: Side, depth: number): Colour | undefined {
  const { width, height } = patch;
  const [x, y] = [side === 'left' ? depth : width - 1 - depth, side === 'top' ? depth : height - 1 - depth];
  const strip =
    side === 'left' || side === 'right'
      ? { left: x, right: x + 1, top: height * 0.3, bottom: height * 0.7 }
      : { top: y, bottom: y + 1, left: width * 0.3, right: width * 0.7 };
  const colours = tally(patch.pixelsIn(strip));
  return colours[0] && colours[0].count >= Math.max(4, totalOf(colours) * 0.8) ? colours[0].colour : undefined;
}

/** A border that lies between two pixels is painted as a mixture with what is inside it. */
function isSameBorder(a: Colour, b: Colour, inside: Colour): boolean {
  const isFaded = (full: Colour, faded: Colour): boolean =>
    [1, 0.85, 0.7, 0.55, 0.4].some((share) => differenceOf(mixed(inside, full, share), faded) < 2 * SAME_COLOUR);
  return isFaded(a, b) || isFaded(b, a);
}

/** Three sides must agree, since a box's edge can be a pixel off, and then shows what lies beside it. */
export function borderChange(before: Patch, after: Patch): Change | undefined {
  const changes = SIDES.flatMap((side) => {
    const [was, is, inside] = [colourAlong(before, side, 0), colourAlong(after, side, 0), colourAlong(after, side, 3)];
    if (!was || !is || isSameBorder(was, is, inside ?? is)) return [];
    return `its border was ${hexOf(was)}, and is ${hexOf(is)}`;
  });
  const problem = changes.find((one) => changes.filter((other) => other === one).length >= 3);
  return problem ? { problem } : undefined;
}
