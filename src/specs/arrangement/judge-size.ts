import { edgesAround, heightOf, widthOf } from '../../geometry/edges';
import { reachOf, type Margin } from '../../geometry/margins';
import type { Size } from '../../geometry/vector';
import { findingFrom, type Finding } from '../judging/specification';
import type { Flow } from '../../scene/details';
import type { Seen } from '../../scene/layout';
import { wordingOf, type SizeRelation } from './relation';

/** In pixels. A line of text that is any lower has shrunk, however it wraps. */
const LOWEST_LINE = 9;

/** Text that took several lines in the drawing may now take one. Among other words, it was then as wide as them all. */
function leastFor(size: Size, flow: Flow | undefined): Size {
  if (flow?.isTableCell) return { ...size, width: Math.min(size.width, 1) };
  const line = flow?.isInline ? flow.text!.lineHeight : 0;
  const mayHaveUnwrapped = line >= LOWEST_LINE && size.height >= line * 0.9;
  if (!mayHaveUnwrapped) return size;
  return { width: flow!.isInRunningText ? 0 : size.width, height: 0 };
}

/** More words and more lines are growth by content. A larger font is not. */
function mostFor(size: Size, flow: Flow | undefined): Size {
  if (!flow?.text) return size;
  const { width, height, lineHeight } = flow.text;
  return { width: flow.isTableCell ? Infinity : size.width + width, height: size.height + height - lineHeight };
}

/** On a screen of another size, an artifact may keep its size or change with the screen. */
function scaled(size: Size, scale: Size, pick: (...factors: number[]) => number): Size {
  return { width: size.width * pick(1, scale.width), height: size.height * pick(1, scale.width, scale.height) };
}

/** `scale` is the screen's size over the drawing's. */
export function judgeSize(relation: SizeRelation, seen: Seen, scale: Size, tolerance: number): Finding {
  const isLeast = relation.kind === 'at least';
  const flow = seen.details?.flow;
  const limit = isLeast
    ? scaled(leastFor(relation.size, flow), scale, Math.min)
    : mostFor(scaled(relation.size, scale, Math.max), flow);
  const shape = isLeast ? seen.visible : seen.shape;
  const sign = isLeast ? 1 : -1;
  const marginOf = (part: string, x: number, y: number, excess: number): Margin => ({
    part,
    spare: excess * sign,
    towards: { x: x * sign, y: y * sign },
    at: reachOf(shape, { x, y }).at,
  });
  const box = edgesAround(shape);
  const margins = [
    marginOf('right edge', 1, 0, widthOf(box) - limit.width),
    marginOf('bottom edge', 0, 1, heightOf(box) - limit.height),
  ];
  return findingFrom(
    { artifact: relation.artifact, requirement: `“${wordingOf(relation)}”` },
    seen,
    margins,
    tolerance,
  );
}
