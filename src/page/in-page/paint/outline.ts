import { mapPoint, type Matrix } from '../../../geometry/matrix';
import { cornersOf, fromRectangle, mapShape } from '../../../geometry/parallelogram';
import type { Polygon } from '../../../geometry/polygon';
import { type Rectangle, times, type Vector } from '../../../geometry/vector';
import { lengthsIn, resolveLength } from '../measure/boxes';

/** Each corner, with the direction of the box's middle from it, in the order of a walk around the box. */
const CORNERS = [
  { name: 'top-left', x: 1, y: 1 },
  { name: 'top-right', x: -1, y: 1 },
  { name: 'bottom-right', x: -1, y: -1 },
  { name: 'bottom-left', x: 1, y: -1 },
];
const ARC = [0, 1, 2, 3, 4].map((step) => (step * Math.PI) / 8);

/** A box with its corners rounded as its style says. */
export function outlineOf({ x, y, width, height }: Rectangle, style: CSSStyleDeclaration, matrix: Matrix): Polygon {
  if (style.borderRadius === '0px') return cornersOf(mapShape(matrix, fromRectangle({ x, y, width, height })));
  const radii = CORNERS.map(({ name }) => {
    const [across = '0', down = across] = lengthsIn(style.getPropertyValue(`border-${name}-radius`));
    return { x: resolveLength(across, width), y: resolveLength(down, height) };
  }) as [Vector, Vector, Vector, Vector];
  const [topLeft, topRight, bottomRight, bottomLeft] = radii;
  const widest = Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x);
  const highest = Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y);
  const scale = Math.min(1, width / widest, height / highest);

  return CORNERS.flatMap((inward, index) => {
    const corner = { x: inward.x > 0 ? x : x + width, y: inward.y > 0 ? y : y + height };
    const radius = times(radii[index]!, scale);
    const arc = ARC.map((angle) => ({
      x: corner.x + inward.x * radius.x * (1 - Math.cos(angle)),
      y: corner.y + inward.y * radius.y * (1 - Math.sin(angle)),
    }));
    return (index % 2 ? arc.reverse() : arc).map((point) => mapPoint(matrix, point));
  });
}
