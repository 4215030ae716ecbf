import { edgesOf, fromCorners, hasArea, type Parallelogram } from '../geometry/parallelogram';
import { boundsOf, cross, dot, lengthOf, minus, plus, times, unit, type Point } from '../geometry/vector';
import type { Segment } from './path-outline';

interface Line {
  readonly from: Point;
  to: Point;
}

/** Editors round coordinates, so "on the line" means within this share of the shape's diagonal. */
const ROUNDING = 1e-3;

const directionOf = ({ from, to }: Line): Point => unit(minus(to, from));
const distanceFrom = (line: Line, point: Point): number => Math.abs(cross(directionOf(line), minus(point, line.from)));

function crossing(a: Line, b: Line): Point {
  const [along, other] = [directionOf(a), directionOf(b)];
  return plus(a.from, times(along, cross(minus(b.from, a.from), other) / cross(along, other)));
}

/** The straight edges. One that was drawn in pieces, or traced twice, counts once. */
function straightEdges(outline: readonly Segment[], tolerance: number): Line[] {
  const edges: Line[] = [];
  const continues = (edge: Line | undefined, next: Line): edge is Line =>
    !!edge && dot(directionOf(edge), directionOf(next)) > 0.999 && distanceFrom(edge, next.to) <= tolerance;
  for (const segment of outline) {
    const line = { from: segment[0]!, to: segment.at(-1)! };
    const length = lengthOf(minus(line.to, line.from));
    if (length <= tolerance / 4 || segment.some((point) => distanceFrom(line, point) > length * ROUNDING * 5)) continue;
    const alreadyDrawn =
      edges.length >= 4 && [line.from, line.to].every((end) => distanceFrom(edges[0]!, end) <= tolerance);
    const last = edges.at(-1);
    if (continues(last, line)) last.to = line.to;
    else if (!alreadyDrawn) edges.push(line);
  }
  return edges;
}

function isRoundedCorner(curve: Segment, winding: number, tolerance: number): boolean {
  const chord = minus(curve.at(-1)!, curve[0]!);
  return curve.every((point) => winding * cross(chord, minus(point, curve[0]!)) <= tolerance * lengthOf(chord));
}

/** The parallelogram that an outline's straight edges form, if its curves do no more than round the corners. */
export function boxOfOutline(outline: readonly Segment[]): Parallelogram | undefined {
  const points = outline.flat();
  const { width, height } = boundsOf(points);
  const tolerance = Math.hypot(width, height) * ROUNDING;
  const edges = straightEdges(outline, tolerance);
  if (edges.length !== 4) return undefined;
  const [p, q, r, s] = edges.map((edge, index) => crossing(edges.at(index - 1)!, edge)) as [Point, Point, Point, Point];
  const box = fromCorners(p, q, r);
  if (!hasArea(box) || !(lengthOf(minus(box.origin, s)) <= 2 * tolerance)) return undefined;
  const inside = edgesOf(box).every(({ outward, offset }) =>
    points.every((at) => dot(at, outward) <= offset + 3 * tolerance),
  );
  const winding = Math.sign(cross(minus(q, p), minus(r, q)));
  return inside && outline.every((segment) => isRoundedCorner(segment, winding, tolerance)) ? box : undefined;
}
