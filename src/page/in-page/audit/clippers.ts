import { ACROSS, DOWN, type Edges, edgesFrom, intersection, type Side, SIDES } from '../../../geometry/edges';
import {
  clipPathRegion,
  clipsOverflow,
  hasLegacyClip,
  legacyClipRegion,
  overflowRegion,
} from '../measure/clip-regions';
import { contains, flowOf } from '../measure/clips';
import { isSet, memoised, paintedParentOf, styleOf } from '../dom/dom';
import { scrollRangeOf } from '../measure/scroll-range';

/** An element that clips. Unlike an `PageScene`'s clip, it tells who clips, and at which sides for good. */
export interface Clipper {
  readonly element: Element;
  readonly region: Edges;
  /** The sides beyond which no scrolling reaches. */
  readonly cuts: readonly Side[];
  readonly scrolls: boolean;
  /** It is a `clip` or `clip-path`, which nobody sets by accident. */
  readonly isShape: boolean;
}

/** Each list runs from the inside out. */
export interface Clippers {
  on(element: Element): readonly Clipper[];
  /** Those on its text. */
  inside(element: Element): readonly Clipper[];
}

function shapesOf(element: Element): Clipper[] {
  const style = styleOf(element);
  if (!isSet(style.clipPath) && !hasLegacyClip(style)) return [];
  const box = element.getBoundingClientRect();
  const region = hasLegacyClip(style) ? legacyClipRegion(style, box) : clipPathRegion(element, style, box);
  return region ? [{ element, region: edgesFrom(region), cuts: SIDES, scrolls: false, isShape: true }] : [];
}

function overflowOf(element: Element): Clipper[] {
  const style = styleOf(element);
  if (!clipsOverflow(element, style)) return [];
  const { x, y } = scrollRangeOf(element);
  const cuts = [...(x.least < x.most ? [] : ACROSS), ...(y.least < y.most ? [] : DOWN)];
  const region = edgesFrom(overflowRegion(style, element.getBoundingClientRect()));
  return [{ element, region, cuts, scrolls: cuts.length < SIDES.length, isShape: false }];
}

export function clipperFinder(): Clippers {
  const finderFor = (flow: ReturnType<typeof flowOf>): Clippers['inside'] =>
    memoised((element) => {
      if (contains(element, styleOf(element), flow)) return [...overflowOf(element), ...on(element)];
      const parent = paintedParentOf(element);
      return [...shapesOf(element), ...(parent ? byFlow[flow](parent) : [])];
    });
  const byFlow = { static: finderFor('static'), absolute: finderFor('absolute'), fixed: finderFor('fixed') };

  function on(element: Element): Clipper[] {
    const parent = paintedParentOf(element);
    return [...shapesOf(element), ...(parent ? byFlow[flowOf(styleOf(element))](parent) : [])];
  }
  return { on, inside: byFlow.static };
}

/** Those up to the first that scrolls. The rest only decide where the scrolling box shows. */
export function throughFirstScroller(clippers: readonly Clipper[]): readonly Clipper[] {
  const scroller = clippers.findIndex(({ scrolls }) => scrolls);
  return scroller < 0 ? clippers : clippers.slice(0, scroller + 1);
}

/** What a person can see of a rectangle, with scrolling. */
export function reachablePart(whole: Edges, clippers: readonly Clipper[]): Edges {
  let part = whole;
  for (const { region, cuts } of throughFirstScroller(clippers)) {
    const limit: Record<Side, number> = { left: -Infinity, top: -Infinity, right: Infinity, bottom: Infinity };
    for (const side of cuts) limit[side] = region[side];
    part = intersection(part, limit);
  }
  return part;
}
