// What a failure drawing lays over the screen.
import { cornersOf, fromRectangle, rectangleAround } from '../../geometry/parallelogram';
import { boundsOf } from '../../geometry/vector';
import type { Cause } from '../judging/describe';
import type { Finding, Labelled } from '../judging/specification';
import { RULE_KINDS } from '../kinds/index';
import { paint } from './annotations';
import type { Labels } from './labels';
import { polygon, type Markup } from '../../svg/markup';
import { moveMark, overshootMarks } from './overshoot-marks';

export const COLOURS = { broken: '#d1242f', measured: '#8250df', ink: '#1f2328', paper: '#f6f8fa' };

export const distinct = <T>(items: readonly T[]): T[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

/** One artifact stands for all that share its cause. */
export const pointedAt = ({ findings }: Cause): Finding[] =>
  findings.filter(({ artifact }) => artifact === findings[0]!.artifact);

function labelBeside(
  { label: text, shape }: Labelled,
  side: 'above' | 'below',
  size: number,
  colour: string,
  labels: Labels,
): void {
  if (!text) return;
  const box = rectangleAround(shape);
  const top = side === 'above' ? box.y - size * 1.5 : box.y + box.height + size * 0.15;
  labels.add(text, { x: box.x, y: top }, colour, box);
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

/** The `marked` causes get boxes, labels and arrows. Any other artifact gets a thin outline, so that the page shows. */
export function failureMarks(
  marked: readonly Cause[],
  broken: readonly Finding[],
  size: number,
  labels: Labels,
): Markup[][] {
  const detailed = new Set(marked.flatMap(pointedAt));
  const others = distinct(broken.flatMap((finding) => (detailed.has(finding) ? [] : finding.measured.slice(0, 1))));
  const measured = distinct([...detailed].flatMap((finding) => finding.measured));
  const boxes = distinct([...detailed].flatMap((finding) => finding.boxes));
  const otherStyle = paint('none', COLOURS.measured, size / 12, 'stroke-opacity:0.6');
  const boxStyle = paint('none', COLOURS.broken, size / 5, `stroke-dasharray:${size / 2} ${size / 4}`);
  const measuredStyle = paint(COLOURS.measured, COLOURS.measured, size / 7, 'fill-opacity:0.22');
  const alone = marked.filter(({ move }) => !move).flatMap(pointedAt);
  // How far to move is placed first, since it means little away from its arrow.
  const arrows = [
    overshootMarks(alone, size, COLOURS.broken, labels),
    ...marked.filter(({ move }) => move).map((cause) => moveMark(cause, size, COLOURS.broken, labels)),
  ];
  for (const each of measured) labelBeside(each, 'below', size, COLOURS.measured, labels);
  for (const each of sharingLabels(boxes)) labelBeside(each, 'above', size, COLOURS.broken, labels);
  return [
    ...others.map(({ shape }) => [polygon(shape, { style: otherStyle })]),
    ...measured.map(({ shape }) => [polygon(shape, { style: measuredStyle })]),
    ...boxes.map(({ shape }) => [polygon(shape, { style: boxStyle })]),
    ...arrows,
    ...labels.markup,
  ];
}
