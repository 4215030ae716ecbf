import { cornersOf, type Parallelogram } from '../geometry/parallelogram';
import { boundsOf } from '../geometry/vector';

export const SIDES = ['left', 'top', 'right', 'bottom'] as const;

export type Side = (typeof SIDES)[number];

/** An upright box, by where its edges are. */
export type Box = Readonly<Record<Side, number>>;

export const boxWith = (edge: (side: Side) => number): Box => ({
  left: edge('left'),
  top: edge('top'),
  right: edge('right'),
  bottom: edge('bottom'),
});

/** 1 where moving the edge outwards makes its coordinate larger, and -1 where it makes it smaller. */
export const outwards = (side: Side): number => (side === 'right' || side === 'bottom' ? 1 : -1);

export function boxAround(shape: Parallelogram): Box {
  const { x, y, width, height } = boundsOf(cornersOf(shape));
  return { left: x, top: y, right: x + width, bottom: y + height };
}

export const widthOf = ({ left, right }: Box): number => right - left;
export const heightOf = ({ top, bottom }: Box): number => bottom - top;
export const areaOf = (box: Box): number => widthOf(box) * heightOf(box);

export const unionOf = (a: Box, b: Box): Box =>
  boxWith((side) => (outwards(side) > 0 ? Math.max : Math.min)(a[side], b[side]));

export const intersectionOf = (a: Box, b: Box): Box =>
  boxWith((side) => (outwards(side) > 0 ? Math.min : Math.max)(a[side], b[side]));

/** How far `box` sticks out of `around`, at its worst edge. It is 0 or less for a box that is inside. */
export const overhangOf = (box: Box, around: Box): number =>
  Math.max(...SIDES.map((side) => (box[side] - around[side]) * outwards(side)));

/** The shortest move that would part them. It is 0 or less for boxes that are apart. */
export const overlapOf = (a: Box, b: Box): number =>
  Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
