import type { DrawingCheck } from '../../specs/updating/drawing-check';
import { InputError } from '../../support/errors';
import { quotedList } from '../../support/text';
import { EXCEPT, exceptionsIn, IN_QUOTES, ON_CLIENT, phrase, SWEEP, unquoted, type Parts } from './phrase';

/** One thing that a step asks of a drawing. `multibound lint` reads these too. */
export interface DrawingUse extends DrawingCheck {
  /** Of the table, counting from 0 at its first line. */
  readonly row?: number;
}

const IN_FILE = String.raw`(?: \(in file (?<file>.+?)\))?`;

export const TABLE_STEP = phrase(
  String.raw`shapes conform to specifications(?: on client (?<clientNamedFirst>\S+)(?= \())?${IN_FILE}${EXCEPT}${ON_CLIENT}${SWEEP}\s*:?`,
);
export const SINGLE_STEP = phrase(
  `shape (?<artifact>.+?) conforms to layout specification(?: (?<key>.+?))?? from (?<file>${IN_QUOTES})${ON_CLIENT}${SWEEP}`,
);
export const WHOLE_DRAWING_STEP = phrase(`shapes conform to every rule in (?<file>.+?)${EXCEPT}${ON_CLIENT}${SWEEP}`);
export const ARRANGED_STEP = phrase(`shapes are arranged as in (?<file>.+?)${EXCEPT}${ON_CLIENT}${SWEEP}`);
export const LOOK_STEP = phrase(`shapes look as in (?<file>.+?)${EXCEPT}${ON_CLIENT}`);
export const SINGLE_LOOK_STEP = phrase(`(?<artifact>${IN_QUOTES}) looks as in (?<file>${IN_QUOTES})${ON_CLIENT}`);

const HEADERS = { artifact: 'Layout Artifact', key: 'Rule', file: 'Specifications File', within: 'Within' };

type Column = keyof typeof HEADERS;

const squashed = (header: string): string => header.toLowerCase().replace(/[\s_-]+/g, '');

function columnsOf(headers: readonly string[]): (Column | undefined)[] {
  const columns = headers.map((header) => {
    const column = (Object.keys(HEADERS) as Column[]).find((each) => squashed(HEADERS[each]) === squashed(header));
    if (column || !header) return column;
    throw new InputError(`Unknown table header "${header}". The headers are ${quotedList(Object.values(HEADERS))}.`);
  });
  const twice = columns.find((column, index) => column && columns.indexOf(column) !== index);
  if (twice) throw new InputError(`The table has two "${HEADERS[twice]}" columns.`);
  if (!columns.includes('artifact')) throw new InputError(`The table has no "${HEADERS.artifact}" column.`);
  return columns;
}

export function usesInTable(
  table: readonly (readonly string[])[] | undefined,
  stepFile: string | undefined,
): DrawingUse[] {
  const filled = (table ?? [])
    .map((cells, row) => ({ row, cells: cells.map(unquoted) }))
    .filter(({ cells }) => cells.some(Boolean));
  const [header, ...rows] = filled;
  const columns = header ? columnsOf(header.cells) : [];
  if (rows.length === 0)
    throw new InputError('The table has no rows, so it checks nothing. Add a row under | Layout Artifact | Rule |.');
  return rows.map(({ row, cells }) => {
    const cell = (column: Column): string => cells[columns.indexOf(column)] ?? '';
    const refuse = (cause: string): never => {
      throw new InputError(`Line ${row + 1} of the table ${cause}.`);
    };
    if (cells.some((text, index) => text && !columns[index])) refuse('has text in a column with no header');
    return {
      row,
      artifact: cell('artifact') || refuse('names no artifact'),
      file:
        cell('file') ||
        stepFile ||
        refuse('has no drawing. Add (in file "…") to the step, or a "Specifications File" column'),
      key: cell('key'),
      within: cell('within') || undefined,
    };
  });
}

export function useInText(parts: Parts): DrawingUse {
  const { file = '', artifact, key = '' } = parts;
  return { file, artifact, key, except: exceptionsIn(parts) };
}
