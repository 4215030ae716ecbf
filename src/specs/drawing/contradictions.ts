import { groupByArtifact } from '../judging/rules';
import type { Drawing, Rule, Warning } from './drawing';

/** A share of the viewport: half a pixel at a width of 500. */
const ROUNDING = 1e-3;

/** An artifact is at least as large as a box that it covers, so a rule that this box breaks can never hold. */
function rulesOut(covered: Rule, other: Rule): boolean {
  const smallest = { state: 'seen', description: '', shape: covered.box, visible: covered.box } as const;
  return other.kind.margins(smallest, other.box).some(({ spare }) => spare < -ROUNDING);
}

function contradictionsAmong(rules: readonly Rule[], file: string): Warning[] {
  const limits = rules.filter(({ kind }) => kind.contradiction);
  const warnings: Warning[] = [];
  for (const covered of rules.filter(({ kind }) => kind.isCoveredByArtifact)) {
    const limit = limits.find((each) => rulesOut(covered, each));
    if (!limit) continue;
    const conflict = `"${covered.name}" ${limit.kind.contradiction} "${limit.name}" (line ${limit.line})`;
    warnings.push({ file, line: covered.line, message: `${conflict}, so nothing can meet both` });
  }
  return warnings;
}

/** Rules that no artifact could meet together. */
export function contradictionsIn({ file, rules }: Drawing): Warning[] {
  return groupByArtifact(rules).flatMap((group) => contradictionsAmong(group, file));
}
