import { NameIndex } from '../support/names';
import { describeValue, isRecord } from '../support/values';
import { InputError } from '../support/errors';
import { clipShape } from '../geometry/clip';
import { edgesOf, fromRectangle, hasArea, type Parallelogram } from '../geometry/parallelogram';
import type { Point, Rectangle, Size } from '../geometry/vector';
import type { Candidate, Layout } from './layout';

export interface ParsedSnapshot {
  readonly viewport: Size;
  /** All that scrolling reaches, where the snapshot says so. */
  readonly scrollArea?: Rectangle;
  readonly shapes: readonly (readonly [name: string, shape: Parallelogram])[];
}

type Fields = Record<string, unknown>;

/** Beyond this, rounding error outgrows any tolerance. */
const LARGEST = 1e9;

/** Checks every field, since `null` or `"20"` would slip through arithmetic. `source` starts the message. */
export function parseSnapshot(value: unknown, source: string): ParsedSnapshot {
  const refuse = (place: string, wanted: string, found: unknown): never => {
    throw new InputError(`${source}: ${place} must be ${wanted}, but is ${describeValue(found)}`);
  };
  const record = (found: unknown, place: string): Fields =>
    isRecord(found) ? found : refuse(place, 'an object', found);
  const number = (fields: Fields, place: string, key: string, least = -LARGEST): number => {
    const found = fields[key];
    if (typeof found !== 'number' || !(Math.abs(found) <= LARGEST))
      return refuse(`${place}.${key}`, 'a finite number', found);
    return found >= least ? found : refuse(`${place}.${key}`, `at least ${least}`, found);
  };
  const point = (found: unknown, place: string): Point => {
    const fields = record(found, place);
    return { x: number(fields, place, 'x'), y: number(fields, place, 'y') };
  };
  const size = (fields: Fields, place: string, least: number): Size => ({
    width: number(fields, place, 'width', least),
    height: number(fields, place, 'height', least),
  });
  const shape = (found: unknown, place: string): Parallelogram => {
    const fields = record(found, place);
    if (!('origin' in fields)) return fromRectangle(rectangle(fields, place));
    const part = (key: string): Point => point(fields[key], `${place}.${key}`);
    return { origin: part('origin'), right: part('right'), up: part('up') };
  };

  const rectangle = (fields: Fields, place: string): Rectangle => ({
    ...point(fields, place),
    ...size(fields, place, 0),
  });

  const { viewport, scrollArea, shapes } = record(value, 'the snapshot');
  return {
    scrollArea: scrollArea === undefined ? undefined : rectangle(record(scrollArea, 'scrollArea'), 'scrollArea'),
    viewport: size(record(viewport, 'viewport'), 'viewport', 1),
    shapes: Object.entries(record(shapes, 'shapes')).map(([name, found]) => [name, shape(found, `shapes["${name}"]`)]),
  };
}

export const OFF_SCREEN = 'is off screen, where no scrolling reaches';

/** A stored snapshot may be of a long page, which scrolls to the right and down. */
const PAGE_AREA = { x: 0, y: 0, width: LARGEST, height: LARGEST };

function candidateFrom(name: string, shape: Parallelogram, reachable: Rectangle): Candidate {
  const description = `the shape "${name}"`;
  if (!hasArea(shape)) return { state: 'hidden', description, reason: 'has no area' };
  if (!clipShape(shape, edgesOf(fromRectangle(reachable)))) return { state: 'hidden', description, reason: OFF_SCREEN };
  return { state: 'seen', description, shape, visible: shape };
}

export function layoutOf(viewport: Size, named: Iterable<readonly [string, Candidate]>, others: string[] = []): Layout {
  const entries = [...named];
  const index = new NameIndex(entries);
  const onScreen = entries.flatMap(([name, { state }]) => (state === 'hidden' ? [] : name));
  return { viewport, names: onScreen.concat(others), candidates: (name) => index.get(name) };
}

export function layoutFromSnapshot(value: unknown, source: string): Layout {
  const { viewport, scrollArea = PAGE_AREA, shapes } = parseSnapshot(value, source);
  return layoutOf(
    viewport,
    shapes.map(([name, shape]) => [name, candidateFrom(name, shape, scrollArea)]),
  );
}
