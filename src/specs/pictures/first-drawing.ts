import { shrunkClearOf } from '../geometry/clip';
import {
  cornersOf,
  edgesOf,
  fromRectangle,
  mapShape,
  stretchOver,
  type Parallelogram,
} from '../geometry/parallelogram';
import { boundsOf, grown, type Size } from '../geometry/vector';
import type { Seen } from '../layout/layout';
import { wordsOf } from '../../support/names';
import { SVG_NAMESPACE } from '../xml/parse-svg';
import { paint } from './annotations';
import { lines, pngUrl, polygon, tag, viewBox, type Markup } from './markup';
import { restyled } from './restyle';

/** The shape with each edge moved outwards. Moved inwards, it keeps a third of its size. */
function offset(shape: Parallelogram, distance: number): Parallelogram {
  const [top, right, bottom, left] = edgesOf(shape).map((edge) => edge.offset) as [number, number, number, number];
  const share = (thickness: number): number => Math.max(distance / thickness, -1 / 3);
  const unitSquare = grown({ x: 0, y: 0, width: 1, height: 1 }, share(left + right), share(top + bottom));
  return mapShape(stretchOver(shape), fromRectangle(unitSquare));
}

/** One segment, so that the key of one artifact never selects the rules of another. */
const keyFor = (artifact: string): string => wordsOf(artifact).replaceAll(' ', '-');

function ruleElement(name: string, box: Parallelogram): Markup {
  // The reader takes "cell-" off an id, and an id cannot hold just any character.
  const named = /^(?!cell-)\p{L}[\p{L}\p{N}.-]*$/u.test(name) ? { id: name } : { 'data-name': name };
  const style = paint('none', '#57606a', 0.5);
  const upright = Math.abs(box.right.y) + Math.abs(box.up.x) < 1e-6;
  return upright ? tag('rect', { ...named, ...boundsOf(cornersOf(box)), style }) : polygon(box, { ...named, style });
}

/** An `inner` and an `outer` for each artifact, `margin` pixels from its edges, over the screenshot. */
export function firstDrawing(
  artifacts: ReadonlyMap<string, Seen>,
  viewport: Size,
  margin: number,
  screenshot?: Uint8Array,
): Buffer {
  const rules = [...artifacts].flatMap(([name, { shape, visible, cuts = [] }]) => [
    ruleElement(`${keyFor(name)}.outer`, offset(shape, margin)),
    ruleElement(`${keyFor(name)}.inner`, shrunkClearOf(cuts, offset(visible, -margin), visible)),
  ]);
  const picture =
    screenshot &&
    tag('image', { ...viewport, opacity: 0.6, preserveAspectRatio: 'none', 'xlink:href': pngUrl(screenshot) });
  const root = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': 'http://www.w3.org/1999/xlink', ...viewport };
  const svg = tag('svg', { ...root, viewBox: viewBox({ x: 0, y: 0, ...viewport }) }, lines([picture, ...rules]));
  return restyled(Buffer.from(`${svg.text}\n`), 'the recorded drawing');
}
