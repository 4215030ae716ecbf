// Which parts of a page a failure drawing shows.
import { goalOf } from '../../geometry/margins';
import { cornersOf, fromSize } from '../../geometry/parallelogram';
import { boundsOf, grown, type Point, type Rectangle, type Size } from '../../geometry/vector';
import type { Finding } from '../judging/specification';

/** Around a fault off the first screen, as a share of the viewport's height: enough to tell where it is. */
const CONTEXT = 0.3;

const shapesOf = ({ measured, boxes }: Finding): Point[][] =>
  [...measured, ...boxes].map(({ shape }) => cornersOf(shape));

/** The heights that must show. Of a shape that is taller than the screen, only its top and what must move. */
function spansOf(finding: Finding, viewport: Size): Rectangle[] {
  const ends = finding.overshoots.flatMap((margin) => [margin.at, goalOf(margin)]);
  const isTall = ({ height }: Rectangle): boolean => height > viewport.height * 1.5;
  const shapes = shapesOf(finding).map(boundsOf);
  return [
    ...shapes.map((each) => (isTall(each) ? { ...each, height: 0 } : each)),
    ...ends.map((end) => boundsOf([end])),
  ];
}

/** Bands of the page from top to bottom, all of one width. A fault far below the fold gets a band of its own. */
export function bandsShowing(findings: readonly Finding[], viewport: Size, padding: number): Rectangle[] {
  const corners = [...cornersOf(fromSize(viewport)), ...findings.flatMap(shapesOf).flat()];
  const clamped = corners.map(({ x }) => ({ x: Math.min(Math.max(x, -viewport.width / 2), viewport.width * 2), y: 0 }));
  const { x, width } = boundsOf(clamped.filter((corner) => Number.isFinite(corner.x)));

  const isOnFirstScreen = ({ y, height }: Rectangle): boolean => y < viewport.height && y + height >= 0;
  const spans = findings
    .flatMap((finding) => spansOf(finding, viewport))
    .filter(({ y, height }) => Number.isFinite(y + height));
  const wanted = spans.map((span) => (isOnFirstScreen(span) ? span : grown(span, 0, viewport.height * CONTEXT)));
  if (spans.length === 0 || spans.some(isOnFirstScreen)) wanted.push({ x: 0, y: 0, ...viewport });

  const bands: { y: number; bottom: number }[] = [];
  for (const { y, height } of wanted.sort((a, b) => a.y - b.y)) {
    const last = bands.at(-1);
    if (last && y <= last.bottom + viewport.height / 2) last.bottom = Math.max(last.bottom, y + height);
    else bands.push({ y, bottom: y + height });
  }
  return bands.map(({ y, bottom }) => grown({ x, y, width, height: bottom - y }, padding));
}
