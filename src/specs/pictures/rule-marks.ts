import type { Drawing, Rule } from '../drawing/drawing';
import {
  cornersOf,
  edgesOf,
  fromRectangle,
  mapShape,
  rectangleAround,
  sizeOf,
  stretchOver,
  type Parallelogram,
} from '../../geometry/parallelogram';
import { meanOf, plus, times } from '../../geometry/vector';
import { groupByArtifact } from '../judging/rules';
import { SVG_NAMESPACE } from '../../svg/xml/parse-svg';
import { arrowhead, paint } from './annotations';
import { Labels } from './labels';
import { lines, polygon, tag, type Markup } from '../../svg/markup';

export const MARKS_ID = 'multibound-marks';
export const LABELS_ID = 'multibound-labels';

function outline({ kind }: Rule, box: Parallelogram, unit: number): Markup[] {
  const corners = cornersOf(box);
  const { width, height } = sizeOf(box);
  const size = Math.min(unit * 6, width / 3, height / 3);
  const arrowheads = edgesOf(box).map(({ outward }, index) => {
    const direction = times(outward, kind.arrows === 'outward' ? 1 : -1);
    // Off centre, each to its own side, so that heads which point at each other do not meet.
    const [from, to] = [corners[index]!, corners[(index + 1) % 4]!];
    const foot = meanOf(kind.arrows === 'outward' ? [from, from, from, to, to] : [from, from, to, to, to]);
    return arrowhead(plus(foot, times(direction, size)), direction, size, kind.colour);
  });
  const dashes = `stroke-dasharray:${(unit * 4).toPrecision(3)} ${(unit * 2.5).toPrecision(3)}`;
  const fill = kind.isFilled ? kind.colour : 'none';
  return [polygon(box, { style: paint(fill, kind.colour, unit * 1.2, `fill-opacity:0.15;${dashes}`) }), ...arrowheads];
}

/** Of one artifact's rules, those along its outline share a label. Any other can be anywhere, and has its own. */
function groupByLabel(rules: readonly Rule[]): Rule[][] {
  const sharing = rules.filter(({ kind }) => kind.followsOutline);
  const alone = rules.filter(({ kind }) => !kind.followsOutline).map((rule) => [rule]);
  return sharing.length > 0 ? [sharing, ...alone] : alone;
}

/** The readable look, as one group to lay over a drawing: dashes, arrowheads and labels. */
export function ruleMarks({ rules, view, canvas }: Drawing): Markup {
  // About one pixel and a quarter on a screen-sized drawing, and in proportion on any other.
  const longest = Math.max(view.width, view.height);
  const unit = Math.min(longest / 480, Math.max(1.25, longest / 1100));
  const boxOf = (rule: Rule): Parallelogram => mapShape(stretchOver(fromRectangle(view)), rule.box);
  const labels = new Labels([canvas], unit * 10);
  for (const group of groupByArtifact(rules).flatMap(groupByLabel)) {
    const outermost = group.find(({ kind }) => kind.arrows === 'inward') ?? group[0]!;
    const text = group.length > 1 && outermost.path ? outermost.path : outermost.name;
    const box = rectangleAround(boxOf(outermost));
    labels.add(text, { x: box.x, y: box.y - unit * 14 }, outermost.kind.colour, box);
  }
  const outlines = rules.map((rule) => outline(rule, boxOf(rule), unit));
  const attributes = { xmlns: SVG_NAMESPACE, id: MARKS_ID, 'pointer-events': 'none' };
  return tag('g', attributes, lines([...outlines, tag('g', { id: LABELS_ID }, lines(labels.markup))]));
}
