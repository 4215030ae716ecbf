// What the drawing says about two places that are near each other.
import { edgesWith, heightOf, overhangOf, overlapOf, widthOf, type Edges, type Side } from '../../geometry/edges';
import type { Alignment } from '../judging/relations';
import { liesIn } from './containers';
import { isList } from './list-names';
import { SIDEWAYS, DOWNWARDS, neighboursAlong, type Axis, type Neighbours } from './neighbours';
import { isRough, type Place } from './places';
import type { PairRelation } from './relation';

/** In pixels: what another font or a border may change. */
const SLACK = 4;
/** Lines are clear when they are this close in the drawing, and broken when they are that far apart on screen. */
const LINES = { drawnWithin: 0.5, slack: 8 };
/** Any further apart, and edges may line up by chance. */
const NEAR = 48;
/** The least gap between columns. */
const GUTTER = 16;

/** A small artifact gets less, or it could lie on its neighbour. */
const slackFor = (...lengths: number[]): number => Math.min(SLACK, ...lengths.map((length) => length / 4));

const worstOf = (doubt: Edges): number => Math.max(...Object.values(doubt));

const about = (place: Place, other: Place) => ({ artifact: place.name, other: other.name, line: place.line });

export function insideRelation(place: Place, container: Place): PairRelation {
  const largest = edgesWith((side) => place.doubt[side] + container.doubt[side]);
  const drawnOverhang = Math.max(0, overhangOf(place.box, container.box));
  const slack = SLACK + drawnOverhang + worstOf(largest);
  return { kind: 'inside', ...about(place, container), slack, isEitherWay: liesIn(container, place) };
}

function orderRelation({ before, after, gap }: Neighbours, axis: Axis): PairRelation {
  const { start, end } = axis;
  const lengths = [before, after].map(({ box }) => box[end] - box[start]);
  const slack = slackFor(...lengths) + Math.max(0, before.doubt[end] + after.doubt[start] - gap);
  return { kind: axis === DOWNWARDS ? 'above' : 'left of', ...about(before, after), slack };
}

function alignmentRelations({ before, after, gap }: Neighbours, axis: Axis): PairRelation[] {
  if (gap > NEAR || isRough(before) || isRough(after)) return [];
  const { from, to } = axis;
  const offsetAt = (side: Side): number => after.box[side] - before.box[side];
  const offsets: [Alignment, number][] = [
    [`${from} edge`, offsetAt(from)],
    [axis === DOWNWARDS ? 'horizontal centre' : 'vertical centre', (offsetAt(from) + offsetAt(to)) / 2],
    [`${to} edge`, offsetAt(to)],
  ];
  // Columns of text end level only by chance.
  const isClear = offsets.some(([line, offset]) => line !== 'bottom edge' && Math.abs(offset) <= LINES.drawnWithin);
  if (!isClear) return [];
  const lines = offsets
    .filter(([, offset]) => Math.abs(offset) <= SLACK)
    .sort(([, a], [, b]) => Math.round(Math.abs(a)) - Math.round(Math.abs(b)))
    .map(([line]) => line);
  const doubts = [before, after].map(({ doubt }) => Math.max(doubt[from], doubt[to]));
  return [{ kind: 'aligned', ...about(after, before), lines, slack: LINES.slack + doubts[0]! + doubts[1]! }];
}

/** Two that start at much the same height, one well to the side of the other, are in columns, which must not merge. */
function columnRelations(place: Place, other: Place): PairRelation[] {
  const [left, right] = place.box.left < other.box.left ? [place, other] : [other, place];
  const gap = right.box.left - left.box.right;
  const isInColumns = gap >= GUTTER && place.box.top - other.box.bottom <= NEAR;
  if (!isInColumns) return [];
  const slack = Math.min(widthOf(left.box), widthOf(right.box)) / 2 + left.doubt.right + right.doubt.left;
  return [{ kind: 'left of', ...about(left, right), slack }];
}

/** Places that follow each other from the top down, and lie corner to corner. Which is higher may well change. */
function apartRelations(places: readonly Place[], related: readonly Neighbours[]): PairRelation[] {
  const pairs = new Set(related.flatMap(({ before: a, after: b }) => [`${a.name}\n${b.name}`, `${b.name}\n${a.name}`]));
  const inOrder = places.filter((place) => !isList(place)).sort((a, b) => a.box.top - b.box.top);
  return inOrder.slice(1).flatMap((place, index): PairRelation[] => {
    const other = inOrder[index]!;
    if (pairs.has(`${place.name}\n${other.name}`) || overlapOf(place.box, other.box) > 0) return [];
    const lengths = [place, other].flatMap(({ box }) => [widthOf(box), heightOf(box)]);
    const slack = slackFor(...lengths) + worstOf(place.doubt) + worstOf(other.doubt);
    const apart: PairRelation = { kind: 'apart', ...about(place, other), slack };
    return [apart, ...columnRelations(place, other)];
  });
}

/** Of the places in one container. */
export function relationsAmong(places: readonly Place[]): PairRelation[] {
  const [stacked, inRows] = [neighboursAlong(DOWNWARDS, places), neighboursAlong(SIDEWAYS, places)];
  return [
    ...stacked.flatMap((pair) => [orderRelation(pair, DOWNWARDS), ...alignmentRelations(pair, DOWNWARDS)]),
    ...inRows.flatMap((pair) => [orderRelation(pair, SIDEWAYS), ...alignmentRelations(pair, SIDEWAYS)]),
    ...apartRelations(places, [...stacked, ...inRows]),
  ];
}
