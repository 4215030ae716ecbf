import type { Drawing } from '../../specs/drawing/drawing';
import { cornersOf, fromRectangle, isSameShape, mapShape, stretchOver } from '../../geometry/parallelogram';
import { boundsOf, minus, type Rectangle } from '../../geometry/vector';
import { describeSize } from '../../specs/judging/describe';
import { describeShift } from '../../specs/judging/describe-move';

/** As a share of the viewport. */
const ROUNDING = 3e-5;

function describeChange(before: Rectangle, after: Rectangle): string {
  const shift = describeShift(minus(after, before));
  const [was, is] = [describeSize(before), describeSize(after)];
  return (
    [shift && `moved ${shift}`, was !== is && `resized from ${was} to ${is}`].filter(Boolean).join(', ') || 'turned'
  );
}

/** A line for each rule that differs, in the drawing's own units. */
export function describeChanges(before: Drawing, after: Drawing): string[] {
  const toUnits = stretchOver(fromRectangle(after.view));
  return after.rules.flatMap(({ name, line, box }, index) => {
    const { box: old, name: oldName } = before.rules[index]!;
    if (name !== oldName) return `${oldName} (line ${line}): renamed to ${name}`;
    if (isSameShape(old, box, ROUNDING)) return [];
    const [from, to] = [old, box].map((each) => boundsOf(cornersOf(mapShape(toUnits, each))));
    return `${name} (line ${line}): ${describeChange(from!, to!)}`;
  });
}
