// The audit of one page, game or probe, which ends in a message and failure drawings.
import type { Client } from '../../contexts/target';
import { judgeAtRest, type Judgement } from '../../screen/check-layout';
import { writeFailure } from '../../screen/failure';
import { failureIn } from '../../screen/screenshots';
import { breakagesIn, type Breakage, type Widths } from '../../screen/sweep';
import { sweepScreen, type Swept } from '../../screen/sweep-screen';
import { isBroken } from '../../specs/judging/specification';
import { counted } from '../../support/text';
import { AuditLog } from './audit-log';
import { describeWhere, prepareClient, resizable, specificationOf, type AuditPlan } from './plan';

export interface Audited {
  readonly passed: boolean;
  readonly message: string;
  readonly breakages: readonly Breakage[];
  readonly drawings: readonly string[];
  readonly log: AuditLog;
}

export interface ScreenOptions {
  /** For the failure drawings. */
  readonly folder: string;
  /** Without them, the first look at the resting screen decides. */
  readonly retries: boolean;
  readonly onProgress: (line: string) => void;
}

interface Found extends Pick<Swept, 'failure'> {
  readonly breakages: readonly Breakage[];
  readonly where: string;
}

const PROGRESS_EVERY = 100;

export function breakagesAtOneWidth({ findings, layout }: Judgement): Breakage[] {
  const { width } = layout.viewport;
  return findings.filter(isBroken).map((worst) => ({ worst, worstAt: width, ranges: [{ from: width, to: width }] }));
}

async function atOneWidth(client: Client, plan: AuditPlan, log: AuditLog, retries: boolean): Promise<Found> {
  const specification = specificationOf(plan);
  const judgement = await judgeAtRest(client, specification, plan.settings, retries);
  log.note(judgement);
  return {
    breakages: breakagesAtOneWidth(judgement),
    where: describeWhere(plan, judgement.layout.viewport),
    failure: await failureIn(client, specification, judgement),
  };
}

async function overWidths(
  client: Client,
  plan: AuditPlan,
  widths: Widths,
  log: AuditLog,
  onProgress: ScreenOptions['onProgress'],
): Promise<Found> {
  const faults = new Set<string>();
  let nextReport = widths.from;
  function onJudged(width: number, judgement: Judgement): void {
    log.note(judgement);
    for (const { fault } of judgement.findings) if (fault) faults.add(fault.identity);
    if (width < nextReport) return;
    onProgress(`Width ${width} of ${widths.from} to ${widths.to}: ${counted(faults.size, 'fault')} so far`);
    nextReport = width + PROGRESS_EVERY;
  }
  const swept = await sweepScreen(resizable(client), specificationOf(plan), { ...plan.settings, widths, onJudged });
  return { breakages: breakagesIn(swept), failure: swept.failure, where: describeWhere(plan) };
}

export async function auditScreen(client: Client, plan: AuditPlan, options: ScreenOptions): Promise<Audited> {
  await prepareClient(client, plan);
  if (plan.detectsTestIds) await client.detectTestIdAttribute?.();
  const log = new AuditLog();
  const { breakages, failure, where } = plan.widths
    ? await overWidths(client, plan, plan.widths, log, options.onProgress)
    : await atOneWidth(client, plan, log, options.retries);
  if (!failure) {
    const but = log.sightings.length > 0 ? ', but for its known faults' : '';
    return { passed: true, message: `The layout is sound ${where}${but}`, breakages, drawings: [], log };
  }
  const { message, drawings } = writeFailure(failure, options.folder, 'audit');
  return { passed: false, message, breakages, drawings: drawings.map(({ path }) => path), log };
}
