import svgpath from 'svgpath';
import type { Point } from '../geometry/vector';

/** Two points for a line, four for a cubic curve with its controls. */
export type Segment = readonly Point[];

/** The outlines in path data, each closed as filling it would. Undefined if the data is not valid. */
export function outlinesOf(data: string): Segment[][] | undefined {
  const path = svgpath(data);
  if ((path as { err?: string }).err) return undefined;
  const outlines: Segment[][] = [];
  let finite = true;
  path
    .abs()
    .unshort()
    .unarc()
    .iterate(([command, ...values], _, x, y) => {
      finite &&= values.every(Number.isFinite);
      const from = { x, y };
      const at = (index: number): Point => ({ x: values[index]!, y: values[index + 1]! });
      const outline = outlines.at(-1)!;
      if (command === 'M') outlines.push([]);
      else if (command === 'H') outline.push([from, { x: values[0]!, y }]);
      else if (command === 'V') outline.push([from, { x, y: values[0]! }]);
      else if (command === 'L') outline.push([from, at(0)]);
      else if (command === 'Q') outline.push([from, at(0), at(0), at(2)]);
      else if (command === 'C') outline.push([from, at(0), at(2), at(4)]);
      else outlines.push([]);
    });
  if (!finite) return undefined;
  return outlines
    .filter((outline) => outline.length > 0)
    .map((open) => [...open, [open.at(-1)!.at(-1)!, open[0]![0]!]]);
}
