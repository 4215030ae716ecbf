import type { Edges } from '../../../../geometry/edges';
import type { Point } from '../../../../geometry/vector';
import { Grid } from './grid';

/** Sorting triangles into a grid pays only for a mesh that has many, and is asked often. */
const FEW_TRIANGLES = 16;
const FEW_QUESTIONS = 40;
/** So that a point on the seam of two triangles is in one of them. */
const SEAM = -1e-9;

/** A model on the screen. */
export class Footprint {
  readonly box: Edges;
  readonly nearest: number;
  private readonly count: number;
  private questions = 0;
  private grid?: Grid<number>;

  /** `points` has x, y and depth for each vertex. A `winding` of 1 or -1 keeps the triangles that go round that way. */
  constructor(
    private readonly points: ArrayLike<number>,
    private readonly triangles: ArrayLike<number> | undefined,
    private readonly winding: number,
  ) {
    let [left, top, right, bottom, nearest] = [Infinity, Infinity, -Infinity, -Infinity, Infinity];
    for (let at = 0; at < points.length; at += 3) {
      left = Math.min(left, points[at]!);
      right = Math.max(right, points[at]!);
      top = Math.min(top, points[at + 1]!);
      bottom = Math.max(bottom, points[at + 1]!);
      nearest = Math.min(nearest, points[at + 2]!);
    }
    // A line or a point is a pixel thick.
    const half = triangles ? 0 : 0.5;
    this.box = { left: left - half, top: top - half, right: right + half, bottom: bottom + half };
    this.nearest = nearest;
    this.count = Math.floor((triangles?.length ?? 0) / 3);
  }

  /** Of its nearest face at the point, or `Infinity` where it has none. `within` holds every point that is asked about. */
  depthAt(x: number, y: number, within: Edges): number {
    const { left, top, right, bottom } = this.box;
    if (x < left || x > right || y < top || y > bottom) return Infinity;
    if (!this.triangles) return this.nearest;
    if (this.count > FEW_TRIANGLES && ++this.questions > FEW_QUESTIONS) this.grid ??= this.sorted(within);
    const near = this.grid?.at(x, y);
    let depth = Infinity;
    for (let at = 0; at < (near?.length ?? this.count); at++)
      depth = Math.min(depth, this.depthIn(near ? near[at]! : at, x, y));
    return depth;
  }

  /** The middles of some triangles, which find a part that is too thin for a grid of points. */
  middles(most: number): Point[] {
    const middles: Point[] = [];
    for (let at = 0; at < this.count; at += Math.ceil(this.count / most)) {
      const [xs, ys] = [this.cornersOf(at, 0), this.cornersOf(at, 1)];
      middles.push({ x: (xs[0] + xs[1] + xs[2]) / 3, y: (ys[0] + ys[1] + ys[2]) / 3 });
    }
    return middles;
  }

  private cornersOf(triangle: number, axis: number): [number, number, number] {
    const along = (corner: number): number => this.points[3 * this.triangles![3 * triangle + corner]! + axis]!;
    return [along(0), along(1), along(2)];
  }

  private sorted(within: Edges): Grid<number> {
    const grid = new Grid<number>(this.box, within, this.count / 4);
    const { points, triangles } = this;
    for (let at = 0; at < this.count; at++) {
      const a = 3 * triangles![3 * at]!;
      const b = 3 * triangles![3 * at + 1]!;
      const c = 3 * triangles![3 * at + 2]!;
      grid.add(at, {
        left: Math.min(points[a]!, points[b]!, points[c]!),
        top: Math.min(points[a + 1]!, points[b + 1]!, points[c + 1]!),
        right: Math.max(points[a]!, points[b]!, points[c]!),
        bottom: Math.max(points[a + 1]!, points[b + 1]!, points[c + 1]!),
      });
    }
    return grid;
  }

  /** Long-hand, since it runs millions of times. */
  private depthIn(triangle: number, x: number, y: number): number {
    const { points } = this;
    const a = 3 * this.triangles![3 * triangle]!;
    const b = 3 * this.triangles![3 * triangle + 1]!;
    const c = 3 * this.triangles![3 * triangle + 2]!;
    const ax = points[a]! - x;
    const ay = points[a + 1]! - y;
    const bx = points[b]! - x;
    const by = points[b + 1]! - y;
    const cx = points[c]! - x;
    const cy = points[c + 1]! - y;
    if ((ax > 0 && bx > 0 && cx > 0) || (ax < 0 && bx < 0 && cx < 0)) return Infinity;
    const area = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    if (Math.abs(area) < 1e-9 || area * this.winding < 0) return Infinity;
    const shareOfA = (bx * cy - by * cx) / area;
    const shareOfB = (cx * ay - cy * ax) / area;
    const shareOfC = 1 - shareOfA - shareOfB;
    if (!(shareOfA >= SEAM && shareOfB >= SEAM && shareOfC >= SEAM)) return Infinity;
    return shareOfA * points[a + 2]! + shareOfB * points[b + 2]! + shareOfC * points[c + 2]!;
  }
}
