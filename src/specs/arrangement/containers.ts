import { areaOf, heightOf, overhangOf, widthOf } from '../../geometry/edges';
import { middleOf, SpatialIndex } from '../../geometry/spatial-index';
import { isRough, type Place } from './places';

/** In pixels. Borders and line heights stick out a little, and a hand is less exact still. */
const OVERHANG = { exact: 3, rough: 16 };

export function liesIn(place: Place, around: Place): boolean {
  const most = isRough(place) || isRough(around) ? OVERHANG.rough : OVERHANG.exact;
  return overhangOf(place.box, around.box) <= Math.min(most, widthOf(place.box) / 4, heightOf(place.box) / 4);
}

/** The smallest place around each one that has any. Of two that are the same, the one drawn first holds the other. */
export function containersOf(places: readonly Place[]): Map<Place, Place> {
  const largestFirst = [...places].sort((a, b) => Math.round(areaOf(b.box)) - Math.round(areaOf(a.box)));
  const rank = new Map(largestFirst.map((place, index) => [place, index]));
  // The corners of a turned box's bounds are not part of it.
  const upright = new SpatialIndex(
    largestFirst.filter(({ isUpright }) => isUpright),
    ({ box }) => box,
  );
  const containers = new Map<Place, Place>();
  for (const place of largestFirst) {
    const holdsIt = (each: Place): boolean => rank.get(each)! < rank.get(place)! && liesIn(place, each);
    const smallest = upright.touching(middleOf(place.box)).findLast(holdsIt);
    if (smallest) containers.set(place, smallest);
  }
  return containers;
}
