// A Graphics object has no size, only a list of commands.
import { compose, IDENTITY, mapPoint, rotation, scaling, translation, type Matrix } from '../../../../geometry/matrix';
import { areaOfPolygon } from '../../../../geometry/polygon';
import { boundsOf, cross, grown, minus, type Point, type Rectangle } from '../../../../geometry/vector';
import { FAINTEST, OPAQUE } from '../../../../scene/placement';

/** By their numbers in Phaser's Commands.js, with how many arguments each takes. */
const COMMANDS = {
  0: ['arc', 7],
  1: ['beginPath', 0],
  2: ['closePath', 0],
  3: ['fillRect', 4],
  4: ['lineTo', 2],
  5: ['moveTo', 2],
  6: ['lineStyle', 3],
  7: ['fillStyle', 2],
  8: ['fillPath', 0],
  9: ['strokePath', 0],
  10: ['fillTriangle', 6],
  11: ['strokeTriangle', 6],
  14: ['save', 0],
  15: ['restore', 0],
  16: ['translate', 2],
  17: ['scale', 2],
  18: ['rotate', 1],
  21: ['cornerFillStyle', 8],
  22: ['cornerLineStyle', 6],
  23: ['miterLimit', 1],
  24: ['gradientFillStyle', 5],
  25: ['gradientFillStyle', 5],
  26: ['gradientLineStyle', 6],
  27: ['gradientLineStyle', 6],
  28: ['lineJoin', 1],
} as const;
type Command = (typeof COMMANDS)[keyof typeof COMMANDS];

const TURN = 2 * Math.PI;
const ARC_STEP = TURN / 24;
/** Stands for an alpha that varies: it is seen, and hides nothing. */
const SEE_THROUGH = 0.5;

/** One fill or stroke. */
export interface Mark {
  readonly outline: readonly Point[];
  readonly alpha: number;
  /** A fill has none. */
  readonly lineWidth?: number;
}

export const cornersAround = ({ x, y, width, height }: Rectangle): Point[] => [
  { x, y },
  { x: x + width, y },
  { x: x + width, y: y + height },
  { x, y: y + height },
];

export const pointsFrom = (numbers: readonly number[]): Point[] =>
  numbers.flatMap((x, index) => (index % 2 === 0 ? { x, y: numbers[index + 1]! } : []));

