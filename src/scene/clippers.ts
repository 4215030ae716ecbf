// Clips as upright boxes, for the checks that say by how much something is cut off.
import { ACROSS, DOWN, edgesWith, intersection, outwards, type Edges, type Side } from '../geometry/edges';
import type { Clip, Clipper, Scene, ScrollRange } from './scene';

/** The nodes that clip, from the inside out. */
export const clippersIn = (clips: readonly Clip[]): Clipper[] => clips.flatMap(({ by }) => by ?? []);

/** Those up to the first that scrolls. The rest only decide where the scrolling box shows. */
export function throughFirstScroller(clippers: readonly Clipper[]): readonly Clipper[] {
  const scroller = clippers.findIndex(({ scrolls }) => scrolls);
  return scroller < 0 ? clippers : clippers.slice(0, scroller + 1);
}

/** What a person can see of a rectangle, with scrolling. */
export function reachablePart(whole: Edges, clippers: readonly Clipper[]): Edges {
  let part = whole;
  for (const { region, cuts } of throughFirstScroller(clippers)) {
    part = intersection(
      part,
      edgesWith((side) => (cuts.includes(side) ? region[side] : outwards(side) * Infinity)),
    );
  }
  return part;
}

/** All that scrolling the scene can show. */
export function extentOf({ viewport, scrollRange }: Pick<Scene, 'viewport' | 'scrollRange'>): Edges {
  const { x, y } = scrollRange ?? NO_SCROLLING;
  return { left: x.least, top: y.least, right: viewport.width + x.most, bottom: viewport.height + y.most };
}

export const NO_SCROLLING: ScrollRange = { x: { least: 0, most: 0 }, y: { least: 0, most: 0 } };

/** The sides of a box beyond which no scrolling reaches. */
export const sidesCutBy = ({ x, y }: ScrollRange): Side[] => [
  ...(x.least < x.most ? [] : ACROSS),
  ...(y.least < y.most ? [] : DOWN),
];
