import type { Size } from '../geometry/vector';
import { counted, pixels, quoted, rounded } from '../../support/text';
import type { Finding } from './specification';

export const describeSize = ({ width, height }: Size): string => `${rounded(width)} by ${rounded(height)}`;

export const describeFinding = ({ artifact, requirement, problems }: Finding): string =>
  `${quoted(artifact)} breaks ${requirement}: ${problems.join('; ')}`;

export const headlineOf = (broken: readonly Finding[], viewport: Size): string =>
  `${counted(broken.length, 'layout failure')} at ${describeSize(viewport)}`;

export function describeFailure(broken: readonly Finding[], viewport: Size): string {
  return [`${headlineOf(broken, viewport)}:`, ...broken.map((finding) => `  ${describeFinding(finding)}`)].join('\n');
}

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
