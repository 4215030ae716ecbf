import { basename } from 'node:path';
import { describeFailure } from '../specs/judging/describe';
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
  readonly message: string;
  readonly drawings: readonly FailureDrawing[];
}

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

/** Writes the failure drawings and says what to fix. `headline` replaces the list of broken rules. */
export function writeFailure(
  { layout, findings }: Judgement,
  folder: string,
  title: string,
  screenshot?: Uint8Array,
  headline?: string,
): Failure {
  const broken = findings.filter(isBroken).map((finding) => ({
    ...finding,
    requirement: redact(finding.requirement),
    problems: finding.problems.map(redact),
  }));
  const drawings = drawFailures(broken, layout.viewport, screenshot).map((svg) => ({
    svg,
    path: shownPath(writeNewFile(folder, title, '.svg', svg)),
  }));
  const paths = drawings.map(({ path }) => `Failure drawing: ${path}`);
  return { message: [headline ?? describeFailure(broken, layout.viewport), ...paths].join('\n'), drawings };
}

/** A missing picture must not hide the failure that it was meant to show. */
export const screenshotOf = async (screen: Partial<Capturing>): Promise<Uint8Array | undefined> =>
  screen.screenshot?.().catch(() => undefined);

/** For a check that has no scenario to be named after. */
export const failureTitleOf = (drawingFile: string): string => basename(drawingFile).replace(/\.svgz?$/i, ' failure');
