import { mapPoint, mapVector, type Matrix } from './matrix';
import { boundsOf, cross, dot, grown, lengthOf, minus, plus, times, unit } from './vector';
import type { Point, Rectangle, Size, Vector } from './vector';

/** `right` and `up` are the edges that leave `origin`, the shape's own bottom left corner. */
export interface Parallelogram {
  readonly origin: Point;
  readonly right: Vector;
  readonly up: Vector;
}

/** The points `p` with `dot(p, outward) <= offset`. */
export interface HalfPlane {
  readonly outward: Vector;
  readonly offset: number;
}

export const isWithin = (point: Point, edges: readonly HalfPlane[]): boolean =>
  edges.every(({ outward, offset }) => dot(point, outward) <= offset);

export function fromRectangle({ x, y, width, height }: Rectangle): Parallelogram {
  return { origin: { x, y: y + height }, right: { x: width, y: 0 }, up: { x: 0, y: -height } };
}

export const fromSize = ({ width, height }: Size): Parallelogram => fromRectangle({ x: 0, y: 0, width, height });

/** From three corners in a row; the fourth is p + r - q. */
export function fromCorners(p: Point, q: Point, r: Point): Parallelogram {
  const up = minus(q, r);
  return { origin: minus(p, up), right: minus(q, p), up };
}

/** Its own top left, top right, bottom right and bottom left. */
export function cornersOf({ origin, right, up }: Parallelogram): [Point, Point, Point, Point] {
  return [plus(origin, up), plus(plus(origin, up), right), plus(origin, right), origin];
}

export const rectangleAround = (shape: Parallelogram): Rectangle => boundsOf(cornersOf(shape));

export const centreOf = ({ origin, right, up }: Parallelogram): Point => plus(origin, times(plus(right, up), 0.5));

export const sizeOf = ({ right, up }: Parallelogram): Size => ({ width: lengthOf(right), height: lengthOf(up) });

/** Relative to the edges' lengths, so that it holds in any unit. */
export function hasArea({ right, up }: Parallelogram): boolean {
  return Math.abs(cross(right, up)) > 1e-9 * lengthOf(right) * lengthOf(up);
}

/** Whichever corner each starts from. */
export function isSameShape(a: Parallelogram, b: Parallelogram, rounding: number): boolean {
  const covers = (one: Parallelogram, other: Parallelogram): boolean =>
    cornersOf(one).every((corner) => cornersOf(other).some((each) => lengthOf(minus(corner, each)) <= rounding));
  return covers(a, b) && covers(b, a);
}

export function mapShape(matrix: Matrix, { origin, right, up }: Parallelogram): Parallelogram {
  return { origin: mapPoint(matrix, origin), right: mapVector(matrix, right), up: mapVector(matrix, up) };
}

/** The map that stretches the unit square over the shape. */
export function stretchOver({ origin, right, up }: Parallelogram): Matrix {
  return { a: right.x, b: right.y, c: -up.x, d: -up.y, e: origin.x + up.x, f: origin.y + up.y };
}

/** Its own top, right, bottom and left edges, whichever way it winds. */
export function edgesOf(shape: Parallelogram): HalfPlane[] {
  const winding = Math.sign(cross(shape.up, shape.right));
  const directions = [shape.right, times(shape.up, -1), times(shape.right, -1), shape.up];
  return cornersOf(shape).map((corner, index) => {
    const along = unit(directions[index]!);
    const outward = { x: winding * along.y, y: -winding * along.x };
    return { outward, offset: dot(corner, outward) };
  });
}

/** The shape with each edge moved outwards. Moved inwards, it keeps a third of its size. */
export function offsetShape(shape: Parallelogram, distance: number): Parallelogram {
  const [top, right, bottom, left] = edgesOf(shape).map((edge) => edge.offset) as [number, number, number, number];
  const share = (thickness: number): number => Math.max(distance / thickness, -1 / 3);
  const unitSquare = grown({ x: 0, y: 0, width: 1, height: 1 }, share(left + right), share(top + bottom));
  return mapShape(stretchOver(shape), fromRectangle(unitSquare));
}

/** In pixels. Editors round coordinates. */
const SLANT = 0.1;

export const isUpright = ({ right, up }: Parallelogram): boolean =>
  [right, up].every(({ x, y }) => Math.min(Math.abs(x), Math.abs(y)) <= SLANT);
