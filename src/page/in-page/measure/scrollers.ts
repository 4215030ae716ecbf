import type { Rectangle } from '../../../geometry/vector';
import type { Scroller, ScrollRange } from '../../../scene/scene';
import { paintedParentOf, styleOf, viewportOf } from '../dom/dom';
import { insetBy } from './boxes';
import { contains, flowOf } from './clips';
import type { DocumentGeometry } from './geometry';
import { canScroll, scrollRangeOf, scrollRangeOfPage } from './scroll-range';

/** A box that a person can scroll, or with no `element`, the page. */
export interface ScrollingBox {
  readonly element?: Element;
  readonly range: ScrollRange;
}

/** Those that move a box which is placed in `parent` as `style` says, from the inside out. */
export function scrollersAround(
  parent: Element | null,
  style: CSSStyleDeclaration,
  view: Window,
  leavesOutSticky = false,
): ScrollingBox[] {
  const scrollers: ScrollingBox[] = [];
  let flow = flowOf(style);
  let isStuck = leavesOutSticky && style.position === 'sticky';
  const add = (scroller: ScrollingBox): void => {
    if (!canScroll(scroller.range)) return;
    if (!isStuck) scrollers.push(scroller);
    isStuck = false;
  };
  for (let element = parent; element; element = paintedParentOf(element)) {
    if (!contains(element, styleOf(element), flow)) continue;
    add({ element, range: scrollRangeOf(element) });
    flow = flowOf(styleOf(element));
    isStuck ||= leavesOutSticky && styleOf(element).position === 'sticky';
  }
  if (flow !== 'fixed') add({ range: scrollRangeOfPage(view) });
  return scrollers;
}

/** What the scroller shows, in its document's viewport. */
export function scrollportOf({ element }: ScrollingBox, view: Window): Rectangle {
  return element
    ? insetBy(element.getBoundingClientRect(), styleOf(element), 'border')
    : { x: 0, y: 0, ...viewportOf(view) };
}

/** The same, as a scene has them. */
export function sceneScrollers(boxes: readonly ScrollingBox[], { view, nodeOf }: DocumentGeometry): Scroller[] {
  return boxes.map((box) => ({
    node: box.element && nodeOf(box.element),
    range: box.range,
    port: scrollportOf(box, view),
  }));
}
