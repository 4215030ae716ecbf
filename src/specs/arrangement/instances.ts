// Turns a relation about "every card" into relations about the cards that are on screen.
import { findArtifact } from '../layout/find-artifact';
import type { Layout } from '../layout/layout';
import { boxAround, outwards, type Side } from './box';
import { parseListName } from './list-names';
import { isPair, type Relation } from './relation';

const FACING_SIDES = { above: ['bottom', 'top'], 'left of': ['right', 'left'] } as const;

/** If the member that reaches furthest keeps clear of a neighbour, they all do. */
function furthest(names: readonly string[], side: Side, layout: Layout): string {
  if (names.length === 1) return names[0]!;
  const reaches = names.map((name) => {
    const found = findArtifact(layout, name);
    return { name, reach: found.state === 'seen' ? boxAround(found.shape)[side] * outwards(side) : -Infinity };
  });
  return reaches.reduce((best, each) => (each.reach > best.reach ? each : best)).name;
}

export function instancesOf(relation: Relation, layout: Layout, membersOf: (name: string) => string[]): Relation[] {
  const members = membersOf(relation.artifact);
  if (!isPair(relation)) return members.map((artifact) => ({ ...relation, artifact }));
  if (relation.isSuccession) {
    return members.slice(1).map((artifact, index) => ({ ...relation, artifact, other: members[index]! }));
  }
  const others = membersOf(relation.other);
  const [one, other] = [parseListName(relation.artifact), parseListName(relation.other)];
  const isWithinEachMember = one?.which === 'every' && other?.which === 'every' && one.list === other.list;
  if (isWithinEachMember) return members.map((artifact, index) => ({ ...relation, artifact, other: others[index]! }));
  if (relation.kind === 'above' || relation.kind === 'left of') {
    const [end, start] = FACING_SIDES[relation.kind];
    return [{ ...relation, artifact: furthest(members, end, layout), other: furthest(others, start, layout) }];
  }
  return members.map((artifact) => ({ ...relation, artifact, other: others[0]! }));
}
