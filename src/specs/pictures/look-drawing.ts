// The failure drawing of a look: each artifact as it was, beside how it is.
import { heightOf, intersection, rectangleFrom, widthOf, type Edges } from '../../geometry/edges';
import { counted, quoted } from '../../support/text';
import { lines, pngUrl, tag, viewBox, type Markup } from '../../svg/markup';
import { NAMESPACES } from '../../svg/xml/parse-svg';
import type { Finding, LookView } from '../judging/specification';
import { font, paint } from './annotations';
import { COLOURS } from './failure-marks';

const MOST_DRAWN = 12;
const PANEL = { width: 560, height: 360 };
const GAP = 20;
const LINE = 22;
const WIDTH = 2 * PANEL.width + 3 * GAP;
const COLUMNS = 130;
const LARGEST_ZOOM = 3;

const label = (text: string, x: number, y: number, colour: string, weight: number): Markup =>
  tag('text', { x, y, style: `${paint(colour)};${font(14, weight)};text-anchor:start` }, text);

/** Of a tall artifact, only the stretch where it has changed. */
function partToShow({ area, box, marked }: LookView, other: LookView): Edges {
  const most = Math.round(Math.max(PANEL.height, (PANEL.height * widthOf(area)) / PANEL.width));
  const changedAt = marked[0]?.top ?? (other.marked[0]?.top ?? other.box.top) - other.box.top + box.top;
  const top = Math.round(Math.max(area.top, Math.min(changedAt - most / 3, area.bottom - most)));
  return intersection(area, { ...area, top, bottom: top + most });
}

function panel(view: LookView, part: Edges, x: number, y: number, zoom: number): Markup {
  const shown = rectangleFrom(part);
  const outline = (edges: Edges, colour: string, width: number): Markup =>
    tag('rect', { ...rectangleFrom(edges), style: paint('none', colour, width / zoom) });
  return tag(
    'svg',
    { x, y, width: shown.width * zoom, height: shown.height * zoom, viewBox: viewBox(shown) },
    tag('image', { ...shown, 'xlink:href': pngUrl(view.pngOf(part)) }),
    outline(part, '#8c959f', 2),
    view.marked.map((edges) => outline(edges, COLOURS.broken, 2)),
  );
}

/** Takes the findings that have `looks`. */
export function drawLooks(findings: readonly Finding[]): string {
  const more = findings.length > MOST_DRAWN ? `. These are the first ${MOST_DRAWN}` : '';
  const headline = `The look of ${counted(findings.length, 'artifact')} has changed${more}`;
  const parts = [label(headline, GAP, GAP + LINE / 2, COLOURS.broken, 700)];
  let y = GAP + LINE;
  for (const { artifact, problems, looks } of findings.slice(0, MOST_DRAWN)) {
    const { before, after } = looks!;
    const caption = `${quoted(artifact)}: ${problems.join('; ')}`.match(new RegExp(`.{1,${COLUMNS}}`, 'gu'))!;
    for (const text of caption) parts.push(label(text, GAP, (y += LINE), COLOURS.ink, 700));
    const [was, is] = [partToShow(before, after), partToShow(after, before)];
    const [width, height] = [Math.max(widthOf(was), widthOf(is)), Math.max(heightOf(was), heightOf(is))];
    const zoom = Math.min(LARGEST_ZOOM, PANEL.width / width, PANEL.height / height);
    const right = PANEL.width + 2 * GAP;
    y += LINE;
    parts.push(label('Before', GAP, y, COLOURS.ink, 400), label('After', right, y, COLOURS.ink, 400));
    y += LINE / 2;
    parts.push(panel(before, was, GAP, y, zoom), panel(after, is, right, y, zoom));
    y += height * zoom + GAP / 2;
  }
  const page = { x: 0, y: 0, width: WIDTH, height: Math.ceil(y + GAP) };
  const root = { ...NAMESPACES, viewBox: viewBox(page) };
  const content = [tag('title', {}, headline), tag('rect', { ...page, style: paint(COLOURS.paper) }), ...parts];
  return `${tag('svg', { ...root, width: page.width, height: page.height }, lines(content)).text}\n`;
}
