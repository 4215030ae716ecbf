import { relative, sep } from 'node:path';
import { lines, tag, type Markup } from '../../svg/markup';
import { matrixOf, type Row } from '../results/matrix';
import { isFlaky, outcomeOf, placeOf, type FailedAttempt, type Results, type ScenarioResult } from '../results/results';
import { folded, hrefOf, htmlPage, image } from './html-parts';
import { updateSection } from './html-updates';
import type { ReportPictures } from './report-pictures';
import { allProblems, allWarnings, describeAttempt, statusWord, summaryOf } from './summaries';

function picturesOf({ drawings, screenshots = [] }: FailedAttempt): Markup[] {
  // A failure drawing has the screenshot in it.
  if (drawings.length === 0) return screenshots.map((each) => image(each, `Screenshot ${each.path}`));
  return drawings.map((each) => image(each, `Failure drawing ${each.path}`));
}

/** `folder` is the report's own. */
function traceLinks({ traces = [] }: FailedAttempt, folder: string): Markup[] {
  return traces.map((path) => {
    const href = hrefOf(relative(folder, path).split(sep));
    return tag(
      'p',
      {},
      tag('a', { href }, 'Playwright trace'),
      '. Open it with ',
      tag('code', {}, `npx playwright-core show-trace ${path}`),
    );
  });
}

/** What a brief message leaves out. */
function everythingBehind({ brief, causes = [], message }: FailedAttempt): Markup[] {
  if (!brief) return [];
  const isEachShown = causes.every((cause) => brief.includes(cause));
  return [...(isEachShown ? [] : [folded('Every cause', causes.join('\n'))]), folded('Every broken rule', message)];
}

const classOf = (cell: ScenarioResult): string => (isFlaky(cell) ? 'flaky' : cell.status);

function details(
  id: string,
  target: string,
  cell: ScenarioResult,
  diagnosis: string | undefined,
  folder: string,
): Markup {
  const steps = cell.steps.map((step) =>
    tag('li', {}, step.text, ' ', tag('span', { class: step.status }, statusWord(step))),
  );
  const earlierFailures = cell.earlierFailures?.map((attempt, index) => [
    tag('h3', {}, `Attempt ${index + 1} failed`),
    tag('pre', {}, describeAttempt(attempt)),
    everythingBehind(attempt),
    traceLinks(attempt, folder),
    picturesOf(attempt),
  ]);
  return tag(
    'section',
    { id, tabindex: -1 },
    tag('h2', {}, `${cell.name}, on ${target}: `, tag('span', { class: classOf(cell) }, statusWord(cell))),
    tag('small', {}, `${placeOf(cell)} · ${cell.durationMs} ms`),
    tag('p', {}, tag('a', { href: `#cell-${id}` }, 'Back to the matrix')),
    tag('ol', {}, steps),
    cell.message && tag('pre', {}, cell.brief ?? cell.message),
    everythingBehind(cell),
    cell.status === 'failed' && diagnosis && tag('p', {}, diagnosis),
    traceLinks(cell, folder),
    picturesOf(cell),
    earlierFailures,
  );
}

export function htmlReport(results: Results, pictures: ReportPictures): string {
  const names = results.targets.map(({ name }) => name);
  const sections: Markup[] = [];

  const rowOf = ({ scenario, cells, diagnosis }: Row, index: number, rows: readonly Row[]): Markup[] => {
    const links = cells.map((cell, column) => {
      if (!cell) return tag('td', { class: 'undecided' }, statusWord(cell));
      const id = `r${index}-${column}`;
      sections.push(details(id, names[column]!, cell, diagnosis, pictures.folder));
      const link = {
        id: `cell-${id}`,
        href: `#${id}`,
        'aria-label': `${scenario.name}, on ${names[column]}: ${statusWord(cell)}`,
      };
      return tag('td', { class: classOf(cell) }, tag('a', link, statusWord(cell)));
    });
    const row = tag(
      'tr',
      {},
      tag('th', { scope: 'row' }, scenario.name, diagnosis && tag('small', {}, diagnosis)),
      links,
    );
    if (rows[index - 1]?.scenario.uri === scenario.uri) return [row];
    return [tag('tr', {}, tag('th', { scope: 'rowgroup', colspan: names.length + 1 }, scenario.feature)), row];
  };

  const header = tag(
    'tr',
    {},
    ['Scenario', ...names].map((name) => tag('th', { scope: 'col' }, name)),
  );
  const table = tag('table', {}, tag('thead', {}, header), tag('tbody', {}, lines(matrixOf(results).flatMap(rowOf))));
  const notes = [...allProblems(results), ...allWarnings(results).map((warning) => `Warning: ${warning}`)];
  const body = [
    tag('h1', { class: outcomeOf(results.targets) }, summaryOf(results)),
    notes.length > 0 && tag('pre', {}, notes.join('\n')),
    table,
    ...(results.updates ?? []).map((update) => updateSection(update, pictures)),
    ...sections,
  ];
  return htmlPage(summaryOf(results), body);
}
