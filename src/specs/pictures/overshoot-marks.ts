import { goalOf, type Margin } from '../../geometry/margins';
import { centreOf, rectangleAround } from '../../geometry/parallelogram';
import { boundsOf, dot, minus, plus, times, unit, type Point } from '../../geometry/vector';
import type { Cause } from '../judging/describe';
import { describeShift } from '../judging/describe-move';
import type { Finding } from '../judging/specification';
import { pixels, rounded } from '../../support/text';
import { arrowhead, paint } from './annotations';
import type { Labels } from './labels';
import { pointList, tag, type Markup } from '../../svg/markup';

/** The label goes at whichever end of the arrow is further from the artifact, so that it hides none of it. */
function mark(margin: Margin, centre: Point, size: number, colour: string, labels: Labels): Markup[] {
  const { at, towards, spare } = margin;
  const text = pixels(-spare);
  const { width, height } = labels.sizeOf(text);
  // Above and below, it also leaves room for the label with the name.
  const clearance = Math.abs(towards.x) * width * 0.5 + Math.abs(towards.y) * height * 1.5 + size / 4;
  const pointsAway = dot(minus(at, centre), towards) > 0;
  const middle = pointsAway ? plus(goalOf(margin), times(towards, clearance)) : minus(at, times(towards, clearance));
  labels.add(text, minus(middle, { x: width / 2, y: height / 2 }), colour, boundsOf([at, goalOf(margin)]));
  return [
    tag('polyline', { points: pointList([at, goalOf(margin)]), style: paint('none', colour, size / 5) }),
    arrowhead(goalOf(margin), towards, size * 0.7, colour),
  ];
}

/** A moved artifact can break several rules by the same move, which needs one arrow. */
export function overshootMarks(broken: readonly Finding[], size: number, colour: string, labels: Labels): Markup[] {
  const byMove = new Map<string, Markup[]>();
  for (const { artifact, overshoots, measured } of broken) {
    for (const margin of overshoots) {
      const move = [
        artifact,
        ...[margin.towards.x, margin.towards.y, margin.spare].map((each) => rounded(each, 1)),
      ].join();
      if (!byMove.has(move)) byMove.set(move, mark(margin, centreOf(measured[0]!.shape), size, colour, labels));
    }
  }
  return [...byMove.values()].flat();
}

/** One arrow for artifacts that moved together, from where the first of them was to where it is. */
export function moveMark({ findings, move }: Cause, size: number, colour: string, labels: Labels): Markup[] {
  const { x, y, width } = rectangleAround(findings[0]!.measured[0]!.shape);
  const to = { x: x + width / 2, y };
  const from = minus(to, move!);
  const count = new Set(findings.map(({ artifact }) => artifact)).size;
  const beside = { x: Math.max(from.x, to.x) + size, y: (from.y + to.y) / 2 - size * 0.7 };
  labels.add(`${describeShift(move!)}, with ${count - 1} more`, beside, colour, boundsOf([from, to]));
  return [
    tag('polyline', { points: pointList([from, to]), style: paint('none', colour, size / 4) }),
    arrowhead(to, unit(move!), size, colour),
  ];
}
