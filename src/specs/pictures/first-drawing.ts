import { wordsOf } from '../../support/names';
import { VIEWPORT_NAME } from '../drawing/rule-finder';
import { cornersOf, fromRectangle, fromSize, rectangleAround, type Parallelogram } from '../../geometry/parallelogram';
import { boundsOf, type Rectangle, type Size } from '../../geometry/vector';
import { RULE_KINDS } from '../kinds/index';
import type { Seen } from '../../scene/layout';
import { NAMESPACES } from '../../svg/xml/parse-svg';
import { paint } from './annotations';
import { lines, pngUrl, polygon, tag, viewBox, type Markup } from '../../svg/markup';
import { restyled } from './restyle';

export const DEFAULT_MARGIN = 8;
/** An update knows the screenshot by this, and leaves any other image alone. */
export const PICTURE_OPACITY = 0.6;

/** Boxes around the artifact come first, so that in an editor they do not lie over those inside it. */
const KINDS_IN_DRAWING_ORDER = [
  ...RULE_KINDS.filter(({ arrows }) => arrows === 'inward'),
  ...RULE_KINDS.filter(({ arrows }) => arrows === 'outward'),
];

/** One segment, so that the key of one artifact never selects the rules of another. */
export const keyFor = (artifact: string): string => wordsOf(artifact).replaceAll(' ', '-');

/** The reader takes "cell-" off an id, and an id cannot hold just any character. */
export const canBeId = (name: string): boolean => /^(?!cell-)\p{L}[\p{L}\p{N}.-]*$/u.test(name);

function ruleElement(name: string, box: Parallelogram): Markup {
  const named = canBeId(name) ? { id: name } : { 'data-name': name };
  const style = paint('none', '#57606a', 0.5);
  const upright = Math.abs(box.right.y) + Math.abs(box.up.x) < 1e-6;
  return upright ? tag('rect', { ...named, ...rectangleAround(box), style }) : polygon(box, { ...named, style });
}

export interface ToDraw extends Seen {
  /** It is the area that a list takes up, which no one item covers. */
  readonly isList?: boolean;
}

function rulesFor(name: string, artifact: ToDraw, margin: number): Markup[] {
  return KINDS_IN_DRAWING_ORDER.flatMap((kind) => {
    const box = artifact.isList && kind.isCoveredByArtifact ? undefined : kind.recordedBox?.(artifact, margin);
    return box ? ruleElement(`${keyFor(name)}.${kind.name}`, box) : [];
  });
}

/** The viewport, the picture, and every artifact that lies further up or down. */
function canvasFor(artifacts: Iterable<Seen>, viewport: Size, pictured: Rectangle): Rectangle {
  const shown = [fromSize(viewport), fromRectangle(pictured)].flatMap(cornersOf);
  const heights = [...artifacts].flatMap(({ visible }) => cornersOf(visible)).map(({ y }) => ({ x: 0, y }));
  const { x, y, width, height } = boundsOf([...shown, ...heights]);
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}

export const viewportFrame = (view: Rectangle, xmlns?: string): Markup =>
  tag('rect', { xmlns, id: VIEWPORT_NAME, ...view, style: paint('none', '#1f2328', Math.min(2, view.width / 100)) });

/** Rules for each artifact, `margin` pixels from its edges. `pictured` is the area that the screenshot shows. */
export function firstDrawing(
  artifacts: ReadonlyMap<string, ToDraw>,
  viewport: Size,
  margin: number,
  screenshot?: Uint8Array,
  pictured: Rectangle = { x: 0, y: 0, ...viewport },
): Buffer {
  const rules = [...artifacts].flatMap(([name, artifact]) => rulesFor(name, artifact, margin));
  const picture =
    screenshot &&
    tag('image', {
      ...pictured,
      opacity: PICTURE_OPACITY,
      preserveAspectRatio: 'none',
      'xlink:href': pngUrl(screenshot),
    });
  const canvas = canvasFor(artifacts.values(), viewport, pictured);
  const { width, height } = canvas;
  const showsMore = viewBox(canvas) !== viewBox({ x: 0, y: 0, ...viewport });
  const frame = showsMore && viewportFrame({ x: 0, y: 0, ...viewport });
  const root = { ...NAMESPACES, width, height };
  const svg = tag('svg', { ...root, viewBox: viewBox(canvas) }, lines([picture, frame, ...rules]));
  return restyled(Buffer.from(`${svg.text}\n`), 'the recorded drawing');
}
