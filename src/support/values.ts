import { shortened } from './text';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const LONGEST_SHOWN = 60;

/** A value as an error message shows it. */
export function describeValue(value: unknown): string {
  if (value === undefined) return 'missing';
  const text = typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value);
  return shortened(text, LONGEST_SHOWN);
}
