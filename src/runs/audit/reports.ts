// The reports of an audit of many pages.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { shownPath } from '../../support/files/find-file';
import { writeAtomically } from '../../support/files/write-file';
import { counted } from '../../support/text';
import { lines, tag, type Markup } from '../../svg/markup';
import { folded, htmlPage, image } from '../reports/html-parts';
import { detail, junitFile } from '../reports/junit';
import { block, plain } from '../reports/markdown';
import type { SiteFault } from './merge-faults';
import {
  appendicesOf,
  captionOf,
  describeKnown,
  detailOf,
  extentOf,
  footnotesOf,
  headlineOf,
  isAcceptedNow,
  noticesOf,
  outcomeOfSite,
  printableReport,
  titleOf,
  type SiteReport,
} from './summary';

/** Not those of a run's reports, which may be in the same folder. */
const FILES = { html: 'audit.html', junit: 'audit.xml', markdown: 'audit.md' };
const PICTURES = 'audit-pictures';
const OWN_PICTURE = /^fault-\d+\.png$/;
/** A longer list of pages is folded. */
const PAGES_UNFOLDED = 5;

const LEGEND = 'A red box marks the fault, and a dashed one what it should keep inside or clear of.';

const pictureFileOf = (index: number): string => `${PICTURES}/fault-${index + 1}.png`;

const pageLinesOf = (fault: SiteFault): string[] => fault.pages.map((page) => page.name + detailOf(page, fault));

function faultInHtml(fault: SiteFault, index: number): Markup {
  const { picture, pages, problem } = fault;
  const items = pages.map((page) => tag('li', {}, tag('a', { href: page.url }, page.name), detailOf(page, fault)));
  const png = picture && Buffer.from(picture).toString('base64');
  return tag(
    'article',
    { id: `fault-${index + 1}` },
    tag('h2', {}, `${index + 1}. ${titleOf(fault)}`),
    tag('p', {}, problem, tag('small', {}, extentOf(fault))),
    png && tag('figure', {}, image({ path: '', png }, problem), tag('small', {}, captionOf(fault))),
    pages.length > PAGES_UNFOLDED
      ? tag('details', {}, tag('summary', {}, counted(pages.length, 'page')), tag('ul', {}, items))
      : tag('ul', {}, items),
  );
}

function htmlReport(report: SiteReport): string {
  return htmlPage(headlineOf(report), [
    tag('h1', { class: outcomeOfSite(report) }, headlineOf(report)),
    tag('p', {}, footnotesOf(report).join(' '), report.faults.length > 0 && tag('small', {}, LEGEND)),
    ...noticesOf(report).flatMap(([title, texts]) => [tag('h2', {}, title), tag('pre', {}, texts.join('\n'))]),
    ...report.faults.map(faultInHtml),
    ...appendicesOf(report).map(([title, texts]) => folded(`${title}: ${texts.length}`, texts.join('\n'))),
  ]);
}

function markdownReport(report: SiteReport): string {
  const faults = report.faults.flatMap((fault, index) => [
    `### ${index + 1}. ${plain(titleOf(fault))}`,
    block(fault.problem),
    ...(fault.picture ? [`![${plain(captionOf(fault))}](${pictureFileOf(index)})`] : []),
    `Seen ${extentOf(fault)}:`,
    block(pageLinesOf(fault).join('\n')),
  ]);
  const [notices, appendices] = [noticesOf(report), appendicesOf(report)].map((lists) =>
    lists.flatMap(([title, texts]) => [`### ${plain(title)}`, block(texts.join('\n'))]),
  );
  const parts = [`## ${headlineOf(report)}`, plain(footnotesOf(report).join(' ')), notices, faults, appendices];
  return `${parts.flat().filter(Boolean).join('\n\n')}\n`;
}

/** A test for each fault, and one for each page that has none. */
function junitReport(report: SiteReport, folder: string): string {
  const cases: { readonly result?: string; readonly markup: Markup }[] = [];
  const namesakes = new Map<string, number>();
  function add(group: string, title: string, result?: string, message = '', more?: Markup): void {
    // CI servers merge the cases that share a name.
    const number = (namesakes.get(group + title) ?? 0) + 1;
    namesakes.set(group + title, number);
    const attributes = { classname: `audit.${group}`, name: number > 1 ? `${title} #${number}` : title };
    cases.push({ result, markup: tag('testcase', attributes, result && detail(result, message), more) });
  }

  for (const [index, fault] of report.faults.entries()) {
    const message = [fault.problem, `Seen ${extentOf(fault)}:`, ...pageLinesOf(fault)].join('\n');
    // Jenkins and GitLab show a file that is named in this way.
    const picture =
      fault.picture && tag('system-out', {}, `[[ATTACHMENT|${shownPath(resolve(folder, pictureFileOf(index)))}]]`);
    add('faults', titleOf(fault), isAcceptedNow(fault, report) ? 'skipped' : 'failure', message, picture);
  }
  for (const known of report.known?.seen ?? []) add('known', known.element, 'skipped', describeKnown(known));
  const faulty = new Set(report.faults.flatMap(({ pages }) => pages.map(({ url }) => url)));
  for (const { url, name } of report.pages) if (!faulty.has(url)) add('pages', name);
  for (const { name, reason } of report.unopened) add('pages', name, 'error', reason);
  for (const problem of report.problems) add('pages', 'The audit itself', 'error', problem);

  const count = (wanted: string): number => cases.filter(({ result }) => result === wanted).length;
  const totals = { tests: cases.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
  return junitFile(totals, [tag('testsuite', { name: 'audit', ...totals }, lines(cases.map(({ markup }) => markup)))]);
}

/** So that an audit that dies leaves no earlier one's reports to be taken for its own. */
export function clearAuditReports(folder: string): void {
  const pictures = existsSync(join(folder, PICTURES)) ? readdirSync(join(folder, PICTURES)) : [];
  for (const name of pictures) if (OWN_PICTURE.test(name)) rmSync(join(folder, PICTURES, name));
  for (const name of Object.values(FILES)) if (existsSync(join(folder, name))) rmSync(join(folder, name));
}

export interface WrittenReports extends Readonly<typeof FILES> {
  /** For each fault. */
  readonly pictures: readonly (string | undefined)[];
}

export function writeAuditReports(given: SiteReport, folder: string): WrittenReports {
  const report = printableReport(given);
  function write(name: string, content: string | Uint8Array): string {
    writeAtomically(join(folder, name), content);
    return shownPath(resolve(folder, name));
  }
  return {
    pictures: report.faults.map(({ picture }, index) => picture && write(pictureFileOf(index), picture)),
    html: write(FILES.html, htmlReport(report)),
    junit: write(FILES.junit, junitReport(report, folder)),
    markdown: write(FILES.markdown, markdownReport(report)),
  };
}
