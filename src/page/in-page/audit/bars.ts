// The page passes under its fixed bars, but must leave room for them at its start and its end.
import { heightOf, widthOf } from '../../../geometry/edges';
import { isSet, lineageOf, styleOf, viewportOf, windowOf } from '../dom/dom';
import { scrollRangeOfPage } from '../measure/scroll-range';
import type { Content } from './content';
import { isNotice, isPopup } from './popups';
import { MOSTLY } from './suspect';

/** The page, scrolled as far as it goes towards one end. */
export interface PageEnd {
  readonly side: 'top' | 'bottom';
  /** How far that moves its content down. */
  readonly shift: number;
}

/** Of the viewport. */
export const TALLEST_BAR = 1 / 3;

export function endsOf({ view }: Content): PageEnd[] {
  const { least, most } = scrollRangeOfPage(view).y;
  return [
    { side: 'top', shift: -least },
    { side: 'bottom', shift: -most },
  ];
}

/** The bar that the element is part of, if it is fixed across that side of the viewport and is there to stay. */
export function barAt({ side }: PageEnd, element: Element, { viewport }: Content): Element | undefined {
  const bar = lineageOf(element).findLast((each) => styleOf(each).position === 'fixed');
  if (!bar) return undefined;
  const box = bar.getBoundingClientRect();
  const isAtSide = side === 'top' ? box.top <= 0 : box.bottom >= viewport.bottom - 1;
  const isBar = widthOf(box) >= MOSTLY * widthOf(viewport) && heightOf(box) < heightOf(viewport) * TALLEST_BAR;
  return isAtSide && isBar && !isNotice(bar) ? bar : undefined;
}

/** A fixed column that is there to stay. A drawer slides, casts a shadow, or has a button that opens or closes it. */
export function isSideBar(element: Element): boolean {
  const style = styleOf(element);
  const [box, { width, height }] = [element.getBoundingClientRect(), viewportOf(windowOf(element))];
  const isColumn = heightOf(box) >= height / 2 && box.bottom >= height - 1 && widthOf(box) < width * TALLEST_BAR;
  if (style.position !== 'fixed' || !isColumn || (box.left > 0 && box.right < width - 1)) return false;
  const slides = isSet(style.transform) || parseFloat(style.transitionDuration) > 0;
  const isOpened = !!element.ownerDocument.querySelector('[aria-expanded=true]');
  return !slides && !isOpened && !isPopup(element) && !isNotice(element);
}
