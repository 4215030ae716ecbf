import { minus, plus, times, type Point, type Vector } from '../../geometry/vector';
import { pointList, tag, type Markup } from '../../svg/markup';

/** Inline styles, so that a style sheet in the user's drawing does not repaint our marks. */
export const paint = (fill: string, stroke = 'none', width = 0, more = ''): string =>
  `fill:${fill};stroke:${stroke};stroke-width:${Number(width.toPrecision(3))}${more && `;${more}`}`;

export const font = (size: number, weight = 600): string =>
  `font-family:sans-serif;font-weight:${weight};font-size:${Number(size.toPrecision(3))}px`;

/** `direction` is a unit vector. */
export function arrowhead(tip: Point, direction: Vector, size: number, colour: string): Markup {
  const base = minus(tip, times(direction, size));
  const wing = times({ x: -direction.y, y: direction.x }, size * 0.6);
  return tag('polygon', { points: pointList([tip, plus(base, wing), minus(base, wing)]), style: paint(colour) });
}
