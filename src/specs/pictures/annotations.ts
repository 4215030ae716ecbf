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

/** Roughly, since no font is at hand. */
export const widthOfText = (text: string, size: number): number => text.length * size * 0.62;

/** White text on a coloured tab, readable over any picture. `at` is its top left corner. */
export function label(text: string, at: Point, size: number, colour: string): Markup[] {
  const [width, height] = [widthOfText(text, size) + size * 0.6, size * 1.35];
  const style = `${paint('#fff')};${font(size)};text-anchor:middle`;
  return [
    tag('rect', { x: at.x, y: at.y, width, height, rx: size / 4, style: paint(colour) }),
    tag('text', { x: at.x + width / 2, y: at.y + size, style }, text),
  ];
}
