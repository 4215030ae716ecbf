import { ACROSS, DOWN, edgesFrom, SIDES, type Side } from '../../../geometry/edges';
import type { Rectangle } from '../../../geometry/vector';
import { ancestorsOf, isOnDisplay, type View } from './views';

export type Axis = 'horizontal' | 'vertical';

const ENDS: Record<Axis, readonly Side[]> = { horizontal: ACROSS, vertical: DOWN };

function sharedSides(a: Rectangle, b: Rectangle, among: readonly Side[]): Side[] {
  return among.filter((side) => edgesFrom(a)[side] === edgesFrom(b)[side]);
}

/** The page source does not say which way a view scrolls, so this goes by its class or how its children lie. */
export function axisOf({ className, children }: View): Axis | undefined {
  if (/HorizontalScrollView$|ViewPager$/.test(className)) return 'horizontal';
  if (/ScrollView$|ListView$|GridView$/.test(className)) return 'vertical';
  const boxes = children.filter(isOnDisplay).map(({ bounds }) => edgesFrom(bounds));
  const isStacked = boxes.some((a) => boxes.some((b) => a.bottom <= b.top));
  const isSideBySide = boxes.some((a) => boxes.some((b) => a.right <= b.left));
  if (isStacked === isSideBySide) return undefined;
  return isStacked ? 'vertical' : 'horizontal';
}

/** The sides at which some of the view may be scrolled out of the scroller. */
export function sidesCutBy(scroller: View, view: View): Side[] {
  const axis = axisOf(scroller);
  return sharedSides(view.bounds, scroller.bounds, axis ? ENDS[axis] : SIDES);
}

/** A view that ends on an edge that cuts looks the same as one that runs past it. `screen` is in device pixels. */
export function whyMayBeCut(view: View, screen: Rectangle): string | undefined {
  const ancestors = ancestorsOf(view);
  const window = ancestors.at(-1) ?? view;
  const cutters: [string, Side[]][] = [
    ['the screen', sharedSides(view.bounds, screen, SIDES)],
    ['its window', window === view ? [] : sharedSides(view.bounds, window.bounds, SIDES)],
  ];
  for (const scroller of ancestors.filter(({ scrollable }) => scrollable)) {
    cutters.push([`the scrolling ${scroller.description}`, sidesCutBy(scroller, view)]);
  }
  for (const [cutter, [side]] of cutters) {
    if (side) return `its ${side} edge is at the edge of ${cutter}, and Android reports nothing beyond that`;
  }
  return undefined;
}
