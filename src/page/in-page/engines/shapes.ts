// The geometry that every adapter needs.
import { inverse, mapPoint, type Matrix } from '../../../geometry/matrix';
import { cornersOf, fromRectangle, hasArea, mapShape, type Parallelogram } from '../../../geometry/parallelogram';
import { commonPart, doOverlap, without, type Polygon } from '../../../geometry/polygon';
import { boundsOf, type Point, type Rectangle } from '../../../geometry/vector';
import { FAINTEST } from '../../../scene/placement';
import { LARGEST_COORDINATE } from '../../../scene/snapshot/parse';
import type { ProbeNode } from '../../../screen/probe/probe';

/** What one object paints, in its own coordinates. */
export interface Paint {
  readonly bounds: Rectangle;
  readonly isEmpty: boolean;
  readonly opaque?: Rectangle;
}

export interface Mask {
  /** What it lets through. Unless it `isExact`, that is only some part of the outline. */
  readonly outline: Polygon;
  /** It lets nothing through outside these. */
  readonly parts?: readonly Polygon[];
  readonly isExact: boolean;
  readonly isInverse: boolean;
}

export const NOWHERE: Parallelogram = fromRectangle({ x: 0, y: 0, width: 0, height: 0 });
const ROUND_CORNERS = 24;

/** An engine draws nothing at a place that is not a number. */
export function placed(rectangle: Rectangle, matrix: Matrix): Parallelogram {
  const shape = mapShape(matrix, fromRectangle(rectangle));
  const { origin, right, up } = shape;
  const sum =
    Math.abs(origin.x) + Math.abs(origin.y) + Math.abs(right.x) + Math.abs(right.y) + Math.abs(up.x) + Math.abs(up.y);
  return sum < LARGEST_COORDINATE ? shape : NOWHERE;
}

/** A part of a rectangle, which is given in shares of its width and height. */
export const partOf = ({ x, y, width, height }: Rectangle, part: Rectangle): Rectangle => ({
  x: x + part.x * width,
  y: y + part.y * height,
  width: part.width * width,
  height: part.height * height,
});

export const ellipseIn = ({ x, y, width, height }: Rectangle): Point[] =>
  Array.from({ length: ROUND_CORNERS }, (_, index) => {
    const angle = (2 * Math.PI * index) / ROUND_CORNERS;
    return { x: x + (width * (1 + Math.cos(angle))) / 2, y: y + (height * (1 + Math.sin(angle))) / 2 };
  });

/** Around all that the children paint, along the container's own axes, and within its mask. */
export function shapeAround(children: readonly ProbeNode[], matrix: Matrix, mask?: Polygon): Parallelogram {
  const toLocal = inverse(matrix);
  const corners: Point[] = [];
  for (const { shape, visible, opacity = 1, hiddenBecause } of children) {
    if (visible === false || opacity <= FAINTEST || hiddenBecause || !hasArea(shape as Parallelogram)) continue;
    const outline = cornersOf(shape as Parallelogram);
    for (const corner of mask ? commonPart(outline, mask) : outline) corners.push(mapPoint(toLocal, corner));
  }
  return corners.length > 0 ? placed(boundsOf(corners), matrix) : NOWHERE;
}

/** Whether it is opaque from edge to edge. */
export const isFilled = ({ bounds, opaque }: Paint): boolean =>
  opaque?.width === bounds.width && opaque.height === bounds.height;

/** A phrase that follows the word "it", if one of the masks cuts all of the shape out. */
export function whyCutOut(shape: Parallelogram, masks: readonly Mask[]): string | undefined {
  const cutsOut = ({ outline, isExact, isInverse }: Mask): boolean =>
    isInverse && isExact && without(cornersOf(shape), outline).length === 0;
  return masks.some(cutsOut) ? 'lies wholly in the hole of its mask' : undefined;
}

/** Hides what lies in the gaps of a mask that is made of several parts. */
export function withinParts(node: ProbeNode, parts: readonly Polygon[] | undefined): ProbeNode {
  if (!parts || node.hiddenBecause) return node;
  const children = node.children?.map((child) => withinParts(child, parts));
  const outline = cornersOf(node.shape as Parallelogram);
  const mayShow =
    (!node.group && parts.some((part) => doOverlap(outline, part))) || children?.some((child) => !child.hiddenBecause);
  return { ...node, children, hiddenBecause: mayShow ? undefined : 'is clipped away by its mask' };
}

/** A mask cuts the object itself, while `clips` cuts only a node's children. */
export function masked(node: ProbeNode, mask: Polygon, matrix: Matrix): ProbeNode {
  if (node.group) return { ...node, clips: mask, shape: shapeAround(node.children ?? [], matrix, mask) };
  return { group: true, clips: mask, shape: shapeAround([node], matrix, mask), children: [node] };
}
