// Not rbush or flatbush: both are ES modules only, which test runners that load us as CommonJS cannot all require.
import { heightOf, overlaps, union, widthOf, type Edges } from './edges';

interface Entry<T> {
  readonly item: T;
  readonly order: number;
  readonly box: Edges;
}

/** A node of a bounding-box tree. It is split in two when a query first reaches it. */
interface Branch<T> {
  readonly box: Edges;
  readonly entries: Entry<T>[];
  halves?: readonly Branch<T>[];
}

const LEAF_SIZE = 12;

const touches = (a: Edges, b: Edges): boolean =>
  a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;

const branchOf = <T>(entries: Entry<T>[]): Branch<T> => ({ entries, box: entries.map(({ box }) => box).reduce(union) });

function halvesOf<T>({ box, entries }: Branch<T>): Branch<T>[] {
  const [start, end] = widthOf(box) > heightOf(box) ? (['left', 'right'] as const) : (['top', 'bottom'] as const);
  entries.sort((a, b) => a.box[start] + a.box[end] - b.box[start] - b.box[end]);
  const middle = Math.floor(entries.length / 2);
  return [branchOf(entries.slice(0, middle)), branchOf(entries.slice(middle))];
}

/** Finds the items in an area without looking at all of them. */
export class SpatialIndex<T> {
  private readonly root?: Branch<T>;

  constructor(items: readonly T[], boxOf: (item: T) => Edges) {
    const entries = items
      .map((item, order) => ({ item, order, box: boxOf(item) }))
      .filter(({ box }) => touches(box, box));
    this.root = entries.length > 0 ? branchOf(entries) : undefined;
  }

  /** Those that overlap the area or meet its edge, in the order in which they were given. */
  touching(area: Edges): T[] {
    const found: Entry<T>[] = [];
    const pending = this.root ? [this.root] : [];
    for (let branch = pending.pop(); branch; branch = pending.pop()) {
      if (!touches(branch.box, area)) continue;
      if (branch.entries.length > LEAF_SIZE) pending.push(...(branch.halves ??= halvesOf(branch)));
      else found.push(...branch.entries.filter(({ box }) => touches(box, area)));
    }
    return found.sort((a, b) => a.order - b.order).map(({ item }) => item);
  }

  /** Those that reach into a band across the page. */
  between(top: number, bottom: number): T[] {
    return this.touching({ left: -Infinity, top, right: Infinity, bottom });
  }
}

/** The middle of a box, as a box of no size. */
export function middleOf({ left, top, right, bottom }: Edges): Edges {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return { left: x, top: y, right: x, bottom: y };
}

/** Every pair that overlaps, once, with the earlier item first. */
export function overlappingPairs<T>(items: readonly T[], boxOf: (item: T) => Edges): [T, T][] {
  const boxes = items.map(boxOf);
  const index = new SpatialIndex([...items.keys()], (position) => boxes[position]!);
  return items.flatMap((item, position) => {
    const box = boxes[position]!;
    const earlier = index.touching(box).filter((other) => other < position && overlaps(boxes[other]!, box));
    return earlier.map((other): [T, T] => [items[other]!, item]);
  });
}
