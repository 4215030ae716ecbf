import { anchorOf } from '../dom/anchors';
import { lineageOf, scrollerOf, windowOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';

const before = new Map<Element, { left: number; top: number }>();

/** All whose scrolling may move it. */
export function carriersOf(element: Element): Element[] {
  const view = windowOf(element);
  const outer = view === window ? [] : carriersOf(view.frameElement!);
  const anchors = lineageOf(element).flatMap((each) => anchorOf(each) ?? []);
  return [...[element, ...anchors].flatMap(lineageOf), scrollerOf(view), ...outer];
}

/** Scrolls an element into view for a screenshot, but never sideways, which would hide that it is off the side. */
export function lookAt(id: string): void {
  const element = elementWithId(id);
  if (!element) return;
  const carriers = carriersOf(element).map((carrier) => ({
    carrier,
    left: carrier.scrollLeft,
    top: carrier.scrollTop,
  }));
  element.scrollIntoView({ block: 'center', behavior: 'instant' });
  for (const { carrier, left, top } of carriers) {
    if (!before.has(carrier)) before.set(carrier, { left, top });
    // Scrolling a box that a person cannot scroll would change what it cuts off.
    const isLocked = /hidden/.test(getComputedStyle(carrier).overflowY);
    carrier.scrollTo({ left, top: isLocked ? top : carrier.scrollTop, behavior: 'instant' });
  }
}

export function lookBack(): void {
  for (const [carrier, position] of before) carrier.scrollTo({ ...position, behavior: 'instant' });
  before.clear();
}
