import { Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as parse from '../arguments';
import { settingsFrom } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import type { AuditLog } from '../../runs/audit/audit-log';
import { auditScreen, type Audited } from '../../runs/audit/audit-screen';
import { auditSite } from '../../runs/audit/audit-site';
import { widthsOf } from '../../runs/audit/merge-faults';
import type { AuditPlan } from '../../runs/audit/plan';
import { clearAuditReports, writeAuditReports } from '../../runs/audit/reports';
import { knownText, outcomeOfSite, siteText, type KnownNews } from '../../runs/audit/summary';
import { reviewKnown } from '../../runs/audit/update-known';
import { EXIT_CODES } from '../../runs/results/results';
import type { Breakage, Widths } from '../../screen/sweep';
import { checkTextChanges } from '../../screen/text-changes';
import { isSound } from '../../specs/judging/soundness';
import { readKnownFaults, writeKnownFaults } from '../../specs/known/known-file';
import { InputError } from '../../support/errors';
import { shownPath } from '../../support/files/find-file';
import { kindFor, namesAScreen, onLiveScreen, warnOfRedirect, withScreenFlags, type ScreenFlags } from '../live-screen';
import { complain, say, sayJson } from '../output';

export type { Audited };

export interface AuditFlags extends ScreenFlags {
  readonly widths?: Omit<Widths, 'step'>;
  readonly step?: number;
  readonly except?: string[];
  readonly longerText?: number;
  readonly textSize?: number;
  readonly textSpacing?: boolean;
  readonly crawl?: number;
  readonly storybook?: boolean;
  readonly known?: string;
  readonly update?: boolean;
  readonly config?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

function planFrom(flags: AuditFlags): AuditPlan {
  if (!namesAScreen(flags)) throw new InputError('Say which page to audit: --url URL, --probe URL or --godot DIR');
  if (flags.step && !flags.widths) throw new InputError('--step needs --widths');
  const configured = flags.config ? loadSettings() : settingsFrom({});
  const { viewport = configured.viewport, timeout = configured.forcedTimeout ?? configured.timeout } = flags;
  const {
    except = [],
    known: knownFaults = configured.knownFaults,
    testIdAttribute = configured.testIdAttribute,
  } = flags;
  if (flags.known === '' || (flags.update && !knownFaults))
    throw new InputError('Name the file of known faults, as in --known known-faults.json');
  const textChanges = { longer: flags.longerText, size: flags.textSize, spaced: flags.textSpacing };
  checkTextChanges(textChanges);
  // As long as `record` waits, or it would be a skeleton that is found sound.
  const requestWait = Math.max(timeout, configured.requestWait);
  return {
    settings: { ...configured, viewport, timeout, requestWait, testIdAttribute, knownFaults },
    widths: flags.widths && { ...flags.widths, step: flags.step ?? 1 },
    soundness: isSound(except),
    except,
    textChanges,
    detectsTestIds: except.length > 0 && !flags.config && !flags.testIdAttribute,
    listsExcused: !!flags.json,
    known: knownFaults && (!flags.update || existsSync(knownFaults)) ? readKnownFaults(knownFaults) : [],
  };
}

/** Without `retries`, the first look at the resting page decides. */
export async function audit(flags: AuditFlags, { retries = true } = {}, plan = planFrom(flags)): Promise<Audited> {
  const options = { retries, folder: flags.out ?? join(plan.settings.outputDir, 'failures'), onProgress: complain };
  return onLiveScreen(flags, plan.settings, async (client) => {
    const audited = await auditScreen(client, plan, options);
    await warnOfRedirect(client, flags, 'audited');
    return audited;
  });
}

function settleKnown(log: AuditLog, plan: AuditPlan, isUpdated = false): KnownNews | undefined {
  const path = plan.settings.knownFaults;
  if (!path) return undefined;
  const review = reviewKnown(log, plan);
  if (isUpdated) writeKnownFaults(path, review.updated);
  return { ...review, file: shownPath(path), isUpdated };
}

const knownAsJson = (news: KnownNews | undefined): object | undefined =>
  news && { seen: news.seen, gone: news.gone, unchecked: news.unchecked };

const asJson = ({ worst: { fault, artifact, problems }, worstAt, ranges }: Breakage): object => ({
  kind: fault?.kind ?? 'other',
  element: artifact,
  problem: problems.join('; '),
  widths: ranges,
  worstAt,
});

async function auditOne(flags: AuditFlags): Promise<void> {
  const plan = planFrom(flags);
  const { message, breakages, drawings, log, ...audited } = await audit(flags, {}, plan);
  const known = settleKnown(log, plan, flags.update);
  const isAllAccepted = !!flags.update && breakages.length > 0 && breakages.every(({ worst }) => worst.fault);
  const passed = audited.passed || (isAllAccepted && log.unjudgedPages.length === 0);
  process.exitCode = EXIT_CODES[passed ? 'passed' : 'failed'];
  if (flags.json)
    sayJson({ passed, faults: breakages.map(asJson), excused: log.excused, drawings, known: knownAsJson(known) });
  else say(known ? `${message}\n${knownText(known)}` : message);
}

async function auditMany(flags: AuditFlags, urls: readonly string[]): Promise<void> {
  const plan = planFrom(flags);
  const folder = flags.out ?? plan.settings.outputDir;
  clearAuditReports(folder);
  const { crawl, storybook } = flags;
  const audited = await auditSite(plan, { urls, crawl, storybook, kind: kindFor(flags), onProgress: complain });
  const report = { ...audited, known: settleKnown(audited.log, plan, flags.update) };
  const { pictures, ...reports } = writeAuditReports(report, folder);
  const outcome = outcomeOfSite(report);
  process.exitCode = EXIT_CODES[outcome];
  if (!flags.json) return say(`${siteText(report)}\nReport: ${reports.html}`);
  const { faults, log, known, ...lists } = report;
  sayJson({
    passed: outcome === 'passed',
    outcome,
    faults: faults.map((fault, index) => ({ ...fault, widths: widthsOf(fault), picture: pictures[index] })),
    excused: log.excused,
    drawings: pictures.filter(Boolean),
    ...lists,
    known: knownAsJson(known),
    reports,
  });
}

const NO_PAGES = ['probe', 'godot'];

export const auditCommand = withScreenFlags(new Command('audit'), new Option('--url <url...>', 'the pages to open'))
  .description('find content that collides, is cut off or covered, or sticks out; needs no drawing')
  .addOption(
    new Option('--crawl <pages>', 'follow links on the same origin, up to so many pages in all')
      .argParser(parse.count)
      .conflicts(NO_PAGES),
  )
  .addOption(new Option('--storybook', 'audit every story of the Storybook at --url').conflicts([...NO_PAGES, 'crawl']))
  .option('--widths <from-to>', 'judge at each of these widths, such as 320-1400', parse.widths)
  .option('--step <px>', 'judge only every so many widths, and narrow down what changes (default: 1)', parse.count)
  .option('--longer-text <percent>', 'make text so much longer, as a translation would be: 40', parse.perCent)
  .option('--text-size <percent>', 'enlarge text to this size, as in WCAG 1.4.4: 200', parse.perCent)
  .option('--text-spacing', 'space text out, as in WCAG 1.4.12')
  .option('--except <name>', 'leave out an artifact and all that is in it; may be repeated', parse.repeated)
  .option('--known <file>', 'accept the faults in this file, and fail only for new ones')
  .option('--update', 'write the faults that are found to that file')
  .option('--config', "use the project's map of names, viewport, time-out and known faults")
  .option(
    '--out <dir>',
    'where failure drawings go (default: reports/failures), or the reports of many pages (reports)',
  )
  .option('--json', 'print JSON')
  .action(({ url: urls = [], ...rest }: Omit<AuditFlags, 'url'> & { readonly url?: string[] }) => {
    const flags = { ...rest, url: urls[0] };
    return urls.length > 1 || flags.crawl || flags.storybook ? auditMany(flags, urls) : auditOne(flags);
  });
