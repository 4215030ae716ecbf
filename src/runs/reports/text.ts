import { addTo } from '../../support/add-to';
import { indented, shortened } from '../../support/text';
import { matrixOf, type Row } from '../results/matrix';
import { type FailedAttempt, isBad, isFlaky, placeOf, type Results } from '../results/results';
import { describeAttempt, statusWord } from './summaries';

const WIDEST_NAME = 64;
/** Each target has files of its own. */
const FILE_LINE = /\n(Failure drawing|Every broken rule): .*/g;

export function matrixText(results: Results): string {
  const table = [
    ['Scenario', ...results.targets.map(({ name }) => name)],
    ...matrixOf(results).map(({ scenario, cells }) => [
      shortened(scenario.name, WIDEST_NAME),
      ...cells.map(statusWord),
    ]),
  ];
  const widths = table[0]!.map((_, column) => table.reduce((widest, row) => Math.max(widest, row[column]!.length), 0));
  return table
    .map((row) =>
      row
        .map((text, column) => text.padEnd(widths[column]!))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function filesOf({ brief = '', drawings, screenshots = [], traces = [] }: FailedAttempt): string[] {
  return [
    ...drawings.map(({ path }) => `Failure drawing: ${path}`),
    ...(brief.match(/^Every broken rule: .*/gm) ?? []),
    ...screenshots.flatMap(({ path }) => (path && drawings.length === 0 ? `Screenshot: ${path}` : [])),
    ...traces.map((path) => `Trace: npx playwright-core show-trace ${path}`),
  ];
}

/** A failure that several targets share is told once. */
export function failureText({ cells, diagnosis }: Row, { targets }: Results): string {
  const told = new Map<string, { names: string[]; paths: string[] }>();
  cells.forEach((cell, column) => {
    if (!cell || !isBad(cell)) return;
    const brief = (cell.brief ?? cell.message).replace(FILE_LINE, '');
    const text = describeAttempt({ ...cell, brief });
    if (!told.has(text)) told.set(text, { names: [], paths: [] });
    told.get(text)!.names.push(targets[column]!.name);
    told.get(text)!.paths.push(...filesOf(cell).map((line) => indented(line)));
  });
  const parts = [...told].flatMap(([text, { names, paths }]) => [
    `On ${names.join(', ')}: ${text.trimStart()}`,
    ...paths,
  ]);
  const flakes = cells.flatMap((cell, column) => {
    if (!cell || !isFlaky(cell)) return [];
    return cell.earlierFailures!.map(
      (attempt, index) =>
        `Flaky on ${targets[column]!.name}. Attempt ${index + 1} failed: ${describeAttempt(attempt).trimStart()}`,
    );
  });
  return [...parts, ...flakes, diagnosis].filter(Boolean).join('\n');
}

export const badRows = (results: Results): Row[] =>
  matrixOf(results).filter(({ cells }) => cells.some((cell) => cell && (isBad(cell) || isFlaky(cell))));

/** Scenarios that went wrong in the very same way, such as for want of a browser, share one entry. */
export function failuresText(results: Results): string {
  const titlesByText = new Map<string, string[]>();
  for (const row of badRows(results)) {
    addTo(titlesByText, failureText(row, results), `${row.scenario.name} (${placeOf(row.scenario)})`);
  }
  return [...titlesByText].map(([text, titles]) => `${titles.join('\n')}\n${indented(text)}`).join('\n\n');
}
