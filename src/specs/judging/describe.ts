import type { Size, Vector } from '../../geometry/vector';
import { counted, firstLines, pixels, quoted, rounded } from '../../support/text';
import type { Finding } from './specification';

/** What one line of a failure tells of. */
export interface Cause {
  readonly text: string;
  /** The broken findings that it accounts for. The first is the one to point at. */
  readonly findings: readonly Finding[];
  /** For artifacts that moved together. */
  readonly move?: Vector;
}

export const describeSize = ({ width, height }: Size): string => `${rounded(width)} by ${rounded(height)}`;

export const describeFinding = ({ artifact, requirement, problems }: Finding): string =>
  `${quoted(artifact)} breaks ${requirement}: ${problems.join('; ')}`;

const failuresAt = (count: number, viewport: Size): string =>
  `${counted(count, 'layout failure')} at ${describeSize(viewport)}`;

const listing = (headline: string, lines: readonly string[]): string =>
  [`${headline}:`, ...lines.map((line) => `  ${line}`)].join('\n');

/** A line for every broken rule. */
export const describeFailure = (broken: readonly Finding[], viewport: Size): string =>
  listing(failuresAt(broken.length, viewport), broken.map(describeFinding));

export function headlineOf(causes: readonly Cause[], viewport: Size): string {
  const rules = causes.reduce((sum, { findings }) => sum + findings.length, 0);
  return failuresAt(causes.length, viewport) + (rules > causes.length ? ` (${rules} broken rules)` : '');
}

/** A line for each of the first causes, and a count of the rest. */
export function firstCauses(causes: readonly Cause[], most: number): string[] {
  const lines = causes.map(({ text }) => text);
  return firstLines(lines, most);
}

export const describeCauses = (causes: readonly Cause[], viewport: Size, most = Infinity): string =>
  listing(headlineOf(causes, viewport), firstCauses(causes, most));

export interface Slack {
  readonly artifact: string;
  readonly requirement: string;
  readonly spare: number;
}

/** The room that each requirement that holds has left. */
export function slackOf(findings: readonly Finding[]): Slack[] {
  return findings.flatMap(({ artifact, requirement, spare, problems }) =>
    spare === undefined || problems.length > 0 ? [] : { artifact, requirement, spare: rounded(spare) },
  );
}

/** Tightest first. A requirement that was judged several times shows its worst. */
export function describeSlack(slack: readonly Slack[]): string {
  const worst = new Map<string, number>();
  for (const { artifact, requirement, spare } of [...slack].sort((a, b) => a.spare - b.spare)) {
    const subject = `${quoted(artifact)} in ${requirement}`;
    if (!worst.has(subject)) worst.set(subject, spare);
  }
  const lines = [...worst].map(([subject, spare]) => `${pixels(spare).padStart(12)}  ${subject}`);
  return ['Pixels to spare, tightest first:', ...lines].join('\n');
}
