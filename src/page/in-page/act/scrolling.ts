import type { Rectangle } from '../../../geometry/vector';
import { insetBy } from '../measure/boxes';
import { contains, flowOf } from '../measure/clips';
import { descendantsOf, lineageOf, paintedParentOf, styleOf, viewportOf, windowOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { canScroll, type Range, type ScrollRange, scrollRangeOf, scrollRangeOfPage } from '../measure/scroll-range';
/** A box that a person can scroll, or with no `element`, the page. */
export interface Scroller {
  readonly element?: Element;
  readonly range: ScrollRange;
}

/** Those that move a box which is placed in `parent` as `style` says, from the inside out. */
export function scrollersAround(
  parent: Element | null,
  style: CSSStyleDeclaration,
  view: Window,
  leavesOutSticky = false,
): Scroller[] {
  const scrollers: Scroller[] = [];
  let flow = flowOf(style);
  let isStuck = leavesOutSticky && style.position === 'sticky';
  const add = (scroller: Scroller): void => {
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
export function scrollportOf({ element }: Scroller, view: Window): Rectangle {
  return element
    ? insetBy(element.getBoundingClientRect(), styleOf(element), 'border')
    : { x: 0, y: 0, ...viewportOf(view) };
}

const within = (distance: number, { least, most }: Range): number => Math.min(most, Math.max(least, distance));

/** Sideways only if it is out of view, as a person would. */
function centre(element: Element): void {
  const view = windowOf(element);
  for (const scroller of scrollersAround(paintedParentOf(element), styleOf(element), view)) {
    const box = element.getBoundingClientRect();
    const port = scrollportOf(scroller, view);
    const isBeside = box.left < port.x || box.right > port.x + port.width;
    const left = isBeside ? within(box.x + box.width / 2 - port.x - port.width / 2, scroller.range.x) : 0;
    const top = within(box.y + box.height / 2 - port.y - port.height / 2, scroller.range.y);
    (scroller.element ?? view).scrollBy({ left, top, behavior: 'instant' });
  }
}

/** Only the browser can scroll the parent of a cross-origin frame. What it scrolls in this frame is put back. */
function scrollForeignParents(element: Element): void {
  const before = lineageOf(element).map((each) => ({ each, left: each.scrollLeft, top: each.scrollTop }));
  element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  for (const { each, left, top } of before) each.scrollTo({ left, top, behavior: 'instant' });
}

/** `scrollIntoView` would also scroll what is `overflow: hidden`, which no person can. */
export function scrollTo(id: string): true | undefined {
  const named = elementWithId(id);
  if (!named) return undefined;
  const element =
    [named, ...(styleOf(named).display === 'contents' ? descendantsOf(named) : [])].find(
      (each) => each.getClientRects().length > 0,
    ) ?? named;
  if (window.top !== window) scrollForeignParents(element);
  for (let next: Element | null = element; next; next = windowOf(next) === window ? null : windowOf(next).frameElement)
    centre(next);
  return true;
}
