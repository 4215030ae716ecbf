import { rectangleAround } from '../../geometry/parallelogram';
import { type Rectangle } from '../../geometry/vector';
import { lines, pngUrl, polygon, tag, viewBox } from '../../svg/markup';
import { SVG_NAMESPACE } from '../../svg/xml/parse-svg';
import type { Labelled } from '../judging/specification';
import { paint } from './annotations';
import { Labels } from './labels';

const COLOUR = '#0550ae';
const FONT_SIZE = 10;

/** Each name beside the outline of what it finds. `area` is what the screenshot shows. */
export function namesDrawing(named: readonly Labelled[], area: Rectangle, screenshot?: Uint8Array): Buffer {
  const labels = new Labels([area], FONT_SIZE);
  for (const { label, shape } of named) {
    const box = rectangleAround(shape);
    labels.add(label, { x: box.x, y: box.y - labels.sizeOf(label).height }, COLOUR, box);
  }
  const picture = screenshot && tag('image', { ...area, preserveAspectRatio: 'none', href: pngUrl(screenshot) });
  const outlines = named.map(({ shape }) => polygon(shape, { style: paint('none', COLOUR, 1) }));
  const root = { xmlns: SVG_NAMESPACE, width: area.width, height: area.height, viewBox: viewBox(area) };
  return Buffer.from(`${tag('svg', root, lines([picture, ...outlines, ...labels.markup.flat()])).text}\n`);
}
