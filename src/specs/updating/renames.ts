// Finds the new name of an artifact that is missing, while another stands in its very place.
import type { Layout } from '../../scene/layout';
import { membersBehind } from '../../scene/lists';
import type { Drawing, Rule } from '../drawing/drawing';
import { conformsTo, groupByArtifact } from '../judging/rules';
import { isBroken } from '../judging/specification';
import { keyFor } from '../pictures/first-drawing';

export function missingArtifacts(rules: readonly Rule[], layout: Layout): Rule[][] {
  return groupByArtifact(rules).filter(([rule]) => membersBehind(layout, rule!.path).length === 0);
}

/** The layout must know all the `undrawn` names. Where two of them would do, neither is taken. */
export function findRenames(
  drawing: Drawing,
  missing: readonly (readonly Rule[])[],
  undrawn: readonly string[],
  layout: Layout,
  tolerance: number,
): Map<Rule, string> {
  const standsIn = (rules: readonly Rule[], artifact: string): boolean =>
    !conformsTo(drawing, rules, { artifact }).judge(layout, tolerance).some(isBroken);
  // Only a box that the artifact must cover says that it is the same size. Anything small fits an outer one.
  const pinned = missing.filter((rules) => rules.some(({ kind }) => kind.isCoveredByArtifact));
  const measurable = undrawn.filter((name) => layout.candidates(name).every(({ state }) => state !== 'unmeasurable'));
  const pairs = pinned.flatMap((rules) =>
    measurable.filter((name) => standsIn(rules, name)).map((name) => ({ rules, name })),
  );
  const sole = pairs.filter(
    (pair) => !pairs.some((other) => other !== pair && (other.rules === pair.rules || other.name === pair.name)),
  );
  return new Map(sole.flatMap(({ rules, name }) => rules.map((rule) => [rule, keyFor(name)] as const)));
}
