// Where each artifact is, in the drawing's picture and on the screen.
import {
  areaOf,
  edgesAround,
  heightOf,
  intersection,
  overhangOf,
  overlaps,
  union,
  widthOf,
  type Edges,
} from '../../geometry/edges';
import { findArtifact } from '../../scene/find-artifact';
import type { Layout, Seen } from '../../scene/layout';
import { arrangedLayout } from '../arrangement/arranged-layout';
import { isList } from '../arrangement/list-names';
import { placesIn, type Place } from '../arrangement/places';
import type { Drawing } from '../drawing/drawing';
import { DEFAULT_MARGIN } from '../pictures/first-drawing';
import { snapped, widened } from './patch';

export interface Region {
  readonly place: Place;
  /** In the drawing's picture. */
  readonly drawn: Edges;
  /** The rest is there only if it is seen. */
  readonly shown?: Edges;
  readonly seen?: Seen;
}

export const placesOf = (drawing: Drawing): Place[] => placesIn(drawing.rules, drawing.view);

export function usualMarginOf(places: readonly Place[]): number {
  const margins = places.flatMap(({ margin }) => margin ?? []).sort((a, b) => a - b);
  return margins[Math.floor(margins.length / 2)] ?? DEFAULT_MARGIN;
}

/** An outer box also holds what is clipped away, and is the one that people widen, so the inner box tells more. */
const drawnEdgesOf = ({ box, least }: Place, margin: number): Edges =>
  least ? intersection(box, widened(least, margin)) : box;

export function regionsOn(measured: Layout, places: readonly Place[]): Region[] {
  const { layout, members } = arrangedLayout(
    measured,
    places.map(({ name }) => name),
  );
  const margin = usualMarginOf(places);
  const seenAs = (name: string): Seen[] => {
    // That one cannot be measured is an error only where it is to be compared.
    if (layout.candidates(name).some(({ state }) => state === 'unmeasurable')) return [];
    const found = findArtifact(layout, name);
    return found.state === 'seen' ? [found] : [];
  };
  return places.map((place) => {
    const all = members.get(place.name)!.flatMap(seenAs);
    const shown = all.length > 0 ? all.map(({ visible }) => edgesAround(visible)).reduce(union) : undefined;
    return { place, drawn: drawnEdgesOf(place, margin), shown, seen: isList(place) ? undefined : all[0] };
  });
}

const holds = (outer: Edges, inner: Edges): boolean => overhangOf(inner, outer) <= 1;

/** The others that lie in or across it, then or now. One that is left out of the check counts even if it fills it. */
export function intrudersOf(region: Region, all: readonly Region[], isExcepted: (other: Region) => boolean): Region[] {
  return all.filter((other) => {
    if (other === region || (isList(other.place) && !isExcepted(other))) return false;
    const meets = overlaps(other.drawn, region.drawn) || (!!other.shown && overlaps(other.shown, region.shown!));
    if (!meets) return false;
    if (isExcepted(other)) return !holds(other.drawn, region.drawn) || holds(region.drawn, other.drawn);
    // Of two that overlap, the smaller keeps what they share. If each left out the other, nobody would compare it.
    return areaOf(other.drawn) < areaOf(region.drawn) && !holds(other.drawn, region.drawn);
  });
}

/** The places between its inner and outer boxes where an artifact of its present size could have been. */
export function otherPlacesOf({ place, drawn, shown }: Region): Edges[] {
  const [width, height] = [widthOf(snapped(shown!)), heightOf(snapped(shown!))];
  const room = Math.min(
    2 * DEFAULT_MARGIN,
    Math.ceil(place.margin ?? Math.max(DEFAULT_MARGIN, ...Object.values(place.doubt))),
  );
  const [least, most] = [widened(drawn, -room), widened(drawn, room)];
  const places: Edges[] = [];
  for (let top = Math.round(most.top); top <= least.top; top++) {
    for (let left = Math.round(most.left); left <= least.left; left++) {
      const box = { left, top, right: left + width, bottom: top + height };
      if (holds(most, box) && holds(box, least)) places.push(box);
    }
  }
  return places;
}
