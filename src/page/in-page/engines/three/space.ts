// The little of 3D geometry that the adapter needs.
import type { Elements } from './types';

export type Vertex = readonly [x: number, y: number, z: number];
/** Keeps the points where `ax + by + cz + d` is not negative. */
export type Plane = readonly [a: number, b: number, c: number, d: number];

export function product(a: Elements, b: Elements, startOfB = 0): number[] {
  const result: number[] = [];
  for (let at = startOfB; at < startOfB + 16; at += 4)
    for (let row = 0; row < 4; row++)
      result.push(a[row]! * b[at]! + a[row + 4]! * b[at + 1]! + a[row + 8]! * b[at + 2]! + a[row + 12]! * b[at + 3]!);
  return result;
}

/** The plane in the space that the matrix maps from. */
export function planeBefore(m: Elements, [a, b, c, d]: Plane): Plane {
  const part = (at: number): number => a * m[at]! + b * m[at + 1]! + c * m[at + 2]! + d * m[at + 3]!;
  return [part(0), part(4), part(8), part(12)];
}

export const mirrors = (m: Elements): boolean =>
  m[0]! * (m[5]! * m[10]! - m[6]! * m[9]!) -
    m[4]! * (m[1]! * m[10]! - m[2]! * m[9]!) +
    m[8]! * (m[1]! * m[6]! - m[2]! * m[5]!) <
  0;

/** Whether the plane keeps all, some or none of the positions, which are three numbers each. */
export function keptBy([a, b, c, d]: Plane, positions: ArrayLike<number>): 'all' | 'some' | 'none' {
  let kept = 0;
  for (let at = 0; at < positions.length; at += 3)
    if (a * positions[at]! + b * positions[at + 1]! + c * positions[at + 2]! + d >= 0) kept += 3;
  if (kept === positions.length) return 'all';
  return kept > 0 ? 'some' : 'none';
}

export function cutFace(face: readonly Vertex[], [a, b, c, d]: Plane): readonly Vertex[] {
  const heights = face.map(([x, y, z]) => a * x + b * y + c * z + d);
  if (heights.every((height) => height >= 0)) return face;
  return face.flatMap((from, index): Vertex[] => {
    const next = (index + 1) % face.length;
    const [here, there, to] = [heights[index]!, heights[next]!, face[next]!];
    const kept = here >= 0 ? [from] : [];
    const between = (axis: 0 | 1 | 2): number => from[axis] + ((to[axis] - from[axis]) * here) / (here - there);
    return here * there < 0 ? [...kept, [between(0), between(1), between(2)]] : kept;
  });
}
