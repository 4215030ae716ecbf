import { basename } from 'node:path';
import { causesOf } from '../specs/judging/causes';
import { describeCauses, describeFailure, type Cause } from '../specs/judging/describe';
import { isBroken, UNMARKED, type Finding, type ShapeSpecification } from '../specs/judging/specification';
import type { Layout } from '../specs/layout/layout';
import { drawFailures } from '../specs/pictures/failure-drawing';
import { shownPath } from '../support/files/find-file';
import { writeNewFile } from '../support/files/write-file';
import { redact } from '../support/secrets';
import { watchUntilGood } from './at-rest';
import type { Capturing, Measuring } from './roles';

export interface Judging {
  readonly tolerance: number;
  readonly timeout: number;
}

export interface Judgement {
  readonly layout: Layout;
  readonly findings: readonly Finding[];
  readonly neverRested?: boolean;
}

export interface FailureDrawing {
  readonly path: string;
  readonly svg: string;
}

export interface Failure {
  /** The first few causes, and where the rest is. */
  readonly message: string;
  /** A line for every broken rule, for the reports. */
  readonly fullMessage: string;
  readonly causes: readonly Cause[];
  readonly drawings: readonly FailureDrawing[];
  /** Of the file that lists every cause and rule, where `message` leaves some out. */
  readonly listPath?: string;
}

const CAUSES_SHOWN = 5;

function restless(artifacts: readonly string[], moving: string, timeout: number): Finding {
  const artifact = artifacts.slice(0, 3).join('", "') + (artifacts.length > 3 ? '", "…' : '');
  const problems = [`the screen did not come to rest within ${timeout} ms: ${moving}`];
  return { artifact, requirement: '“is at rest”', problems, ...UNMARKED };
}

/** With `retry` off, the first look at a resting screen decides, as it must in a sweep. */
export async function judgeAtRest(
  screen: Measuring,
  specification: ShapeSpecification,
  { tolerance, timeout }: Judging,
  retry = true,
): Promise<Judgement> {
  const { artifacts } = specification;
  const { layout, moving, outcome } = await watchUntilGood({
    artifacts,
    timeout,
    measure: (names) => screen.measure(names, undefined, specification.inquiry),
    judge: (seen) => specification.judge(seen, tolerance),
    mayPulse: specification.mayPulse,
    isGood: (findings) => !retry || !findings.some(isBroken),
  });
  if (!moving) return { layout, findings: outcome };
  const backdrop = outcome.find(isBroken)?.backdrop;
  return { layout, neverRested: true, findings: [...outcome, { ...restless(artifacts, moving, timeout), backdrop }] };
}

const redacted = (finding: Finding): Finding => ({
  ...finding,
  requirement: redact(finding.requirement),
  problems: finding.problems.map(redact),
});

/** Writes the failure drawings and says what to fix. `headline` replaces the list of causes. */
export function writeFailure(
  { layout: { viewport }, findings, neverRested }: Judgement,
  folder: string,
  title: string,
  screenshot?: Uint8Array,
  headline?: string,
): Failure {
  const safe = findings.map(redacted);
  const broken = safe.filter(isBroken);
  // That the screen never rested is the last finding, and may explain all the others.
  const causes = neverRested ? [...causesOf(safe.slice(-1)), ...causesOf(safe.slice(0, -1))] : causesOf(safe);
  const write = (extension: string, text: string): string => shownPath(writeNewFile(folder, title, extension, text));
  const drawings = drawFailures(safe, viewport, screenshot).map((svg) => ({ svg, path: write('.svg', svg) }));
  const paths = drawings.map(({ path }) => `Failure drawing: ${path}`);

  const everyCause = describeCauses(causes, viewport);
  const everyRule = headline ?? describeFailure(broken, viewport);
  const brief = headline ?? describeCauses(causes, viewport, CAUSES_SHOWN);
  const sumsUp = causes.some((cause) => new Set(cause.findings.map(({ artifact }) => artifact)).size > 1);
  const leavesOut = !headline && (sumsUp || brief !== everyCause);
  const listPath = leavesOut ? write('.txt', `${everyCause}\n\nRule by rule, ${everyRule}\n`) : undefined;
  return {
    message: [brief, ...paths, ...(listPath ? [`Every broken rule: ${listPath}`] : [])].join('\n'),
    fullMessage: [everyRule, ...paths].join('\n'),
    causes,
    drawings,
    listPath,
  };
}

/** A missing picture must not hide the failure that it was meant to show. */
export const screenshotOf = async (screen: Partial<Capturing>): Promise<Uint8Array | undefined> =>
  screen.screenshot?.().catch(() => undefined);

/** For a check that has no scenario to be named after. */
export const failureTitleOf = (drawingFile: string): string => basename(drawingFile).replace(/\.svgz?$/i, ' failure');
