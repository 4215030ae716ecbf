import { cornersOf, type Parallelogram } from '../geometry/parallelogram';
import { boundsOf, type Size } from '../geometry/vector';
import { RULE_KINDS } from '../kinds';
import type { Seen } from '../layout/layout';
import { wordsOf } from '../../support/names';
import { SVG_NAMESPACE } from '../xml/parse-svg';
import { paint } from './annotations';
import { lines, pngUrl, polygon, tag, viewBox, type Markup } from './markup';
import { restyled } from './restyle';

/** Boxes around the artifact come first, so that in an editor they do not lie over those inside it. */
const KINDS_IN_DRAWING_ORDER = [
  ...RULE_KINDS.filter(({ arrows }) => arrows === 'inward'),
  ...RULE_KINDS.filter(({ arrows }) => arrows === 'outward'),
];

/** One segment, so that the key of one artifact never selects the rules of another. */
const keyFor = (artifact: string): string => wordsOf(artifact).replaceAll(' ', '-');

function ruleElement(name: string, box: Parallelogram): Markup {
  // The reader takes "cell-" off an id, and an id cannot hold just any character.
  const named = /^(?!cell-)\p{L}[\p{L}\p{N}.-]*$/u.test(name) ? { id: name } : { 'data-name': name };
  const style = paint('none', '#57606a', 0.5);
  const upright = Math.abs(box.right.y) + Math.abs(box.up.x) < 1e-6;
  return upright ? tag('rect', { ...named, ...boundsOf(cornersOf(box)), style }) : polygon(box, { ...named, style });
}

function rulesFor(name: string, artifact: Seen, margin: number): Markup[] {
  return KINDS_IN_DRAWING_ORDER.flatMap((kind) => {
    const box = kind.recordedBox?.(artifact, margin);
    return box ? ruleElement(`${keyFor(name)}.${kind.name}`, box) : [];
  });
}

/** Rules for each artifact, `margin` pixels from its edges, over the screenshot. */
export function firstDrawing(
  artifacts: ReadonlyMap<string, Seen>,
  viewport: Size,
  margin: number,
  screenshot?: Uint8Array,
): Buffer {
  const rules = [...artifacts].flatMap(([name, artifact]) => rulesFor(name, artifact, margin));
  const picture =
    screenshot &&
    tag('image', { ...viewport, opacity: 0.6, preserveAspectRatio: 'none', 'xlink:href': pngUrl(screenshot) });
  const root = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': 'http://www.w3.org/1999/xlink', ...viewport };
  const svg = tag('svg', { ...root, viewBox: viewBox({ x: 0, y: 0, ...viewport }) }, lines([picture, ...rules]));
  return restyled(Buffer.from(`${svg.text}\n`), 'the recorded drawing');
}
