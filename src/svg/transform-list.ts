import { compose, IDENTITY, rotation, scaling, translation, type Matrix } from '../geometry/matrix';
import { matchAt } from '../support/text';
import { quantitiesIn, type Quantity } from './numbers';

/** Turns a length on the x or y axis into user units. */
export type ResolveLength = (quantity: Quantity, axis: 'width' | 'height') => number;

const FUNCTION = /[\s,]*([a-z]+)\s*\(([^()]*)\)/iy;
const DEGREES_PER_UNIT: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

const rotate = (degrees: number): Matrix => rotation(radians(degrees));

const skew = (x: number, y: number): Matrix => ({ ...IDENTITY, c: Math.tan(radians(x)), b: Math.tan(radians(y)) });

export const aboutPoint = (x: number, y: number, matrix: Matrix): Matrix =>
  compose(translation(x, y), matrix, translation(-x, -y));

/** By name and number of arguments. */
const FUNCTIONS: Record<string, (...values: number[]) => Matrix> = {
  matrix6: (a, b, c, d, e, f) => ({ a, b, c, d, e, f }),
  translate1: (x) => translation(x, 0),
  translate2: translation,
  scale1: (factor) => scaling(factor, factor),
  scale2: scaling,
  rotate1: rotate,
  skewX1: (angle) => skew(angle, 0),
  skewY1: (angle) => skew(0, angle),
};

const IN_ATTRIBUTES: typeof FUNCTIONS = { ...FUNCTIONS, rotate3: (angle, x, y) => aboutPoint(x, y, rotate(angle)) };

const IN_CSS: typeof FUNCTIONS = {
  ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, make]) => [name.toLowerCase(), make])),
  translatex1: (x) => translation(x, 0),
  translatey1: (y) => translation(0, y),
  scalex1: (factor) => scaling(factor, 1),
  scaley1: (factor) => scaling(1, factor),
  rotatez1: rotate,
  skew1: (angle) => skew(angle, 0),
  skew2: skew,
};

function parseList(text: string, toMatrix: (name: string, list: string) => Matrix | undefined): Matrix | undefined {
  let matrix = IDENTITY;
  let offset = 0;
  if (text.trim() === 'none') return matrix;
  for (;;) {
    const found = matchAt(FUNCTION, text, offset);
    if (!found) return text.slice(offset).trim() ? undefined : matrix;
    offset += found[0].length;
    const next = toMatrix(found[1]!, found[2]!);
    if (!next || Object.values(next).some(Number.isNaN)) return undefined;
    matrix = compose(matrix, next);
  }
}

/** Undefined for a list that is invalid, or that browsers do not agree on. */
export function parseTransformAttribute(text: string): Matrix | undefined {
  return parseList(text, (name, list) => {
    const values = quantitiesIn(list)?.map(({ value, unit }) => (unit ? NaN : value));
    return values && IN_ATTRIBUTES[name + values.length]?.(...values);
  });
}

/** An argument of a CSS transform function as a factor, user units or degrees. NaN if its unit does not suit. */
function cssArgument(name: string, quantity: Quantity, index: number, resolveLength: ResolveLength): number {
  const { value, unit } = quantity;
  if (/^(scale|matrix)/.test(name)) return unit ? NaN : value;
  if (!unit) return value === 0 ? 0 : NaN;
  if (!name.startsWith('translate')) return value * (DEGREES_PER_UNIT[unit] ?? NaN);
  const isVertical = index > 0 || name === 'translatey';
  return resolveLength(quantity, isVertical ? 'height' : 'width');
}

export function parseCssTransform(text: string, resolveLength: ResolveLength): Matrix | undefined {
  return parseList(text.toLowerCase(), (name, list) => {
    const values = quantitiesIn(list)?.map((quantity, index) => cssArgument(name, quantity, index, resolveLength));
    const hasCommaBetweenEach = values?.length === list.split(',').length;
    return hasCommaBetweenEach ? IN_CSS[name + values.length]?.(...values) : undefined;
  });
}

const KEYWORDS = new Map(Object.entries({ left: '0%', top: '0%', center: '50%', right: '100%', bottom: '100%' }));

/** The x and y of a `transform-origin`. */
export function parseOrigin(text: string): [Quantity, Quantity] | undefined {
  const [first = '', second = 'center'] = text.trim().toLowerCase().split(/\s+/);
  const swapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
  if (swapped && !(KEYWORDS.has(first) && KEYWORDS.has(second))) return undefined;
  const [x, y] = swapped ? [second, first] : [first, second];
  if (/^(top|bottom)$/.test(x) || /^(left|right)$/.test(y)) return undefined;
  const quantities = quantitiesIn(`${KEYWORDS.get(x) ?? x} ${KEYWORDS.get(y) ?? y}`);
  return quantities?.length === 2 ? (quantities as [Quantity, Quantity]) : undefined;
}
