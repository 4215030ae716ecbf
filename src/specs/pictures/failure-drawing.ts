import type { Drawing } from '../drawing/drawing';
import { compose, inverse } from '../geometry/matrix';
import { cornersOf, fromRectangle, fromSize, stretchOver, type Parallelogram } from '../geometry/parallelogram';
import { boundsOf, grown, type Point, type Rectangle, type Size } from '../geometry/vector';
import { describeFinding, headlineOf } from '../judging/describe';
import type { Finding, Labelled } from '../judging/specification';
import { RULE_KINDS } from '../kinds';
import { SVG_NAMESPACE } from '../xml/parse-svg';
import { font, label, paint } from './annotations';
import { lines, pngUrl, polygon, tag, viewBox, type Markup } from './markup';
import { overshootMarks } from './overshoot-marks';
import { LABELS_ID } from './rule-marks';
import { inheritedFrom, safeContent } from './safe-copy';

const COLOURS = { broken: '#d1242f', measured: '#8250df', ink: '#1f2328', paper: '#f6f8fa' };
/** In multiples of the font size. */
const MIN_WIDTH = 40;
const MAX_CAPTIONED = 20;

const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** The screen, and as much around it as shows shapes that have strayed off it. */
function sceneOf(broken: readonly Finding[], viewport: Size): Rectangle {
  const clamp = (value: number, size: number): number => Math.min(Math.max(value, -size / 2), size * 2);
  const shapes = broken.flatMap(({ measured, boxes }) => [...measured, ...boxes].map(({ shape }) => shape));
  const corners = [fromSize(viewport), ...shapes].flatMap(cornersOf);
  return boundsOf(corners.map(({ x, y }) => ({ x: clamp(x, viewport.width), y: clamp(y, viewport.height) })));
}

function usersDrawing({ root, view }: Drawing, frames: readonly Parallelogram[], overScreenshot: boolean): Markup[] {
  // The drawing's own picture of the screen would hide the real one, and its labels would crowd ours.
  const content = safeContent(
    root,
    ({ name, attributes }) => !(overScreenshot && name === 'image') && attributes.id !== LABELS_ID,
  );
  const size = { width: view.width, height: view.height, viewBox: viewBox(view), overflow: 'visible' };
  return frames.map((frame) => {
    const { a, b, c, d, e, f } = compose(stretchOver(frame), inverse(stretchOver(fromSize(view))));
    const placed = { transform: `matrix(${[a, b, c, d, e, f].join(' ')})`, style: 'opacity:0.4' };
    return tag('g', placed, tag('svg', { ...inheritedFrom(root), ...size }, content));
  });
}

function labelBeside(
  { label: text, shape }: Labelled,
  side: 'above' | 'below',
  size: number,
  colour: string,
): Markup[] {
  if (!text) return [];
  const { x, y, height } = boundsOf(cornersOf(shape));
  const top = side === 'above' ? y - size * 1.5 : y + height + size * 0.15;
  return label(text, { x, y: top }, size, colour);
}

function withoutOutlineKind(ruleName: string): string {
  const kind = RULE_KINDS.find(({ name, followsOutline }) => followsOutline && ruleName.endsWith(`.${name}`));
  return kind ? ruleName.slice(0, ruleName.lastIndexOf('.')) : ruleName;
}

/** The labels of boxes along one artifact's outline would cover each other, so they share one. */
function sharingLabels(boxes: readonly Labelled[]): Labelled[] {
  const byPath = new Map<string, Labelled>();
  for (const box of boxes) {
    const path = withoutOutlineKind(box.label);
    const other = byPath.get(path);
    const shape = other && fromRectangle(boundsOf([box, other].flatMap((each) => cornersOf(each.shape))));
    byPath.set(path, shape ? { label: path, shape } : box);
  }
  return [...byPath.values()];
}

