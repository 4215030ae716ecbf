import type { ScrollLimits } from '../../../scene/scene';
import { anchorOf } from '../dom/anchors';
import { descendantsOf, lineageOf, paintedParentOf, styleOf, windowOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { scrollersAround, scrollportOf } from '../measure/scrollers';

const within = (distance: number, { least, most }: ScrollLimits): number => Math.min(most, Math.max(least, distance));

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

/** Up through the frames of the same origin. */
export function centreInFrames(element: Element): void {
  // What is fixed to an anchor comes into view along with that.
  for (const anchor of lineageOf(element).flatMap((each) => anchorOf(each) ?? [])) centre(anchor);
  centre(element);
  if (windowOf(element) !== window) centreInFrames(windowOf(element).frameElement!);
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
  centreInFrames(element);
  return true;
}
