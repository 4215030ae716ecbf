import { matchAt } from '../support/text';

const NUMBER = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const QUANTITY = new RegExp(`[\\s,]*(${NUMBER})([a-z]*|%)(?![a-z%])`, 'iy');

const PIXELS_PER_UNIT = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 }),
);

export interface Quantity {
  readonly value: number;
  readonly unit: string;
}

/** Reads lists as compact as `1-2.5.5e1`. Undefined unless all of the text is finite numbers. */
export function quantitiesIn(text: string): Quantity[] | undefined {
  const quantities: Quantity[] = [];
  let offset = 0;
  for (let found = matchAt(QUANTITY, text, offset); found; found = matchAt(QUANTITY, text, offset)) {
    quantities.push({ value: Number(found[1]), unit: found[2]!.toLowerCase() });
    offset += found[0].length;
  }
  const complete = offset === text.length || /^[\s,]*$/.test(text.slice(offset));
  return complete && quantities.every(({ value }) => Number.isFinite(value)) ? quantities : undefined;
}

export function numbersIn(text: string): number[] | undefined {
  const quantities = quantitiesIn(text);
  return quantities?.every(({ unit }) => !unit) ? quantities.map(({ value }) => value) : undefined;
}

/** In user units. `whole` is what 100% stands for. Undefined for a unit that depends on the viewer. */
export function toLength({ value, unit }: Quantity, whole: () => number, fontSize: () => number): number | undefined {
  if (unit === '%') return (value / 100) * whole();
  if (unit === 'em') return value * fontSize();
  const factor = PIXELS_PER_UNIT.get(unit);
  return factor === undefined ? undefined : value * factor;
}
