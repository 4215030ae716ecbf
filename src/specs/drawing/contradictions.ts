import { groupByArtifact } from '../judging/rules';
import type { Drawing, Rule, Warning } from './drawing';

/** A share of the viewport: half a pixel at a width of 500. */
const ROUNDING = 1e-3;

/** An artifact covers at least its `inner`, so a rule that the `inner` itself breaks can never hold. */
function rulesOut(inner: Rule, other: Rule): boolean {
  const smallest = { state: 'seen', description: '', shape: inner.box, visible: inner.box } as const;
  return other.kind.margins(smallest, other.box).some(({ spare }) => spare < -ROUNDING);
}

/** Rules that no artifact could meet together. */
export function contradictionsIn({ file, rules }: Drawing): Warning[] {
  return groupByArtifact(rules).flatMap((group) => {
    const limits = group.filter(({ kind }) => kind.name !== 'inner');
    return group.flatMap((inner) => {
      const other = inner.kind.name === 'inner' && limits.find((limit) => rulesOut(inner, limit));
      if (!other) return [];
      const verb = other.kind.name === 'outer' ? 'cannot fit in' : 'overlaps';
      return {
        file,
        line: inner.line,
        message: `"${inner.name}" ${verb} "${other.name}" (line ${other.line}), so nothing can meet both`,
      };
    });
  });
}
