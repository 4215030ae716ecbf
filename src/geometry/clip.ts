import { reachOf } from './margins';
import { inverse, mapPoint } from './matrix';
import { cornersOf, fromRectangle, mapShape, stretchOver, type HalfPlane, type Parallelogram } from './parallelogram';
import { areaOfPolygon, cutPolygon } from './polygon';
import { boundsOf, dot, meanOf, type Point } from './vector';

/** In square pixels. Less than this is rounding error, not paint. */
const SMALLEST_AREA = 0.01;

/** The edges that take more than rounding error off the shape. */
export function edgesCutting(shape: Parallelogram, edges: readonly HalfPlane[]): HalfPlane[] {
  const corners = cornersOf(shape);
  return edges.filter(({ outward, offset }) => corners.some((corner) => dot(corner, outward) > offset + 1e-6));
}

/** Shrinks `shape` towards the middle of what the edges leave of `whole`, until they are well clear of it. */
export function shrunkClearOf(edges: readonly HalfPlane[], shape: Parallelogram, whole: Parallelogram): Parallelogram {
  const middle = meanOf(edges.reduce(cutPolygon, cornersOf(whole) as Point[]));
  const shares = edgesCutting(shape, edges).map(
    ({ outward, offset }) =>
      (0.9 * (offset - dot(middle, outward))) / (reachOf(shape, outward).reach - dot(middle, outward)),
  );
  const share = Math.min(1, ...shares);
  return mapShape({ a: share, b: 0, c: 0, d: share, e: middle.x * (1 - share), f: middle.y * (1 - share) }, shape);
}

/** The smallest part of `shape`, along its own axes, that holds all that the edges leave of it. */
export function clipShape(shape: Parallelogram, edges: readonly HalfPlane[]): Parallelogram | undefined {
  const cutting = edgesCutting(shape, edges);
  if (cutting.length === 0) return shape;
  const left = cutting.reduce(cutPolygon, cornersOf(shape) as Point[]);
  if (areaOfPolygon(left) < SMALLEST_AREA) return undefined;
  const toShape = stretchOver(shape);
  const toUnit = inverse(toShape);
  return mapShape(toShape, fromRectangle(boundsOf(left.map((point) => mapPoint(toUnit, point)))));
}
