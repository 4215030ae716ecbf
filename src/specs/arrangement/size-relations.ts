import { heightOf, widthOf } from '../../geometry/edges';
import type { Size } from '../../geometry/vector';
import type { Place } from './places';
import type { SizeRelation } from './relation';

/** In pixels. A dividing line of one pixel may well become one of three. */
const LEAST_GROWTH = 8;
/** As a share of the viewport's height. What is taller than this is taken to hold content, drawn or not. */
const TALL = 0.25;

/** Rounded outwards, once an editor's rounding is taken off. */
const halved = (length: number): number => Math.floor(length / 2 + 0.01);
const doubled = (length: number): number => Math.ceil(Math.max(length * 2, length + LEAST_GROWTH) - 0.01);

/** No smaller than half of the smallest of `samples`, and no larger than twice the largest. */
export function sizeRelations(
  { name: artifact, line }: Place,
  samples: readonly Place[],
  holdsOthers: boolean,
  viewport: Size,
): SizeRelation[] {
  const relations: SizeRelation[] = [];
  const smallest = samples.flatMap(({ least }) => least ?? []);
  if (smallest.length > 0) {
    const [width, height] = [widthOf, heightOf].map((lengthOf) => Math.min(...smallest.map(lengthOf)));
    relations.push({ kind: 'at least', artifact, line, size: { width: halved(width!), height: halved(height!) } });
  }
  const largest = samples.flatMap(({ most }) => most ?? []);
  if (largest.length > 0) {
    const [width, height] = [widthOf, heightOf].map((lengthOf) => Math.max(...largest.map(lengthOf)));
    const mayGrow = holdsOthers || height! > viewport.height * TALL;
    const size = { width: doubled(width!), height: mayGrow ? Infinity : doubled(height!) };
    relations.push({ kind: 'at most', artifact, line, size });
  }
  return relations;
}