function captionOf(broken: readonly Finding[], viewport: Size, columns: number): string[] {
  const wrap = new RegExp(`\\S.{0,${columns - 2}}(?=\\s|$)|\\S{${columns - 1}}`, 'gu');
  const listed = broken.slice(0, MAX_CAPTIONED).flatMap((finding) => describeFinding(finding).match(wrap) ?? []);
  const more = broken.length > MAX_CAPTIONED ? [`and ${broken.length - MAX_CAPTIONED} more`] : [];
  return [headlineOf(broken, viewport), ...listed, ...more];
}

function captionLines(caption: readonly string[], { x, y }: Point, size: number): Markup[] {
  const headline = `${paint(COLOURS.broken)};${font(size, 700)};text-anchor:start`;
  const body = `${paint(COLOURS.ink)};${font(size, 400)};text-anchor:start`;
  return caption.map((text, index) =>
    tag('text', { x, y: y + (index + 0.5) * size * 1.5, style: index === 0 ? headline : body }, text),
  );
}

/** In viewport pixels, so a screenshot lines up whatever its pixel ratio. */
function drawFailure(broken: readonly Finding[], viewport: Size, screenshot?: Uint8Array): string {
  const size = Math.max(12, Math.round(Math.max(viewport.width, viewport.height) / 90));
  const scene = grown(sceneOf(broken, viewport), size * 3);
  const width = Math.max(scene.width, size * MIN_WIDTH);
  const caption = captionOf(broken, viewport, Math.floor((width - 2 * size) / (size * 0.56)));
  const page = {
    x: scene.x - (width - scene.width) / 2,
    y: scene.y,
    width,
    height: scene.height + (caption.length + 1) * size * 1.5,
  };
  const drawing = broken[0]?.backdrop?.drawing;
  const frames = distinct(broken.flatMap(({ backdrop }) => backdrop?.frame ?? []));
  const measured = distinct(broken.flatMap((finding) => finding.measured));
  const boxes = distinct(broken.flatMap((finding) => finding.boxes));
  const boxStyle = paint('none', COLOURS.broken, size / 5, `stroke-dasharray:${size / 2} ${size / 4}`);
  const measuredStyle = paint(COLOURS.measured, COLOURS.measured, size / 7, 'fill-opacity:0.22');

  const parts = [
    tag('title', {}, caption[0]),
    polygon(fromRectangle(page), { style: paint(COLOURS.paper) }),
    polygon(fromSize(viewport), { style: paint('#fff', '#8c959f', 1) }),
    screenshot && tag('image', { ...viewport, preserveAspectRatio: 'none', 'xlink:href': pngUrl(screenshot) }),
    drawing && usersDrawing(drawing, frames, !!screenshot),
    ...measured.map(({ shape }) => polygon(shape, { style: measuredStyle })),
    ...boxes.map(({ shape }) => polygon(shape, { style: boxStyle })),
    ...measured.map((each) => labelBeside(each, 'below', size, COLOURS.measured)),
    ...sharingLabels(boxes).map((each) => labelBeside(each, 'above', size, COLOURS.broken)),
    overshootMarks(broken, size, COLOURS.broken),
    ...captionLines(caption, { x: page.x + size, y: scene.y + scene.height }, size),
  ];
  const namespaces = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': 'http://www.w3.org/1999/xlink' };
  return `${tag('svg', { ...namespaces, width, height: page.height, viewBox: viewBox(page) }, lines(parts)).text}\n`;
}

/** One picture for each drawing with broken rules, since two drawings in one file would share ids and styles. */
export function drawFailures(broken: readonly Finding[], viewport: Size, screenshot?: Uint8Array): string[] {
  const drawings = new Set(broken.map(({ backdrop }) => backdrop?.drawing));
  return [...drawings].map((drawing) =>
    drawFailure(
      broken.filter(({ backdrop }) => backdrop?.drawing === drawing),
      viewport,
      screenshot,
    ),
  );
}
