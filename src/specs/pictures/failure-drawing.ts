import type { Drawing } from '../drawing/drawing';
import { compose, inverse } from '../../geometry/matrix';
import { fromRectangle, fromSize, stretchOver, type Parallelogram } from '../../geometry/parallelogram';
import { grown, type Point, type Rectangle, type Size } from '../../geometry/vector';
import { causesOf } from '../judging/causes';
import { firstCauses, headlineOf, type Cause } from '../judging/describe';
import { isBroken, type Finding } from '../judging/specification';
import { NAMESPACES } from '../../svg/xml/parse-svg';
import { font, paint } from './annotations';
import { COLOURS, distinct, failureMarks, pointedAt } from './failure-marks';
import { bandsShowing } from './failure-bands';
import { lines, pngUrl, polygon, tag, viewBox, type Markup } from '../../svg/markup';
import { Labels } from './labels';
import { LABELS_ID } from './rule-marks';
import { inheritedFrom, safeContent } from './safe-copy';

/** In multiples of the font size. */
const MIN_WIDTH = 40;
/** The causes that are marked in full, and listed in the caption. */
const MOST_MARKED = 8;
/** With more broken rules than this, the drawing's own boxes would bury the screenshot. */
const CROWD = 24;
const SCENE_ID = 'multibound-scene';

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

function captionOf(causes: readonly Cause[], viewport: Size, columns: number): string[] {
  const wrap = new RegExp(`\\S.{0,${columns - 2}}(?=\\s|$)|\\S{${columns - 1}}`, 'gu');
  const listed = firstCauses(causes, MOST_MARKED).flatMap((text) => text.match(wrap) ?? []);
  return [headlineOf(causes, viewport), ...listed];
}

function captionLines(caption: readonly string[], { x, y }: Point, size: number): Markup[] {
  const headline = `${paint(COLOURS.broken)};${font(size, 700)};text-anchor:start`;
  const body = `${paint(COLOURS.ink)};${font(size, 400)};text-anchor:start`;
  return caption.map((text, index) =>
    tag('text', { x, y: y + (index + 0.5) * size * 1.5, style: index === 0 ? headline : body }, text),
  );
}

/** Shows each band of the scene right below the one before. `bottom` is where the last one ends. */
function stacked(scene: Markup, bands: readonly Rectangle[], size: number): { parts: Markup[]; bottom: number } {
  const parts: Markup[] = [];
  const style = `${paint(COLOURS.ink)};${font(size, 600)};text-anchor:start`;
  let y = bands[0]!.y;
  for (const band of bands) {
    const isFirstScreen = band.y <= 0 && band.y + band.height > 0;
    if (band !== bands[0] || !isFirstScreen) {
      const place = `From ${Math.abs(Math.round(band.y))} px ${band.y > 0 ? 'below' : 'above'} the top of the screen:`;
      parts.push(tag('text', { x: band.x + size, y: y + size * 2, style }, place));
      y += size * 3;
    }
    const content = band === bands[0] ? scene : tag('use', { 'xlink:href': `#${SCENE_ID}` });
    parts.push(tag('svg', { ...band, y, viewBox: viewBox(band) }, content));
    y += band.height;
  }
  return { parts, bottom: y + size };
}

/** In viewport pixels, so a screenshot lines up whatever its pixel ratio. */
function drawFailure(findings: readonly Finding[], viewport: Size, screenshot?: Uint8Array): string {
  const size = Math.max(12, Math.round(Math.max(viewport.width, viewport.height) / 90));
  const broken = findings.filter(isBroken);
  const causes = causesOf(findings);
  const marked = causes.length <= MOST_MARKED + 1 ? causes : causes.slice(0, MOST_MARKED);
  const pointed = marked.flatMap(pointedAt);
  const drawing = screenshot && broken.length > CROWD ? undefined : broken[0]?.backdrop?.drawing;
  const frames = distinct(pointed.flatMap(({ backdrop }) => backdrop?.frame ?? []));
  const tight = bandsShowing(pointed, viewport, size * 3);
  const bands = tight.map((band) => grown(band, Math.max(0, size * MIN_WIDTH - band.width) / 2, 0));
  const layers = [
    polygon(fromSize(viewport), { style: paint('#fff', '#8c959f', 1) }),
    screenshot && tag('image', { ...viewport, preserveAspectRatio: 'none', 'xlink:href': pngUrl(screenshot) }),
    drawing && usersDrawing(drawing, frames, !!screenshot),
    ...failureMarks(marked, broken, size, new Labels(bands, size)),
  ];

  const { x, y, width } = bands[0]!;
  const { parts, bottom } = stacked(tag('g', { id: SCENE_ID }, lines(layers)), bands, size);
  const caption = captionOf(causes, viewport, Math.floor((width - 2 * size) / (size * 0.56)));
  const page = { x, y, width, height: bottom - y + (caption.length + 1) * size * 1.5 };
  const content = [
    tag('title', {}, caption[0]),
    polygon(fromRectangle(page), { style: paint(COLOURS.paper) }),
    ...parts,
    ...captionLines(caption, { x: x + size, y: bottom }, size),
  ];
  return `${tag('svg', { ...NAMESPACES, width, height: page.height, viewBox: viewBox(page) }, lines(content)).text}\n`;
}

/** One picture for each drawing with broken rules, since two drawings in one file would share ids and styles. */
export function drawFailures(findings: readonly Finding[], viewport: Size, screenshot?: Uint8Array): string[] {
  const drawingOf = ({ backdrop, trial }: Finding): Drawing | undefined => (backdrop ?? trial)?.drawing;
  const drawings = new Set(findings.filter(isBroken).map(drawingOf));
  return [...drawings].map((drawing) =>
    drawFailure(
      findings.filter((finding) => drawingOf(finding) === drawing),
      viewport,
      screenshot,
    ),
  );
}
