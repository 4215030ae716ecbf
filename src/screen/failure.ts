// Turns a judgement with broken findings into a message and files.
import { basename } from 'node:path';
import { causesOf } from '../specs/judging/causes';
import { describeCauses, describeFailure, type Cause } from '../specs/judging/describe';
import { isBroken, type Finding } from '../specs/judging/specification';
import { drawFailures } from '../specs/pictures/failure-drawing';
import { drawLooks } from '../specs/pictures/look-drawing';
import { shownPath } from '../support/files/find-file';
import { writeNewFile } from '../support/files/write-file';
import { redact } from '../support/secrets';
import type { Judgement } from './check-layout';
import type { Shot } from './screenshots';

export interface FailedJudgement extends Judgement {
  /** By default, all findings are drawn together, with no screenshot. */
  readonly shots?: readonly Shot[];
  /** Replaces the list of causes. */
  readonly headline?: string;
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

const redacted = (finding: Finding): Finding => ({
  ...finding,
  requirement: redact(finding.requirement),
  problems: finding.problems.map(redact),
});

function causesIn({ findings, neverRested }: Judgement): Cause[] {
  // That the screen never rested is the last finding, and may explain all the others.
  return neverRested ? [...causesOf(findings.slice(-1)), ...causesOf(findings.slice(0, -1))] : causesOf(findings);
}

function draw({ findings, layout, screenshot }: Shot): string[] {
  const all = findings.map(redacted);
  const [ofLooks, others] = [all.filter(({ looks }) => looks), all.filter(({ looks }) => !looks)];
  return [...(ofLooks.length > 0 ? [drawLooks(ofLooks)] : []), ...drawFailures(others, layout.viewport, screenshot)];
}

/** Writes the failure drawings and says what to fix. */
export function writeFailure(failed: FailedJudgement, folder: string, title: string): Failure {
  const { viewport } = failed.layout;
  const headline = failed.headline && redact(failed.headline);
  const findings = failed.findings.map(redacted);
  const causes = causesIn({ ...failed, findings });
  const write = (extension: string, text: string): string =>
    shownPath(writeNewFile(folder, redact(title), extension, text));
  const drawings = (failed.shots ?? [failed]).flatMap(draw).map((svg) => ({ svg, path: write('.svg', svg) }));
  const paths = drawings.map(({ path }) => `Failure drawing: ${path}`);

  const everyCause = describeCauses(causes, viewport);
  const everyRule = headline ?? describeFailure(findings.filter(isBroken), viewport);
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

/** For a check that has no scenario to be named after. */
export const failureTitleOf = (drawingFile: string): string => basename(drawingFile).replace(/\.svgz?$/i, ' failure');
