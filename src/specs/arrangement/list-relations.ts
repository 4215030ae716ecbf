// Carries what is drawn of a list's first member over to every member.
import { addTo } from '../../support/add-to';
import type { Size } from '../../geometry/vector';
import { everyOf, isList, parseListName } from './list-names';
import type { Place } from './places';
import { isPair, type PairRelation, type Relation } from './relation';
import { sizeRelations } from './size-relations';

const SLACK = 4;

/** Among the first member and its parts. How they line up is left out, since it depends on each member's text. */
function sharedRelations(drawn: readonly Relation[], lists: ReadonlySet<string>): PairRelation[] {
  return drawn.filter(isPair).flatMap((relation) => {
    const [one, other] = [parseListName(relation.artifact), parseListName(relation.other)];
    const isInFirst = one?.which === 'first' && other?.which === 'first' && one.list === other.list;
    if (!isInFirst || relation.kind === 'aligned') return [];
    const shared = { ...relation, artifact: everyOf(relation.artifact)!, other: everyOf(relation.other)! };
    return lists.has(shared.artifact) && lists.has(shared.other) ? shared : [];
  });
}

/** The members that are drawn give the range of sizes. A part's width goes with its text, and so is left free. */
function memberSizes(list: Place, samples: readonly Place[], viewport: Size): Relation[] {
  const sizes = sizeRelations(list, samples, true, viewport);
  if (!parseListName(list.name)!.prefix) return sizes;
  return sizes.flatMap(({ size, ...rest }) =>
    rest.kind === 'at least' ? { ...rest, size: { ...size, width: Math.min(size.width, 1) } } : [],
  );
}

/** Members must not lie on each other. In a list as wide as its first member, they also keep to one column. */
function successionOf(list: Place, samples: readonly Place[]): PairRelation[] {
  const { prefix, list: name } = parseListName(list.name)!;
  if (prefix) return [];
  const pair = { artifact: list.name, other: `the ${name} before it`, line: list.line };
  const first = samples.find((sample) => parseListName(sample.name)!.which === 'first');
  const sides = ['left', 'right'] as const;
  const isColumn = first && sides.every((side) => Math.abs(first.box[side] - list.box[side]) <= 1);
  const apart: PairRelation = { kind: 'apart', ...pair, slack: SLACK, isSuccession: true };
  if (!isColumn) return [apart];
  const lines = ['left edge', 'horizontal centre', 'right edge'] as const;
  return [apart, { kind: 'aligned', ...pair, lines, slack: SLACK * 2, isSuccession: true }];
}

export function listRelations(places: readonly Place[], drawn: readonly Relation[], viewport: Size): Relation[] {
  const lists = places.filter(isList);
  const members = new Map<string | undefined, Place[]>();
  for (const place of places) if (!isList(place)) addTo(members, everyOf(place.name), place);
  const ofMembers = lists.flatMap((list) => {
    const samples = members.get(list.name) ?? [];
    return [...memberSizes(list, samples, viewport), ...successionOf(list, samples)];
  });
  return [...ofMembers, ...sharedRelations(drawn, new Set(lists.map(({ name }) => name)))];
}
