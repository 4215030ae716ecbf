import { edgesAround, type Side } from '../../geometry/edges';
import type { Size } from '../../geometry/vector';
import type { Seen } from '../../scene/layout';
import type { Place } from './places';

/** In pixels: what another font may change. */
const DRIFT = 16;

/**
 * What is fixed is excused from keeping clear of the page that moves under it. A drawing does not say what was fixed,
 * so the excuse is only for an artifact that is still where it is drawn, from one side of the viewport or the other.
 */
export function isFixedElsewhere(seen: Seen, place: Place, drawn: Size, actual: Size): boolean {
  if (!seen.details?.flow?.isFixed) return false;
  const box = edgesAround(seen.shape);
  const keeps = (side: Side, growth: number): boolean => {
    const [shift, room] = [box[side] - place.box[side], DRIFT + place.doubt[side]];
    return shift >= Math.min(0, growth) - room && shift <= Math.max(0, growth) + room;
  };
  const [wider, taller] = [actual.width - drawn.width, actual.height - drawn.height];
  const isInPlace =
    (keeps('left', wider) || keeps('right', wider)) && (keeps('top', taller) || keeps('bottom', taller));
  return !isInPlace;
}

export function asIfNotFixed(seen: Seen): Seen {
  const flow = seen.details?.flow;
  return flow ? { ...seen, details: { ...seen.details, flow: { ...flow, isFixed: false } } } : seen;
}
