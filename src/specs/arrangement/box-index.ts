import { addTo } from '../../support/add-to';
import { heightOf, widthOf, type Edges } from '../../geometry/edges';

interface Grid<T> {
  readonly cellWidth: number;
  readonly cellHeight: number;
  readonly cells: Map<string, T[]>;
}

const cellSizeFor = (length: number): number => 4 ** Math.ceil(Math.log2(Math.max(length, 16)) / 2);

/** Finds the boxes around a point. Each box goes into a grid whose cells are about its size, so it takes four at most. */
export class BoxIndex<T> {
  private readonly grids = new Map<string, Grid<T>>();

  add(box: Edges, value: T): void {
    const [cellWidth, cellHeight] = [cellSizeFor(widthOf(box)), cellSizeFor(heightOf(box))];
    const key = `${cellWidth} ${cellHeight}`;
    const grid = this.grids.get(key) ?? { cellWidth, cellHeight, cells: new Map() };
    this.grids.set(key, grid);
    for (const column of new Set([box.left, box.right].map((x) => Math.floor(x / cellWidth)))) {
      for (const row of new Set([box.top, box.bottom].map((y) => Math.floor(y / cellHeight)))) {
        addTo(grid.cells, `${column} ${row}`, value);
      }
    }
  }

  /** Of those that may lie over the middle of the box and pass the test, the one that was added last to each grid. */
  around({ left, top, right, bottom }: Edges, test: (value: T) => boolean): T[] {
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    return [...this.grids.values()].flatMap(({ cellWidth, cellHeight, cells }) => {
      const found = cells.get(`${Math.floor(x / cellWidth)} ${Math.floor(y / cellHeight)}`)?.findLast(test);
      return found === undefined ? [] : [found];
    });
  }
}
