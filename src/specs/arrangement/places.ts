// Where a drawing shows each artifact to be, in pixels.
import { wordsOf } from '../../support/names';
import type { Drawing, Rule } from '../drawing/drawing';
import {
  edgesAround,
  edgesWith,
  intersection,
  outwards,
  SIDES,
  union,
  type Edges,
  type Side,
} from '../../geometry/edges';
import { scaling } from '../../geometry/matrix';
import { mapShape, isUpright } from '../../geometry/parallelogram';
import type { Size } from '../../geometry/vector';
import { groupByArtifact } from '../judging/rules';
import { inner as innerKind } from '../kinds/inner';
import { outer as outerKind } from '../kinds/outer';

export interface Place {
  readonly name: string;
  readonly line: number;
  /** The best guess at the artifact's own edges. */
  readonly box: Edges;
  /** How far each real edge may be from that guess. */
  readonly doubt: Edges;
  /** The least and the most that the drawing lets it take up. A drawing made by hand may give only one of them. */
  readonly least?: Edges;
  readonly most?: Edges;
  /** Its room on every side, where that is the same all round, as in a recording. */
  readonly margin?: number;
  readonly isUpright: boolean;
}

/** What a drawing stands for when its units are plainly not pixels. */
const USUAL_SCREEN = { width: 1280, height: 720 };
const NO_DOUBT = edgesWith(() => 0);
/** Editors round coordinates. */
const ROUNDING = 0.1;
const OPPOSITE = { left: 'right', right: 'left', top: 'bottom', bottom: 'top' } as const;

export function drawnViewportOf({ view: { width, height } }: Drawing): Size {
  return width >= 300 && width <= 4096 && height >= 300 ? { width, height } : USUAL_SCREEN;
}

/** Halfway between the two. A recorded `inner` keeps a third of a small artifact, so that is never exceeded. */
function between(inner: Edges, outer: Edges): Edges {
  return edgesWith((side) => {
    const room = (outer[side] - inner[side]) * outwards(side);
    const length = Math.abs(inner[side] - inner[OPPOSITE[side]]);
    return inner[side] + Math.min(room / 2, length) * outwards(side);
  });
}

function fromBoth(inner: Edges, outer: Edges): Pick<Place, 'box' | 'doubt' | 'least' | 'most' | 'margin'> {
  const box = between(inner, outer);
  const roomAt = (side: Side): number => Math.abs(outer[side] - box[side]);
  const margins = SIDES.map(roomAt);
  const isEven = Math.max(...margins) - Math.min(...margins) <= ROUNDING;
  if (isEven) return { box, doubt: NO_DOUBT, least: box, most: box, margin: margins[0] };
  return { box, doubt: edgesWith(roomAt), least: inner, most: outer };
}

function placeFrom(rules: readonly Rule[], viewport: Size): Place | undefined {
  const shapeOf = ({ box }: Rule) => mapShape(scaling(viewport.width, viewport.height), box);
  const [inners, outers] = [innerKind, outerKind].map((wanted) => rules.filter(({ kind }) => kind === wanted));
  const joined = (some: readonly Rule[], join: typeof union): Edges | undefined =>
    some.length > 0 ? some.map((rule) => edgesAround(shapeOf(rule))).reduce(join) : undefined;
  const [inner, outer] = [joined(inners!, union), joined(outers!, intersection)];
  const only = inner ?? outer;
  if (!only) return undefined;
  const areUpright = [...inners!, ...outers!].map(shapeOf).every(isUpright);
  const edges = inner && outer ? fromBoth(inner, outer) : { box: only, doubt: NO_DOUBT, least: inner, most: outer };
  return { name: wordsOf(rules[0]!.path), line: rules[0]!.line, isUpright: areUpright, ...edges };
}

/** A lone box is taken to keep the same distance from its artifact as the drawing's pairs do. */
function withUsualMargin(place: Place, margin: number): Place {
  if (place.least && place.most) return place;
  const { box } = place;
  const moved = edgesWith((side) => {
    const inwards = Math.min(margin, Math.abs(box[side] - box[OPPOSITE[side]]) * 0.45);
    return box[side] + (place.most ? -inwards : margin) * outwards(side);
  });
  return { ...place, box: moved, doubt: edgesWith((side) => Math.abs(moved[side] - box[side])) };
}

/** An artifact that only has a box to avoid has no place. */
export function placesIn(rules: readonly Rule[], viewport: Size): Place[] {
  const places = groupByArtifact(rules).flatMap((group) => placeFrom(group, viewport) ?? []);
  const margins = places.flatMap(({ margin }) => margin ?? []).sort((a, b) => a - b);
  const usual = margins[Math.floor(margins.length / 2)] ?? 0;
  return places.map((place) => withUsualMargin(place, usual));
}

export const isRough = ({ least, most }: Place): boolean => !least || !most;
