import type { ScrollLimits, ScrollRange } from '../../../scene/scene';
import { scrollerOf, styleOf } from '../dom/dom';
import { viewportOverflowSource } from './clip-regions';

// How far a person can scroll. A script can also scroll what is `overflow: hidden`, and a person cannot.

const FIXED: ScrollLimits = { least: 0, most: 0 };

function rangeFrom(position: number, room: number, startsAtEnd: boolean): ScrollLimits {
  const start = startsAtEnd || position < 0 ? -room : 0;
  return { least: Math.min(0, start - position), most: Math.max(0, start + room - position) };
}

function rangeOf(scroller: Element, style: CSSStyleDeclaration, allows: (overflow: string) => boolean): ScrollRange {
  const { scrollLeft, scrollTop, scrollWidth, scrollHeight, clientWidth, clientHeight } = scroller;
  const flexDirection = style.display.includes('flex') ? style.flexDirection : '';
  const runsLeft =
    (style.direction === 'rtl') !== (flexDirection === 'row-reverse') || style.writingMode.endsWith('-rl');
  return {
    x: allows(style.overflowX) ? rangeFrom(scrollLeft, scrollWidth - clientWidth, runsLeft) : FIXED,
    y: allows(style.overflowY)
      ? rangeFrom(scrollTop, scrollHeight - clientHeight, flexDirection === 'column-reverse')
      : FIXED,
  };
}

export function scrollRangeOf(element: Element): ScrollRange {
  const style = styleOf(element);
  const isScroller = /auto|scroll/.test(style.overflow) && element !== viewportOverflowSource(element.ownerDocument);
  return isScroller ? rangeOf(element, style, (overflow) => /auto|scroll/.test(overflow)) : { x: FIXED, y: FIXED };
}

export function scrollRangeOfPage(view: Window): ScrollRange {
  const isLocked = view.frameElement?.getAttribute('scrolling') === 'no';
  const style = styleOf(viewportOverflowSource(view.document));
  return rangeOf(scrollerOf(view), style, (overflow) => !isLocked && !/hidden|clip/.test(overflow));
}

export const canScroll = ({ x, y }: ScrollRange): boolean => x.least < x.most || y.least < y.most;
