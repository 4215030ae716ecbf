// A page passes under its fixed bars, but must leave room for them at its start, its end and its sides.
import { heightOf, widthOf } from '../geometry/edges';
import { NO_SCROLLING } from '../scene/clippers';
import type { SceneNode } from '../scene/scene';
import { lineageOf, subtreeOf } from '../scene/tree';
import { memoised } from '../support/lazily';
import type { Content } from './content';
import { isNotice, isPopup } from './signs';
import { MOSTLY } from './suspect';

/** The page, scrolled as far as it goes towards one end. */
export interface PageEnd {
  readonly side: 'top' | 'bottom';
  /** How far that moves its content down. */
  readonly shift: number;
}

/** Of the viewport. */
export const TALLEST_BAR = 1 / 3;

export function endsOf({ scene }: Content): PageEnd[] {
  const { least, most } = (scene.scrollRange ?? NO_SCROLLING).y;
  return [
    { side: 'top', shift: -least },
    { side: 'bottom', shift: -most },
  ];
}

/** The bar that the node is part of, if it is fixed across that side of the viewport and is there to stay. */
export function barAt({ side }: PageEnd, node: SceneNode, { viewport }: Content): SceneNode | undefined {
  const bar = lineageOf(node).findLast(({ hints }) => hints.isFixed);
  if (!bar) return undefined;
  const { box } = bar;
  const isAtSide = side === 'top' ? box.top <= 0 : box.bottom >= viewport.bottom - 1;
  const isBar = widthOf(box) >= MOSTLY * widthOf(viewport) && heightOf(box) < heightOf(viewport) * TALLEST_BAR;
  return isAtSide && isBar && !isNotice(bar) ? bar : undefined;
}

const hasOpenedSomething = memoised((root: SceneNode) => subtreeOf(root).some(({ hints }) => hints.opener?.isExpanded));

/** A fixed column that is there to stay. A drawer slides, casts a shadow, or has a button that opens or closes it. */
export function isSideBar(node: SceneNode, { scene }: Content): boolean {
  const { box, hints } = node;
  const { width, height } = scene.viewport;
  const isColumn = heightOf(box) >= height / 2 && box.bottom >= height - 1 && widthOf(box) < width * TALLEST_BAR;
  if (!hints.isFixed || !isColumn || (box.left > 0 && box.right < width - 1)) return false;
  const slides = hints.mayBeTransformed || !!hints.transition;
  return !slides && !hasOpenedSomething(scene.root) && !isPopup(node) && !isNotice(node);
}
