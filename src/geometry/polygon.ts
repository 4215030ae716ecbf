import type { HalfPlane } from './parallelogram';
import { boundsOf, cross, dot, lengthOf, minus, plus, type Point, times, unit } from './vector';

/** Convex, with its corners in order. */
export type Polygon = readonly Point[];

/** In pixels. What is thinner is a seam between two boxes, or rounding error. */
const THINNEST = 0.5;

export function cutPolygon(polygon: Polygon, { outward, offset }: HalfPlane): Point[] {
  return polygon.flatMap((point, index) => {
    const next = polygon[(index + 1) % polygon.length]!;
    const [here, there] = [dot(point, outward) - offset, dot(next, outward) - offset];
    const kept = here <= 0 ? [point] : [];
    return here * there < 0 ? [...kept, plus(point, times(minus(next, point), here / (here - there)))] : kept;
  });
}

const signedAreaOf = (polygon: Polygon): number =>
  polygon.reduce((sum, point, index) => sum + cross(point, polygon[(index + 1) % polygon.length]!), 0) / 2;

export const areaOfPolygon = (polygon: Polygon): number => Math.abs(signedAreaOf(polygon));

export function isSliver(polygon: Polygon): boolean {
  if (polygon.length < 3) return true;
  const { width, height } = boundsOf(polygon);
  return areaOfPolygon(polygon) <= THINNEST * Math.max(width, height);
}

export function sidesOf(polygon: Polygon): HalfPlane[] {
  const winding = Math.sign(signedAreaOf(polygon));
  return polygon.flatMap((point, index) => {
    const side = minus(polygon[(index + 1) % polygon.length]!, point);
    if (lengthOf(side) < 1e-9) return [];
    const outward = times(unit({ x: side.y, y: -side.x }), winding);
    return { outward, offset: dot(point, outward) };
  });
}

export const commonPart = (a: Polygon, b: Polygon): Polygon => sidesOf(b).reduce<Polygon>(cutPolygon, a);

export const doOverlap = (a: Polygon, b: Polygon): boolean => !isSliver(b) && !isSliver(commonPart(a, b));

/** What `cover` leaves of `polygon`, in convex pieces. */
export function without(polygon: Polygon, cover: Polygon): Polygon[] {
  if (!doOverlap(polygon, cover)) return [polygon];
  const pieces: Polygon[] = [];
  let rest = polygon;
  for (const side of sidesOf(cover)) {
    pieces.push(cutPolygon(rest, { outward: times(side.outward, -1), offset: -side.offset }));
    rest = cutPolygon(rest, side);
  }
  return pieces.filter((piece) => !isSliver(piece));
}
