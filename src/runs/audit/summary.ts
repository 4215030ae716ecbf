// What all the reports of an audit say in the same words.
import { isLoading } from '../../scene/faults';
import type { Breakage } from '../../screen/sweep';
import type { KnownFault } from '../../specs/known/known-file';
import { printable } from '../../support/printable';
import { counted, firstLines, indented, quoted } from '../../support/text';
import type { Outcome } from '../results/results';
import type { LeftOut, SiteAudit } from './audit-site';
import { widthsOf, type Occurrence, type SiteFault } from './merge-faults';
import type { KnownReview } from './update-known';

export interface KnownNews extends KnownReview {
  /** As messages show it. */
  readonly file: string;
  readonly isUpdated: boolean;
}

export interface SiteReport extends SiteAudit {
  readonly known?: KnownNews;
}

/** A heading with its lines. */
export type List = readonly [title: string, lines: readonly string[]];

const PAGES_SHOWN = 3;

/** An update accepts every fault, but not a page that is blank, loading or never at rest. */
export const isAcceptedNow = (fault: SiteFault, { known }: SiteReport): boolean =>
  !!known?.isUpdated && fault.kind !== 'other' && !isLoading(fault);

/** As in a run, what is known to be wrong counts for more than what cannot be told. */
export function outcomeOfSite(report: SiteReport): Outcome {
  if (report.faults.some((fault) => !isAcceptedNow(fault, report))) return 'failed';
  return report.unopened.length + report.problems.length > 0 ? 'undecided' : 'passed';
}

export function headlineOf({ faults, pages, unopened, where, known }: SiteReport): string {
  const noun = known ? 'new fault' : 'fault';
  const found = faults.length > 0 ? counted(faults.length, noun) : `No ${noun}s`;
  const lost = unopened.length > 0 ? `, and ${counted(unopened.length, 'page')} could not be opened` : '';
  return `${found} in ${counted(pages.length, 'page')} ${where}${lost}`;
}

export function describeRanges(ranges: Breakage['ranges']): string {
  const spans = ranges.map(({ from, to }) => (from === to ? `${from}` : `${from} to ${to}`)).join(' and ');
  return `${/^\d+$/.test(spans) ? 'width' : 'widths'} ${spans}`;
}

export const titleOf = ({ element, kind }: SiteFault): string => (kind === 'other' ? element : `${element}: ${kind}`);

export const extentOf = (fault: SiteFault): string =>
  `on ${counted(fault.pages.length, 'page')}, at ${describeRanges(widthsOf(fault))}`;

export const captionOf = ({ pages, worstAt }: SiteFault): string => `${pages[0]!.name} at width ${worstAt}`;

/** What one page has that differs from the fault as a whole. */
export function detailOf({ widths, problem }: Occurrence, fault: SiteFault): string {
  const where = describeRanges(widths);
  const at = where === describeRanges(widthsOf(fault)) ? '' : `, at ${where}`;
  return problem === fault.problem ? at : `${at}: ${problem}`;
}

export function describeKnown({ element, kind, other, only, pages, reason }: KnownFault): string {
  const what = [kind, other && `(${other})`, only].filter(Boolean).join(' ');
  return `${element}: ${what}, on ${firstLines(pages, PAGES_SHOWN).join(', ')}${reason ? `. Reason: ${reason}` : ''}`;
}

const describeLeftOut = ({ name, reason }: LeftOut): string => `${name}: ${reason}`;

const goneList = ({ gone, file, isUpdated }: KnownNews): List => [
  `Known faults that are gone${isUpdated ? '' : ` (--update takes them out of ${file})`}`,
  gone.map(describeKnown),
];

const withLines = (lists: readonly List[]): List[] => lists.filter(([, lines]) => lines.length > 0);

/** What needs attention, beside the faults. */
export function noticesOf({ unopened, problems, warnings, known }: SiteReport): List[] {
  return withLines([
    ['Could not be opened', unopened.map(describeLeftOut)],
    ['Problems', problems],
    ['Warnings', warnings],
    ...(known ? [goneList(known)] : []),
  ]);
}

/** What is only there to be looked up. */
export function appendicesOf({ known, pages, skipped }: SiteReport): List[] {
  return withLines([
    ['Known faults', known?.seen.map(describeKnown) ?? []],
    ['Known faults that this audit did not cover', known?.unchecked.map(describeKnown) ?? []],
    ['Audited', pages.map(({ name }) => name)],
    ['Skipped', skipped.map(describeLeftOut)],
  ]);
}

function tallyOf({ file, isUpdated, seen, added, gone, unchecked, updated }: KnownNews): string {
  if (isUpdated) return `Wrote ${file}: ${added.length} new, ${gone.length} gone, ${updated.length} in all.`;
  const rest = unchecked.length > 0 ? `, ${unchecked.length} not covered by this audit` : '';
  return `Known faults in ${file}: ${seen.length} seen, ${gone.length} gone${rest}.`;
}

export function footnotesOf({ skipped, unvisited, known }: SiteReport): string[] {
  return [
    ...(skipped.length > 0 ? [`Skipped: ${skipped.length}.`] : []),
    ...(unvisited > 0 ? [`The crawl reached its limit with ${counted(unvisited, 'link')} left.`] : []),
    ...(known ? [tallyOf(known)] : []),
  ];
}

const listText = ([title, lines]: List): string => `${title}:\n${indented(lines.join('\n'))}`;

/** For the audit of one screen. */
export const knownText = (known: KnownNews): string =>
  [...withLines([goneList(known)]).map(listText), tallyOf(known)].join('\n');

export function siteText(report: SiteReport): string {
  const faults = report.faults.map((fault) => {
    const names = firstLines(
      fault.pages.map(({ name }) => name),
      PAGES_SHOWN,
    );
    return indented(`${quoted(fault.element)}: ${fault.problem}\n  ${extentOf(fault)}: ${names.join(', ')}`);
  });
  return [headlineOf(report), ...faults, ...noticesOf(report).map(listText), ...footnotesOf(report)].join('\n');
}

/** With no secret or terminal code in any text. It must come before escaping, which would disguise a secret. */
export function printableReport({ log, faults, ...rest }: SiteReport): SiteReport {
  const cleaned = <T>(value: T): T =>
    JSON.parse(JSON.stringify(value), (_, each: unknown) => (typeof each === 'string' ? printable(each) : each)) as T;
  return { ...cleaned(rest), log, faults: faults.map(({ picture, ...fault }) => ({ ...cleaned(fault), picture })) };
}