function arcOf([x = 0, y = 0, radius = 0, start = 0, end = 0, isBackwards]: readonly number[]): Point[] {
  const asked = isBackwards ? start - end : end - start;
  const sweep = asked >= TURN ? TURN : ((asked % TURN) + TURN) % TURN;
  const steps = Math.max(1, Math.round(sweep / ARC_STEP));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = start + ((isBackwards ? -sweep : sweep) * step) / steps;
    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

export function marksOf(buffer: readonly number[]): Mark[] {
  const marks: Mark[] = [];
  const saved: Matrix[] = [];
  let paths: Point[][] = [];
  let [matrix, fillAlpha, lineAlpha, lineWidth] = [IDENTITY, 1, 1, 1];
  const mapped = (points: readonly Point[]): Point[] => points.map((point) => mapPoint(matrix, point));
  const fill = (outline: Point[]): unknown => marks.push({ outline, alpha: fillAlpha });
  const stroke = (outline: Point[]): unknown => marks.push({ outline, alpha: lineAlpha, lineWidth });
  const extend = (points: Point[]): unknown => (paths.at(-1) ?? (paths[0] = [])).push(...mapped(points));

  for (let index = 0; index < buffer.length;) {
    const command = (COMMANDS as Record<number, Command | undefined>)[buffer[index]!];
    if (!command)
      throw new Error(`Multibound does not know Phaser's Graphics command ${buffer[index]}. Give the game a probe.`);
    const [name, count] = command;
    const values = buffer.slice(index + 1, (index += count + 1));
    const [a = 0, b = 0, c = 0, d = 0] = values;
    if (name === 'beginPath') paths = [];
    else if (name === 'moveTo') paths.push(mapped([{ x: a, y: b }]));
    else if (name === 'lineTo') extend([{ x: a, y: b }]);
    else if (name === 'arc') extend(arcOf(values));
    else if (name === 'fillPath') paths.forEach((path) => fill([...path]));
    else if (name === 'strokePath') paths.forEach((path) => stroke([...path]));
    else if (name === 'fillRect') fill(mapped(cornersAround({ x: a, y: b, width: c, height: d })));
    else if (name === 'fillTriangle') fill(mapped(pointsFrom(values)));
    else if (name === 'strokeTriangle') stroke(mapped(pointsFrom(values)));
    else if (name === 'fillStyle') fillAlpha = b;
    else if (name === 'cornerFillStyle') fillAlpha = alphaOfCorners([a, b, c, d]);
    else if (name === 'gradientFillStyle') fillAlpha = SEE_THROUGH;
    else if (name === 'lineStyle') [lineWidth, lineAlpha] = [a, c];
    else if (name === 'cornerLineStyle') [lineWidth, lineAlpha] = [a, b];
    else if (name === 'gradientLineStyle') [lineWidth, lineAlpha] = [a, SEE_THROUGH];
    else if (name === 'save') saved.push(matrix);
    else if (name === 'restore') matrix = saved.pop() ?? matrix;
    else if (name === 'translate') matrix = compose(matrix, translation(a, b));
    else if (name === 'scale') matrix = compose(matrix, scaling(a, b));
    else if (name === 'rotate') matrix = compose(matrix, rotation(a));
  }
  return marks.filter(({ outline, lineWidth: width }) => outline.length > (width === undefined ? 2 : 1));
}

export const alphaOfCorners = (alphas: readonly number[]): number =>
  Math.min(...alphas) >= OPAQUE ? Math.min(...alphas) : Math.min(Math.max(...alphas), OPAQUE - FAINTEST);

export const boundsOfMarks = (marks: readonly Mark[]): Rectangle =>
  boundsOf(marks.flatMap(({ outline, lineWidth = 0 }) => cornersAround(grown(boundsOf(outline), lineWidth / 2))));

/** On the inner side of every edge, which is inside the outline even if that is not convex. */
function liesIn(outline: readonly Point[], points: readonly Point[]): boolean {
  const sides = outline.flatMap((from, index) => {
    const edge = minus(outline[(index + 1) % outline.length]!, from);
    return points.map((point) => cross(edge, minus(point, from)));
  });
  return sides.every((side) => side > -1e-6) || sides.every((side) => side < 1e-6);
}

/** The corners that a fill covers, in order, if it is convex. */
export function convexOutlineOf({ outline, lineWidth }: Mark): Point[] | undefined {
  const corners = outline.filter((point, index) => {
    const step = minus(outline[(index + 1) % outline.length]!, point);
    return Math.hypot(step.x, step.y) > 1e-3;
  });
  return lineWidth === undefined && corners.length > 2 && liesIn(corners, corners) ? corners : undefined;
}

/** The bounds of the largest opaque fill, shrunk until they lie inside it. */
export function opaquePartOf(marks: readonly Mark[]): Rectangle | undefined {
  const [largest] = marks
    .filter(({ alpha, lineWidth }) => alpha >= OPAQUE && lineWidth === undefined)
    .sort((a, b) => areaOfPolygon(b.outline) - areaOfPolygon(a.outline));
  if (!largest || areaOfPolygon(largest.outline) === 0) return undefined;
  const bounds = boundsOf(largest.outline);
  return [0, 0.01, 0.03, 0.06, 0.1, 0.15, 0.25, 0.4]
    .map((share) => grown(bounds, -share * Math.min(bounds.width, bounds.height)))
    .find((part) => liesIn(largest.outline, cornersAround(part)));
}
