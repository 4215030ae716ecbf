import { indented } from '../../support/text';
import { matrixOf } from '../results/matrix';
import { isBad, placeOf, type Results } from '../results/results';
import { badRows, failureText } from './text';
import { describeUpdate } from './updates-text';
import { allProblems, allWarnings, statusWord, summaryOf } from './summaries';

export const plain = (text: string): string =>
  text
    .replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
    .replace(/[\\`*_[\]|~!$@]/g, '\\$&')
    .replace(/\s+/g, ' ');

/** An indented block has no fence that its text could close. */
export const block = (text: string): string => indented(text.replaceAll('\r', ''), 4);

const tableRow = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

export function markdownReport(results: Results): string {
  const { targets } = results;
  const rows = matrixOf(results).map(({ scenario, cells }) =>
    tableRow([
      plain(scenario.name),
      ...cells.map((cell) => (cell && isBad(cell) ? `**${statusWord(cell)}**` : statusWord(cell))),
    ]),
  );
  const header = [
    tableRow(['Scenario', ...targets.map(({ name }) => plain(name))]),
    tableRow(['---', ...targets.map(() => '---')]),
  ];
  const section = (title: string, lines: readonly string[]): string[] =>
    lines.length ? [`### ${title}`, block(lines.join('\n'))] : [];
  const parts = [
    `## ${summaryOf(results)}`,
    [...header, ...rows].join('\n'),
    ...section('Problems', allProblems(results)),
    ...badRows(results).flatMap((row) =>
      section(plain(`${row.scenario.name} (${placeOf(row.scenario)})`), [failureText(row, results)]),
    ),
    ...section('Drawings', (results.updates ?? []).map(describeUpdate)),
    ...section('Warnings', allWarnings(results)),
  ];
  return `${parts.join('\n\n')}\n`;
}
