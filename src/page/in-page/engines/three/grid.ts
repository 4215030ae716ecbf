import { heightOf, intersection, widthOf, type Edges } from '../../../../geometry/edges';

const MOST_COLUMNS = 64;

/** Finds what may lie at a point. Unlike `SpatialIndex`, it allocates nothing to answer, as it is asked so often. */
export class Grid<T> {
  private readonly area: Edges;
  private readonly side: number;
  private readonly cells: T[][];

  /** It spans what the two boxes share, and is fine enough for `count` items. */
  constructor(box: Edges, within: Edges, count: number) {
    this.area = intersection(box, within);
    this.side = Math.min(MOST_COLUMNS, Math.ceil(Math.sqrt(count / 4)) || 1);
    this.cells = Array.from({ length: this.side ** 2 }, () => []);
  }

  add(item: T, { left, top, right, bottom }: Edges): void {
    const { area, side, cells } = this;
    if (!(right >= area.left && left <= area.right && bottom >= area.top && top <= area.bottom)) return;
    const [first, last, lastRow] = [this.column(left), this.column(right), this.row(bottom)];
    for (let row = this.row(top); row <= lastRow; row++)
      for (let column = first; column <= last; column++) cells[row * side + column]!.push(item);
  }

  at(x: number, y: number): readonly T[] {
    return this.cells[this.row(y) * this.side + this.column(x)]!;
  }

  private column(x: number): number {
    return this.cell((x - this.area.left) / widthOf(this.area));
  }

  private row(y: number): number {
    return this.cell((y - this.area.top) / heightOf(this.area));
  }

  private cell(share: number): number {
    return Math.max(0, Math.min(this.side - 1, Math.floor(share * this.side) || 0));
  }
}
