import { fromRectangle, rectangleAround, type Parallelogram } from './parallelogram';
import { type Rectangle } from './vector';

/** An upright rectangle by where its edges are, as a browser's client rectangle gives it. */
export interface Edges {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export type Side = keyof Edges;

export const ACROSS: readonly Side[] = ['left', 'right'];
export const DOWN: readonly Side[] = ['top', 'bottom'];
export const SIDES: readonly Side[] = [...ACROSS, ...DOWN];

export const widthOf = ({ left, right }: Edges): number => right - left;
export const heightOf = ({ top, bottom }: Edges): number => bottom - top;
export const areaOf = (edges: Edges): number => Math.max(0, widthOf(edges)) * Math.max(0, heightOf(edges));

/** It is 0 or less for an intersection of rectangles that are apart. */
export const thicknessOf = (edges: Edges): number => Math.min(widthOf(edges), heightOf(edges));

export function edgesFrom({ x, y, width, height }: Rectangle): Edges {
  return { left: x, top: y, right: x + width, bottom: y + height };
}

export const edgesAround = (shape: Parallelogram): Edges => edgesFrom(rectangleAround(shape));

export const edgesWith = (edge: (side: Side) => number): Edges => ({
  left: edge('left'),
  top: edge('top'),
  right: edge('right'),
  bottom: edge('bottom'),
});

/** 1 where moving the edge outwards makes its coordinate larger, and -1 where it makes it smaller. */
export const outwards = (side: Side): number => (side === 'right' || side === 'bottom' ? 1 : -1);

export function rectangleFrom(edges: Edges): Rectangle {
  return { x: edges.left, y: edges.top, width: widthOf(edges), height: heightOf(edges) };
}

export const fromEdges = (edges: Edges): Parallelogram => fromRectangle(rectangleFrom(edges));

export function intersection(a: Edges, b: Edges): Edges {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function union(a: Edges, b: Edges): Edges {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export const movedDown = ({ left, top, right, bottom }: Edges, by: number): Edges => ({
  left,
  top: top + by,
  right,
  bottom: bottom + by,
});

export const overlaps = (a: Edges, b: Edges): boolean => thicknessOf(intersection(a, b)) > 0;

/** The shortest move that would part them. It is 0 or less for rectangles that are apart. */
export const overlapOf = (a: Edges, b: Edges): number =>
  Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);

/** From 0 to 1. */
export const shareInside = (part: Edges, box: Edges): number => areaOf(intersection(part, box)) / areaOf(part);

export interface Overhang {
  readonly side: Side;
  readonly amount: number;
}

export function overhangAt(side: Side, part: Edges, box: Edges): number {
  return side === 'left' || side === 'top' ? box[side] - part[side] : part[side] - box[side];
}

/** The side at which the part reaches furthest beyond the box. The amount is 0 or less if it stays inside. */
export function worstOverhang(part: Edges, box: Edges, sides = SIDES): Overhang {
  let worst: Overhang = { side: 'right', amount: -Infinity };
  for (const side of sides) {
    const amount = overhangAt(side, part, box);
    if (amount > worst.amount) worst = { side, amount };
  }
  return worst;
}

export const overhangOf = (part: Edges, box: Edges): number => worstOverhang(part, box).amount;
