// Draws a name that repeats as one card, its parts, and the area that every card lies in.
import { areaOf, edgesAround, heightOf, overhangOf, overlapOf, widthOf, type Edges } from '../../geometry/edges';
import { cornersOf, fromRectangle } from '../../geometry/parallelogram';
import { middleOf, SpatialIndex } from '../../geometry/spatial-index';
import { boundsOf } from '../../geometry/vector';
import type { Layout, Seen } from '../../scene/layout';
import { candidatesOf, itemNamesFor } from '../../scene/lists';
import { arrangedAs } from '../../specs/arrangement/arranged';
import { parseDrawing } from '../../specs/drawing/read-drawing';
import { isBroken } from '../../specs/judging/specification';
import { firstDrawing, type ToDraw } from '../../specs/pictures/first-drawing';

export interface Item {
  readonly name: string;
  readonly seen: Seen;
  readonly box: Edges;
  readonly area: number;
}

type Shapes = [name: string, shape: ToDraw][];

export interface DrawnList {
  readonly shapes: Shapes;
  /** The repeated names that are drawn as parts of its items. */
  readonly parts: readonly string[];
}

/** In pixels. */
const GRAZE = 3;

function itemNamed(layout: Layout, name: string): Item[] {
  const [seen, ...rivals] = candidatesOf(layout, name).filter(({ state }) => state !== 'hidden');
  if (seen?.state !== 'seen' || rivals.length > 0) return [];
  const box = edgesAround(seen.shape);
  return [{ name, seen, box, area: areaOf(box) }];
}

/** Those that are seen. */
export function itemsOf(layout: Layout, list: string): Item[] {
  const names = itemNamesFor(layout, [`every ${list}`]).flat();
  const isFirstTaken = layout.candidates(`first ${list}`).length > 0;
  return names.flatMap((name, index) => itemNamed(layout, index === 0 && !isFirstTaken ? `first ${list}` : name));
}

function areaAround(items: readonly Item[]): ToDraw {
  const shape = fromRectangle(boundsOf(items.flatMap(({ seen }) => cornersOf(seen.shape))));
  return { state: 'seen', description: 'a list', shape, visible: shape, isList: true };
}

const shapesOf = (items: readonly Item[]): Shapes => items.map(({ name, seen }) => [name, seen]);

/** What is drawn of a list must hold on the very screen that it is drawn from. */
function holdsOn(layout: Layout, shapes: Shapes): boolean {
  const drawing = parseDrawing(firstDrawing(new Map(shapes), layout.viewport, 1).toString(), 'the recorded drawing');
  const isMeasurable = (name: string): boolean =>
    itemNamesFor(layout, [name]).every(([item]) =>
      candidatesOf(layout, item!).every(({ state }) => state !== 'unmeasurable'),
    );
  return shapes.every(([name]) => isMeasurable(name)) && !arrangedAs(drawing).judge(layout, 0).some(isBroken);
}

/** "Sign up" in both the header and the footer is no list: other artifacts lie between the two. */
function isInterrupted(area: Edges, items: readonly Item[], others: SpatialIndex<Edges>): boolean {
  const intruders = others
    .between(area.top, area.bottom)
    .filter((box) => overlapOf(box, area) > GRAZE && overhangOf(area, box) > GRAZE);
  const index = new SpatialIndex(items, ({ box }) => box);
  return intruders.some((box) => !index.touching(middleOf(box)).some((item) => overhangOf(box, item.box) <= GRAZE));
}

/** Namesakes with more empty room between them than they take up themselves are only alike by chance. */
function isScattered(items: readonly Item[]): boolean {
  return items.slice(1).some(({ box }, index) => {
    const before = items[index]!.box;
    return box.top - before.bottom > Math.max(heightOf(box), heightOf(before)) * 2;
  });
}

/** The first item, and the second if it shows that the list runs across. Others only if the sizes need them. */
function samplesToTry(items: readonly Item[]): Item[][] {
  const [first, second] = items as [Item, Item];
  const few = second.box.top < first.box.bottom - GRAZE ? [first, second] : [first];
  const least = (measure: (box: Edges) => number): Item =>
    items.reduce((best, each) => (measure(each.box) < measure(best.box) ? each : best));
  const extremes = [least(widthOf), least(heightOf), least((box) => -widthOf(box))];
  return [few, [...new Set([...few, ...extremes])]];
}

/** The part of each item, if each has exactly one and there are no others. */
function partsIn(layout: Layout, name: string, count: number, items: readonly Item[]): Item[] | undefined {
  if (count !== items.length || itemNamed(layout, `${name} in ${items[0]!.name}`).length === 0) return undefined;
  const parts = items.flatMap((item) => itemNamed(layout, `${name} in ${item.name}`));
  return parts.length === items.length ? parts : undefined;
}

/** `repeated` are the other repeated names that may be parts, and `singles` the artifacts that do not. */
export function asList(
  layout: Layout,
  name: string,
  items: readonly Item[],
  repeated: Iterable<readonly [string, readonly Item[]]>,
  singles: SpatialIndex<Edges>,
): DrawnList | undefined {
  const areAllSeen = items.length > 1 && items.length === itemNamesFor(layout, [`every ${name}`]).length;
  if (!areAllSeen || isScattered(items)) return undefined;
  const area = areaAround(items);
  if (isInterrupted(edgesAround(area.shape), items, singles)) return undefined;
  const shapes = samplesToTry(items)
    .map((samples): Shapes => [[`every ${name}`, area], ...shapesOf(samples)])
    .find((each) => holdsOn(layout, each));
  if (!shapes) return undefined;

  const parts: string[] = [];
  for (const [part, all] of repeated) {
    const ofEach = partsIn(layout, part, all.length, items);
    if (!ofEach) continue;
    parts.push(part);
    shapes.push(...shapesOf(ofEach.slice(0, 1)));
    const inEvery: Shapes = [[`${part} in every ${name}`, areaAround(ofEach)]];
    if (holdsOn(layout, [...shapes, ...inEvery])) shapes.push(...inEvery);
  }
  return { shapes, parts };
}
