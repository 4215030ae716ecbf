import type { Point, Vector } from './vector';

/** An affine map, with the letters of SVG's `matrix(a b c d e f)`. */
export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

export const translation = (e: number, f: number): Matrix => ({ a: 1, b: 0, c: 0, d: 1, e, f });
export const scaling = (a: number, d: number): Matrix => ({ a, b: 0, c: 0, d, e: 0, f: 0 });

/** Clockwise on the screen. */
export function rotation(radians: number): Matrix {
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return { a: cos, b: sin, c: -sin, d: cos, e: 0, f: 0 };
}

/** As in a transform list, the last one is applied first. */
export function compose(...matrices: Matrix[]): Matrix {
  return matrices.reduce((m, n) => ({
    a: m.a * n.a + m.c * n.b,
    b: m.b * n.a + m.d * n.b,
    c: m.a * n.c + m.c * n.d,
    d: m.b * n.c + m.d * n.d,
    e: m.a * n.e + m.c * n.f + m.e,
    f: m.b * n.e + m.d * n.f + m.f,
  }));
}

export function inverse({ a, b, c, d, e, f }: Matrix): Matrix {
  const det = a * d - b * c;
  return { a: d / det, b: -b / det, c: -c / det, d: a / det, e: (c * f - d * e) / det, f: (b * e - a * f) / det };
}

export const mapVector = (m: Matrix, { x, y }: Vector): Vector => ({ x: m.a * x + m.c * y, y: m.b * x + m.d * y });

export const mapPoint = (m: Matrix, { x, y }: Point): Point => ({
  x: m.a * x + m.c * y + m.e,
  y: m.b * x + m.d * y + m.f,
});
