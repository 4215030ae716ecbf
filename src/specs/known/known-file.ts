// The file that holds the faults which a team has accepted.
import { existsSync } from 'node:fs';
import { FileError } from '../../support/files/file-error';
import { shownPath } from '../../support/files/find-file';
import { readJson } from '../../support/files/read-file';
import { overwrite, writeAtomically } from '../../support/files/write-file';
import { nearest } from '../../support/text';
import { describeValue, isRecord } from '../../support/values';

const VERSION = 1;

/** What a fault is, wherever it shows. */
export interface Signature {
  readonly kind: string;
  readonly direction?: string;
  readonly element: string;
  readonly other?: string;
  readonly only?: string;
}

export interface KnownFault extends Signature {
  /** The team's own note. */
  readonly reason?: string;
  /** The patterns of the pages on which it is accepted. */
  readonly pages: readonly string[];
  /** How many elements of one page may have it, where the signature fits several. By default 1. */
  readonly count?: number;
  /** Pages behind the wildcards, and widths, at which it was seen. It is gone only once they have been audited. */
  readonly seenOn?: readonly string[];
  readonly seenAt?: readonly number[];
}

export const signatureOf = ({ kind, direction, element, other, only }: Signature): string =>
  [element, kind, direction, other, only].join('\n');

type Field = readonly [wanted: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && value.trim() !== '';
const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;
const isPage = (value: unknown): boolean => typeof value === 'string' && /^(\/|\*|story:)/.test(value);
const TEXT: Field = ['a string', isText];
const PAGES: Field = ['a list of paths, such as ["/cart"]', (value) => Array.isArray(value) && value.every(isPage)];

/** In the order in which they are written. */
const FIELDS: Record<keyof KnownFault, Field> = {
  element: TEXT,
  kind: TEXT,
  direction: TEXT,
  other: TEXT,
  only: TEXT,
  reason: ['a string', (value) => typeof value === 'string'],
  pages: PAGES,
  count: ['a whole number above 0', isCount],
  seenOn: PAGES,
  seenAt: ['a list of widths', (value) => Array.isArray(value) && value.every(isCount)],
};
const REQUIRED = ['element', 'kind', 'pages'];

/** An update would drop a key that it does not know, and with it someone's note. */
function unknownKeyIn(value: object, known: readonly string[]): string | undefined {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  return unknown && `has the unknown key "${unknown}". Did you mean "${nearest(unknown, known)[0]}"?`;
}

function mistakeInFault(fault: unknown, place: string): string | undefined {
  if (!isRecord(fault)) return `${place} must be an object, but is ${describeValue(fault)}`;
  const unknown = unknownKeyIn(fault, Object.keys(FIELDS));
  if (unknown) return `${place} ${unknown}`;
  for (const [key, [wanted, holds]] of Object.entries(FIELDS)) {
    if ((key in fault || REQUIRED.includes(key)) && !holds(fault[key]))
      return `${place}.${key} must be ${wanted}, but is ${describeValue(fault[key])}`;
  }
  return undefined;
}

function mistakeIn(file: unknown): string | undefined {
  if (isRecord(file) && typeof file.version === 'number' && file.version > VERSION)
    return `it has version ${file.version}, and this Multibound reads only version ${VERSION}. Upgrade Multibound`;
  if (!isRecord(file) || file.version !== VERSION || !Array.isArray(file.faults))
    return `it is not a list of known faults, which has the form { "version": ${VERSION}, "faults": [] }`;
  const unknown = unknownKeyIn(file, ['version', 'faults']);
  if (unknown) return `it ${unknown}`;
  return file.faults.map((fault, index) => mistakeInFault(fault, `faults[${index}]`)).find(Boolean);
}

export function readKnownFaults(path: string): readonly KnownFault[] {
  const shown = shownPath(path);
  if (!existsSync(path))
    throw new FileError(
      shown,
      `there is no such file of known faults. To make it, run: npx multibound audit --url URL --known ${shown} --update`,
    );
  const file = readJson(path);
  const mistake = mistakeIn(file);
  if (mistake) throw new FileError(shown, mistake);
  return (file as { faults: KnownFault[] }).faults;
}

/** Sorted by code point, so that the order is the same on every machine. */
export function writeKnownFaults(path: string, known: readonly KnownFault[]): void {
  const orderOf = (fault: KnownFault): string => `${signatureOf(fault)}\n${fault.pages.join()}`;
  const faults = known.toSorted((a, b) => (orderOf(a) < orderOf(b) ? -1 : 1));
  const json = JSON.stringify({ version: VERSION, faults }, ['version', 'faults', ...Object.keys(FIELDS)], 2);
  (existsSync(path) ? overwrite : writeAtomically)(path, `${json}\n`);
}
