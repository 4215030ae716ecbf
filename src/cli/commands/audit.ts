import { Command } from 'commander';
import { join } from 'node:path';
import * as parse from '../arguments';
import { settingsFrom, type Settings } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import type { Client } from '../../contexts/target';
import { EXIT_CODES } from '../../runs/results/results';
import type { Excused } from '../../scene/faults';
import { judgeAtRest, type Judgement } from '../../screen/check-layout';
import { writeFailure } from '../../screen/failure';
import type { Resizing } from '../../screen/screen';
import { failureIn } from '../../screen/screenshots';
import { breakagesIn, type Breakage, type Widths } from '../../screen/sweep';
import { sweepScreen, type Swept } from '../../screen/sweep-screen';
import { describeSize } from '../../specs/judging/describe';
import { isSound } from '../../specs/judging/soundness';
import { isBroken, type ShapeSpecification } from '../../specs/judging/specification';
import { InputError } from '../../support/errors';
import { counted } from '../../support/text';
import { namesAScreen, onLiveScreen, withScreenFlags, type ScreenFlags } from '../live-screen';
import { complain, say, sayJson } from '../output';

export interface AuditFlags extends ScreenFlags {
  readonly widths?: Omit<Widths, 'step'>;
  readonly step?: number;
  readonly except?: string[];
  readonly config?: boolean;
  readonly out?: string;
  readonly json?: boolean;
}

interface Found extends Pick<Swept, 'failure'> {
  readonly breakages: readonly Breakage[];
  /** Reads on from "the layout is sound". */
  readonly where: string;
}

const PROGRESS_EVERY = 100;

async function atOneWidth(
  client: Client,
  specification: ShapeSpecification,
  settings: Settings,
  retries: boolean,
): Promise<Found> {
  const judgement = await judgeAtRest(client, specification, settings, retries);
  const { viewport } = judgement.layout;
  const ranges = [{ from: viewport.width, to: viewport.width }];
  const breakages = judgement.findings.filter(isBroken).map((worst) => ({ worst, worstAt: viewport.width, ranges }));
  const where = `at ${describeSize(viewport)}`;
  return { breakages, where, failure: await failureIn(client, specification, judgement) };
}

/** On standard error, so that the result can be piped. */
function progressReporter({ from, to }: Widths): (width: number, judgement: Judgement) => void {
  const faults = new Set<string>();
  let nextReport = from;
  return (width, { findings }) => {
    for (const { fault } of findings) if (fault) faults.add(fault.identity);
    if (width < nextReport) return;
    complain(`Width ${width} of ${from} to ${to}: ${counted(faults.size, 'fault')} so far`);
    nextReport = width + PROGRESS_EVERY;
  };
}

async function overWidths(
  client: Client,
  specification: ShapeSpecification,
  settings: Settings,
  widths: Widths,
): Promise<Found> {
  if (!client.resize) throw new InputError('This browser cannot be resized, so leave out --widths');
  const sweeping = { ...settings, widths, onJudged: progressReporter(widths) };
  const swept = await sweepScreen(client as Client & Resizing, specification, sweeping);
  const steps = widths.step > 1 ? ` in steps of ${widths.step}` : '';
  const where = `at every width from ${widths.from} to ${widths.to}${steps}`;
  return { breakages: breakagesIn(swept), failure: swept.failure, where };
}

export interface Audited {
  readonly passed: boolean;
  readonly message: string;
  readonly breakages: readonly Breakage[];
  readonly drawings: readonly string[];
  readonly excused: readonly Excused[];
}

/** Without `retries`, the first look at the resting page decides. */
export async function audit(flags: AuditFlags, { retries = true } = {}): Promise<Audited> {
  if (!namesAScreen(flags)) throw new InputError('Say which page to audit: --url URL, --probe URL or --godot DIR');
  if (flags.step && !flags.widths) throw new InputError('--step needs --widths');
  const configured = flags.config ? loadSettings() : settingsFrom({});
  const { viewport = configured.viewport, timeout = configured.forcedTimeout ?? configured.timeout } = flags;
  // As long as `record` waits, or it would be a skeleton that is found sound.
  const settings = { ...configured, viewport, timeout, requestWait: Math.max(timeout, configured.requestWait) };
  const sound = isSound(flags.except);
  const excused = new Map<string, Excused>();
  const specification: ShapeSpecification = {
    ...sound,
    inquiry: { audit: { except: flags.except ?? [], listsExcused: flags.json } },
    judge(layout, tolerance) {
      for (const each of layout.audit?.excused ?? []) excused.set(JSON.stringify(each), each);
      return sound.judge(layout, tolerance);
    },
  };

  const { breakages, failure, where } = await onLiveScreen(flags, settings, async (client) => {
    if (flags.except && !flags.config && !flags.testIdAttribute) await client.detectTestIdAttribute?.();
    if (!flags.widths) return atOneWidth(client, specification, settings, retries);
    return overWidths(client, specification, settings, { ...flags.widths, step: flags.step ?? 1 });
  });
  if (!failure)
    return {
      passed: true,
      message: `The layout is sound ${where}`,
      breakages,
      drawings: [],
      excused: [...excused.values()],
    };
  const folder = flags.out ?? join(settings.outputDir, 'failures');
  const { message, drawings } = writeFailure(failure, folder, 'audit');
  return {
    passed: false,
    message,
    breakages,
    drawings: drawings.map(({ path }) => path),
    excused: [...excused.values()],
  };
}

const asJson = ({ worst: { fault, artifact, problems }, worstAt, ranges }: Breakage): object => ({
  kind: fault?.kind ?? 'other',
  element: artifact,
  problem: problems.join('; '),
  widths: ranges,
  worstAt,
});

export const auditCommand = withScreenFlags(new Command('audit'))
  .description('find content that collides, is cut off or covered, or sticks out; needs no drawing')
  .option('--widths <from-to>', 'judge at each of these widths, such as 320-1400', parse.widths)
  .option('--step <px>', 'judge only every so many widths, and narrow down what changes (default: 1)', parse.count)
  .option('--except <name>', 'leave out an artifact and all that is in it; may be repeated', parse.repeated)
  .option('--config', "use the project's map of names, viewport and time-out")
  .option('--out <dir>', 'where failure drawings go (default: reports/failures)')
  .option('--json', 'print JSON')
  .action(async (flags: AuditFlags) => {
    const { passed, message, breakages, drawings, excused } = await audit(flags);
    process.exitCode = EXIT_CODES[passed ? 'passed' : 'failed'];
    if (flags.json) sayJson({ passed, faults: breakages.map(asJson), excused, drawings });
    else say(message);
  });
