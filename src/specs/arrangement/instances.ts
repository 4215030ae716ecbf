// Turns a relation about "every card" into relations about the cards that are on screen.
import { edgesAround, outwards, type Side } from '../../geometry/edges';
import { findArtifact } from '../../scene/find-artifact';
import type { Layout } from '../../scene/layout';
import type { ArrangedLayout } from './arranged-layout';
import { parseListName } from './list-names';
import { isPair, type Relation } from './relation';

const FACING_SIDES = { above: ['bottom', 'top'], 'left of': ['right', 'left'] } as const;

/** If the member that reaches furthest keeps clear of a neighbour, they all do. */
function furthest(names: readonly string[], side: Side, layout: Layout): string {
  if (names.length === 1) return names[0]!;
  const reaches = names.map((name) => {
    const found = findArtifact(layout, name);
    return { name, reach: found.state === 'seen' ? edgesAround(found.shape)[side] * outwards(side) : -Infinity };
  });
  return reaches.reduce((best, each) => (each.reach > best.reach ? each : best)).name;
}

/** What is scrolled out of the list's box is in the way of nothing outside it. */
function inView(names: readonly string[], layout: Layout): string[] {
  return names.filter((name) => {
    const found = findArtifact(layout, name);
    return found.state !== 'seen' || !found.isScrolledAway;
  });
}

export function instancesOf(relation: Relation, { layout, members }: ArrangedLayout): Relation[] {
  const all = members.get(relation.artifact)!;
  if (!isPair(relation)) return all.map((artifact) => ({ ...relation, artifact }));
  if (relation.isSuccession)
    return all.slice(1).map((artifact, index) => ({ ...relation, artifact, other: all[index]! }));

  const allOthers = members.get(relation.other)!;
  const [one, other] = [parseListName(relation.artifact), parseListName(relation.other)];
  const isWithinEachMember = one?.which === 'every' && other?.which === 'every' && one.list === other.list;
  if (isWithinEachMember) return all.map((artifact, index) => ({ ...relation, artifact, other: allOthers[index]! }));

  const [shown, others] = [inView(all, layout), inView(allOthers, layout)];
  if (shown.length === 0 || others.length === 0) return [];
  if (relation.kind === 'above' || relation.kind === 'left of') {
    const [end, start] = FACING_SIDES[relation.kind];
    return [{ ...relation, artifact: furthest(shown, end, layout), other: furthest(others, start, layout) }];
  }
  return shown.map((artifact) => ({ ...relation, artifact, other: others[0]! }));
}
