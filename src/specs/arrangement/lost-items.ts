import { edgesAround, heightOf, union, widthOf } from '../../geometry/edges';
import { UNMARKED, type Finding } from '../judging/specification';
import type { Layout, Seen } from '../../scene/layout';
import { candidatesOf } from '../../scene/lists';
import { isItem } from '../../scene/namesakes';
import { isList, parseListName } from './list-names';
import { type Place } from './places';

/**
 * A list may be shorter for want of data, and a page may keep a template that is not displayed. Both at once mean that
 * an item has been hidden. `items` are those that are seen.
 */
export function lostItemOf(list: Place, items: readonly Seen[], layout: Layout): Finding | undefined {
  const parsed = isList(list) ? parseListName(list.name) : undefined;
  if (!parsed || parsed.prefix || items.length === 0) return undefined;
  const hidden = candidatesOf(layout, parsed.list).find((each) => !isItem(each));
  if (hidden?.state !== 'hidden') return undefined;

  const boxes = items.map(({ shape }) => edgesAround(shape));
  const area = boxes.reduce(union);
  // In items. A grid that has reflowed is shorter one way and longer the other.
  const losses = [widthOf, heightOf].map((lengthOf) => (lengthOf(list.box) - lengthOf(area)) / lengthOf(boxes[0]!));
  if (Math.max(...losses) < 0.75 || Math.min(...losses) < -0.5) return undefined;
  const problems = [`the list is shorter than it is drawn, and ${hidden.description} ${hidden.reason}`];
  return { artifact: list.name, requirement: '“is shown”', problems, ...UNMARKED };
}
