import type { Edges } from '../../../geometry/edges';
import { parentOf, styleOf } from './dom';

type Span = readonly [from: number, to: number];

/** For a place that only the browser can work out, such as a named line. */
const ANYWHERE: Span = [-Infinity, Infinity];

/** `tracks` has the names of the areas in each row, or in each column. */
function spanOf(start: string, end: string, tracks: readonly (readonly string[])[]): Span {
  if (/^[1-9]\d*$/.test(start)) {
    const from = Number(start);
    if (/^(auto|span \d+)$/.test(end)) return [from, from + Number(end.split(' ')[1] ?? 1)];
    return [from, Number(end) > from ? Number(end) : Infinity];
  }
  const from = tracks.findIndex((names) => names.includes(start));
  const last = tracks.findLastIndex((names) => names.includes(end === 'auto' ? start : end));
  return from < 0 || last < 0 ? ANYWHERE : [from + 1, last + 2];
}

/** The grid lines that it was placed between. There are none if the grid chooses its row. */
export function cellOf(element: Element): Edges | undefined {
  const { gridRowStart, gridRowEnd, gridColumnStart, gridColumnEnd } = styleOf(element);
  if (gridRowStart === 'auto') return undefined;
  const template = styleOf(parentOf(element) ?? element).gridTemplateAreas;
  const rows = [...template.matchAll(/"([^"]*)"/g)].map(([, names]) => names!.split(' '));
  const columns = rows[0]?.map((_, column) => rows.map((names) => names[column]!)) ?? [];
  const [top, bottom] = spanOf(gridRowStart, gridRowEnd, rows);
  const [left, right] = spanOf(gridColumnStart, gridColumnEnd, columns);
  return { left, top, right, bottom };
}
