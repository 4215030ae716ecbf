import { type Edges, intersection, overlaps } from '../../../geometry/edges';
import { addTo } from '../../../support/add-to';

const CELL = { width: 256, height: 64 };
/** Content may be placed millions of pixels away, or be as large. All that is further out shares the edge's cells. */
const LAST = { column: 64, row: 16_384 };

const cellAt = (position: number, size: number, last: number): number =>
  Math.max(-1, Math.min(last, Math.floor(position / size)));

/** Every pair that overlaps, once. A grid keeps the work close to linear. */
export function overlappingPairs<T>(items: readonly T[], edgesOf: (item: T) => Edges): [T, T][] {
  const originY = items.reduce((top, item) => Math.min(top, Math.max(edgesOf(item).top, -1e6)), 0);
  const columnAt = (x: number): number => cellAt(x, CELL.width, LAST.column);
  const rowAt = (y: number): number => cellAt(y - originY, CELL.height, LAST.row);
  const cells = new Map<string, T[]>();
  const pairs: [T, T][] = [];

  function enter(item: T, column: number, row: number): void {
    const cell = `${column} ${row}`;
    for (const other of cells.get(cell) ?? []) {
      if (!overlaps(edgesOf(item), edgesOf(other))) continue;
      // A pair may share many cells. It belongs to the one that has the corner of its overlap.
      const { left, top } = intersection(edgesOf(item), edgesOf(other));
      if (columnAt(left) === column && rowAt(top) === row) pairs.push([other, item]);
    }
    addTo(cells, cell, item);
  }

  for (const item of items) {
    const { left, top, right, bottom } = edgesOf(item);
    for (let row = rowAt(top); row <= rowAt(bottom); row++) {
      for (let column = columnAt(left); column <= columnAt(right); column++) enter(item, column, row);
    }
  }
  return pairs;
}
