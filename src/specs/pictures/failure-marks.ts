// What a failure drawing lays over the screen.
import { cornersOf, fromRectangle } from '../../geometry/parallelogram';
import { boundsOf } from '../../geometry/vector';
import type { Cause } from '../judging/describe';
import type { Finding, Labelled } from '../judging/specification';
import { RULE_KINDS } from '../kinds/index';
import { label, paint } from './annotations';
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

/** The `marked` causes get boxes, labels and arrows. Any other artifact gets a thin outline, so that the page shows. */
export function failureMarks(marked: readonly Cause[], broken: readonly Finding[], size: number): Markup[][] {
  const detailed = new Set(marked.flatMap(pointedAt));
  const others = distinct(broken.flatMap((finding) => (detailed.has(finding) ? [] : finding.measured.slice(0, 1))));
  const measured = distinct([...detailed].flatMap((finding) => finding.measured));
  const boxes = distinct([...detailed].flatMap((finding) => finding.boxes));
  const otherStyle = paint('none', COLOURS.measured, size / 12, 'stroke-opacity:0.6');
  const boxStyle = paint('none', COLOURS.broken, size / 5, `stroke-dasharray:${size / 2} ${size / 4}`);
  const measuredStyle = paint(COLOURS.measured, COLOURS.measured, size / 7, 'fill-opacity:0.22');
  const alone = marked.filter(({ move }) => !move).flatMap(pointedAt);
  return [
    ...others.map(({ shape }) => [polygon(shape, { style: otherStyle })]),
    ...measured.map(({ shape }) => [polygon(shape, { style: measuredStyle })]),
    ...boxes.map(({ shape }) => [polygon(shape, { style: boxStyle })]),
    ...measured.map((each) => labelBeside(each, 'below', size, COLOURS.measured)),
    ...sharingLabels(boxes).map((each) => labelBeside(each, 'above', size, COLOURS.broken)),
    overshootMarks(alone, size, COLOURS.broken),
    ...marked.filter(({ move }) => move).map((cause) => moveMark(cause, size, COLOURS.broken)),
  ];
}
