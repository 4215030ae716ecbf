import { cornersOf, edgesOf, type HalfPlane, type Parallelogram } from './parallelogram';
import { dot, meanOf, minus, plus, times, type Point, type Vector } from './vector';

/** How much room one edge of an artifact has before a requirement breaks. */
export interface Margin {
  /** The part of the artifact, as a person would call it: "right edge". */
  readonly part: string;
  /** In pixels. Below zero, it is how far the part must move. */
  readonly spare: number;
  /** The unit direction in which moving the part gains room. */
  readonly towards: Vector;
  readonly at: Point;
}

export function edgeFacing({ x, y }: Vector): string {
  if (Math.abs(x) > Math.abs(y)) return x > 0 ? 'right edge' : 'left edge';
  return y > 0 ? 'bottom edge' : 'top edge';
}

/** How far the shape reaches in a direction, and the corner, or middle of the edge, that gets there. */
export function reachOf(shape: Parallelogram, direction: Vector): { reach: number; at: Point } {
  const corners = cornersOf(shape);
  const reach = Math.max(...corners.map((corner) => dot(corner, direction)));
  return { reach, at: meanOf(corners.filter((corner) => !(dot(corner, direction) < reach - 1e-6))) };
}

export function marginsBehind(artifact: Parallelogram, edges: readonly HalfPlane[]): Margin[] {
  return edges.map(({ outward, offset }) => {
    const { reach, at } = reachOf(artifact, outward);
    return { part: edgeFacing(outward), spare: offset - reach, towards: times(outward, -1), at };
  });
}

export const marginsInside = (artifact: Parallelogram, box: Parallelogram): Margin[] =>
  marginsBehind(artifact, edgesOf(box));

/** `cuts` are further edges of the artifact. */
export function marginsCovering(
  artifact: Parallelogram,
  box: Parallelogram,
  cuts: readonly HalfPlane[] = [],
): Margin[] {
  return marginsBehind(box, [...edgesOf(artifact), ...cuts]).map(({ part, spare, towards, at }) => ({
    part,
    spare,
    towards: times(towards, -1),
    at: minus(at, times(towards, spare)),
  }));
}

/** Two convex shapes are apart when one edge of either separates them, so only the best edge counts. */
export function marginClearOf(artifact: Parallelogram, box: Parallelogram): Margin {
  const ways = [...edgesOf(box), ...edgesOf(artifact)].map(({ outward: towards }): Margin => {
    const facing = times(towards, -1);
    const { reach, at } = reachOf(artifact, facing);
    return { part: edgeFacing(facing), spare: -reach - reachOf(box, towards).reach, towards, at };
  });
  return ways.reduce((best, way) => (way.spare > best.spare ? way : best));
}

export const goalOf = ({ at, towards, spare }: Margin): Point => plus(at, times(towards, -spare));
