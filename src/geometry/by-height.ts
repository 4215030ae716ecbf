/** The first index at which `isReached` holds, for a test that stays true once it is. */
export function firstIndexWhere<T>(sorted: readonly T[], isReached: (item: T) => boolean): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (isReached(sorted[middle]!)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Finds what lies in a band across a long page, without looking at the rest. */
export class ByHeight<T> {
  private readonly sorted: { item: T; index: number; y: number }[];

  constructor(items: readonly T[], yOf: (item: T) => number) {
    this.sorted = items.map((item, index) => ({ item, index, y: yOf(item) })).sort((a, b) => a.y - b.y);
  }

  /** In the order in which they were given. */
  between(top: number, bottom: number): T[] {
    const start = firstIndexWhere(this.sorted, ({ y }) => y >= top);
    const end = firstIndexWhere(this.sorted, ({ y }) => y > bottom);
    const found = this.sorted.slice(start, end).sort((a, b) => a.index - b.index);
    return found.map(({ item }) => item);
  }
}
