// Reads a drawing as relations between its artifacts.
import { groupBy } from '../../support/add-to';
import { wordsOf } from '../../support/names';
import type { Drawing, Rule } from '../drawing/drawing';
import type { Size } from '../../geometry/vector';
import { refuseNameless } from '../judging/rules';
import { containersOf } from './containers';
import { isList, parseListName } from './list-names';
import { listRelations } from './list-relations';
import { insideRelation, relationsAmong } from './pair-relations';
import { drawnViewportOf, placesIn, type Place } from './places';
import type { Relation } from './relation';
import { sizeRelations } from './size-relations';

export interface Arrangement {
  /** The size of screen that the relations' pixels are for. */
  readonly viewport: Size;
  /** Each must be seen. */
  readonly artifacts: readonly string[];
  readonly relations: readonly Relation[];
  /** Where each is drawn. */
  readonly places: ReadonlyMap<string, Place>;
  /** The name of the artifact around each one that has any. */
  readonly containers: ReadonlyMap<string, string>;
  /** Those that do not outline an artifact, such as `avoid`. They hold as they are drawn. */
  readonly fixedRules: readonly Rule[];
}

/** "title in every card" only says that each card has a title like the first one's. Its box means nothing more. */
const isPartOfEvery = (place: Place): boolean => isList(place) && !!parseListName(place.name)!.prefix;

/** The box of a list groups what lies in it, but is no artifact that could hold anything. */
function holderOf(place: Place, containers: ReadonlyMap<Place, Place>): Place | undefined {
  const container = containers.get(place);
  return container && isList(container) ? holderOf(container, containers) : container;
}

export function arrangementOf(drawing: Drawing, rules: readonly Rule[] = drawing.rules): Arrangement {
  refuseNameless(drawing, rules);
  const viewport = drawnViewportOf(drawing);
  const all = placesIn(rules, viewport);
  const places = all.filter((place) => !isPartOfEvery(place));
  const containers = containersOf(places);

  const siblings = groupBy(places, (place) => containers.get(place));

  const holders = new Map<string, string>();
  const ofEach = places.flatMap((place): Relation[] => {
    const holder = holderOf(place, containers);
    if (holder) holders.set(place.name, holder.name);
    const inside = holder && insideRelation(place, holder);
    const holdsOthers = siblings.has(place) || !!inside?.isEitherWay;
    const sizes = isList(place) ? [] : sizeRelations(place, [place], holdsOthers, viewport);
    return inside ? [inside, ...sizes] : sizes;
  });
  const drawn = [...ofEach, ...[...siblings.values()].flatMap(relationsAmong)];
  return {
    viewport,
    artifacts: [...new Set(rules.map(({ path }) => wordsOf(path)))],
    relations: [...drawn, ...listRelations(all, drawn, viewport)].sort((a, b) => a.line - b.line),
    places: new Map(all.map((place) => [place.name, place])),
    containers: holders,
    fixedRules: rules.filter(({ kind }) => !kind.followsOutline),
  };
}
