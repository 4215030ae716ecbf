import { InvalidArgumentError } from 'commander';
import { checkViewport } from '../screen/viewport';
import type { Shard } from '../runs/results/results';
import type { Size } from '../geometry/vector';

function numbersIn(text: string, pattern: RegExp, wanted: string): number[] {
  const found = pattern.exec(text.trim());
  if (!found) throw new InvalidArgumentError(`It must be ${wanted}.`);
  return found.slice(1).map(Number);
}

export const milliseconds = (text: string): number =>
  numbersIn(text, /^(\d{1,8})$/, 'a whole number of milliseconds')[0]!;

export const pixels = (text: string): number =>
  numbersIn(text, /^(\d{1,5}(?:\.\d+)?)(?:px)?$/, 'a number of pixels')[0]!;

export const perCent = (text: string): number => numbersIn(text, /^(\d{1,4})%?$/, 'a whole number of per cent')[0]!;

export const count = (text: string): number => numbersIn(text, /^([1-9]\d{0,2})$/, 'a whole number from 1 to 999')[0]!;

export function viewport(text: string): Size {
  const [width = 0, height = 0] = numbersIn(text, /^(\d+)\s*[x×]\s*(\d+)$/i, 'like 390x844');
  checkViewport({ width, height });
  return { width, height };
}

export function widths(text: string): { from: number; to: number } {
  const [from = 0, to = 0] = numbersIn(text, /^([1-9]\d{0,4})\s*[-–]\s*([1-9]\d{0,4})$/, 'like 320-1400');
  if (from > to) throw new InvalidArgumentError('It must go from narrow to wide.');
  return { from, to };
}

export function shard(text: string): Shard {
  const [index = 0, total = 0] = numbersIn(text, /^([1-9]\d{0,3})\/([1-9]\d{0,3})$/, 'like 1/3');
  if (index > total) throw new InvalidArgumentError(`There is no shard ${index} of ${total}.`);
  return { index, total };
}

export const repeated = (value: string, earlier: string[] = []): string[] => [...earlier, value];
