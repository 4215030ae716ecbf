import { InputError } from '../support/errors';
import type { Size } from '../geometry/vector';
import type { Orientation } from './screen';

const LARGEST_SIDE = 16_384;

export function checkViewport({ width, height }: Size): void {
  if ([width, height].every((side) => Number.isInteger(side) && side >= 1 && side <= LARGEST_SIDE)) return;
  throw new InputError(
    `A viewport of ${width} by ${height} cannot be. Each side is a whole number from 1 to ${LARGEST_SIDE}.`,
  );
}

export function turned({ width, height }: Size, orientation: Orientation): Size {
  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  return orientation === 'portrait' ? { width: short, height: long } : { width: long, height: short };
}
