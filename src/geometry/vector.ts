/** In CSS pixels unless said otherwise, with y down. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export type Vector = Point;

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Size {}

export const plus = (a: Point, b: Vector): Point => ({ x: a.x + b.x, y: a.y + b.y });
export const minus = (a: Point, b: Point): Vector => ({ x: a.x - b.x, y: a.y - b.y });
export const times = (v: Vector, factor: number): Vector => ({ x: v.x * factor, y: v.y * factor });
export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y;
export const cross = (a: Vector, b: Vector): number => a.x * b.y - a.y * b.x;
export const lengthOf = (v: Vector): number => Math.sqrt(dot(v, v));
export const unit = (v: Vector): Vector => times(v, 1 / lengthOf(v));
export const meanOf = (points: readonly Point[]): Point => times(points.reduce(plus), 1 / points.length);

export function boundsOf(points: readonly Point[]): Rectangle {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function grown({ x, y, width, height }: Rectangle, across: number, down = across): Rectangle {
  return { x: x - across, y: y - down, width: width + 2 * across, height: height + 2 * down };
}
