import { cornersOf, fromCorners, fromRectangle, type Parallelogram } from '../geometry/parallelogram';
import { boundsOf, lengthOf, minus, plus, type Point } from '../geometry/vector';
import type { SvgElement } from './xml/parse-svg';
import { Refusal } from './xml/refusal';
import type { Drawn } from './drawn';
import type { Lengths } from './lengths';
import { numbersIn } from './numbers';
import { boxOfOutline } from './path-box';
import { outlinesOf, type Segment } from './path-outline';

export function pointsOf({ attributes: { points = '' }, line }: SvgElement): Point[] {
  const numbers = numbersIn(points);
  if (!numbers) throw new Refusal(line, 'its points hold something that is not a finite number');
  const pairs: Point[] = [];
  for (let index = 0; index + 1 < numbers.length; index += 2) {
    pairs.push({ x: numbers[index]!, y: numbers[index + 1]! });
  }
  return pairs;
}

function outlinesOfPath({ attributes: { d = '' }, line }: SvgElement): Segment[][] {
  const outlines = outlinesOf(d);
  if (!outlines) throw new Refusal(line, 'its path data is not valid, or holds a number that is not finite');
  return outlines;
}

const isPolygon = ({ name }: SvgElement): boolean => name === 'polygon' || name === 'polyline';

/** The box that an element draws, in its own coordinates. */
export function boxOf(drawn: Drawn, lengths: Lengths): Parallelogram | undefined {
  const { element } = drawn;
  if (element.name === 'rect') {
    const [x, y] = [lengths.of(drawn, 'x', 'width'), lengths.of(drawn, 'y', 'height')];
    const [width, height] = [lengths.of(drawn, 'width', 'width'), lengths.of(drawn, 'height', 'height')];
    return fromRectangle({ x, y, width: Math.max(width, 0), height: Math.max(height, 0) });
  }
  if (isPolygon(element)) {
    const [p, q, r] = pointsOf(element);
    if (!p || !q || !r) throw new Refusal(element.line, 'it has fewer than three points');
    return fromCorners(p, q, r);
  }
  const [outline, another] = element.name === 'path' ? outlinesOfPath(element) : [];
  return outline && !another ? boxOfOutline(outline) : undefined;
}

/** Whether a polygon looks like something other than the parallelogram that it is read as. */
export function hasStrayFourthCorner(element: SvgElement): boolean {
  const [p, q, r, s] = isPolygon(element) ? pointsOf(element) : [];
  if (!p || !q || !r || !s) return false;
  const expected = plus(p, minus(r, q));
  const diagonal = lengthOf(minus(r, p));
  return lengthOf(minus(s, expected)) > 0.002 * diagonal;
}

/** Points with the same bounds as the element's fill. Undefined where that would take fonts or curve fitting. */
export function extentOf(drawn: Drawn, lengths: Lengths): Point[] | undefined {
  const { element } = drawn;
  if (isPolygon(element)) return pointsOf(element);
  if (element.name !== 'path') {
    const box = boxOf(drawn, lengths);
    return box && cornersOf(box);
  }
  const segments = outlinesOfPath(element).flat();
  const ends = segments.map((segment) => segment[0]!);
  const [tight, loose] = [boundsOf(ends), boundsOf(segments.flat())];
  return loose.width + loose.height <= (tight.width + tight.height) * (1 + 1e-4) ? ends : undefined;
}
