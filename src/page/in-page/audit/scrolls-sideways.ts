import { type Edges, overhangAt, widthOf } from '../../../geometry/edges';
import { childNodesOf, describe, isElement, styleOf } from '../dom/dom';
import { scrollRangeOfPage } from '../measure/scroll-range';
import { clipperFinder, reachablePart } from './clippers';
import type { Content } from './content';
import { unscrolledViewportOf } from './off-the-side';
import { SLACK, type Suspect, wholePixels } from './suspect';

interface Cause {
  readonly element: Element;
  readonly edges: Edges;
  readonly isSkipped: boolean;
}

/** The outermost boxes that widen the page. */
function causesIn(root: Element, isPast: (edges: Edges) => boolean, skipped: ReadonlySet<Element>): Cause[] {
  const clippers = clipperFinder();
  const causes: Cause[] = [];
  function visit(element: Element, isInSkipped: boolean): void {
    const { display, position } = styleOf(element);
    if (display === 'none' || position === 'fixed') return;
    const isSkipped = isInSkipped || skipped.has(element);
    const around = clippers.on(element);
    const edges = reachablePart(element.getBoundingClientRect(), around);
    const scrollsInBox = around.some(({ scrolls }) => scrolls);
    const spillsText = isSkipped && clippers.inside(element).length === 0 && element.scrollWidth > element.clientWidth;
    if (spillsText && isPast({ ...edges, right: edges.left + element.scrollWidth })) {
      causes.push({ element, edges, isSkipped });
    } else if (!scrollsInBox && widthOf(edges) > 0 && isPast(edges)) {
      causes.push({ element, edges, isSkipped });
    } else {
      for (const child of childNodesOf(element).filter(isElement)) visit(child, isSkipped);
    }
  }
  visit(root, false);
  return causes;
}

/** For a page that is too wide though all its content is in view, as when a padded box is 100% wide. */
export function findScrollsSideways(content: Content, excepted: ReadonlySet<Element>): Suspect[] {
  const { least, most } = scrollRangeOfPage(content.view).x;
  const amount = most - least;
  if (amount <= SLACK) return [];

  const root = content.view.document.documentElement;
  const viewport = unscrolledViewportOf(content);
  const side = content.viewport.left + least < viewport.left - SLACK ? 'left' : 'right';
  const reachOf = (edges: Edges): number => overhangAt(side, edges, viewport);
  const causes = causesIn(root, (edges) => reachOf(edges) > SLACK, excepted);
  const [cause] = causes.filter(({ isSkipped }) => !isSkipped).sort((a, b) => reachOf(b.edges) - reachOf(a.edges));
  if (causes.length > 0 && !cause) return [];

  const because = cause ? `, since ${describe(cause.element)} reaches past the ${side} side of the viewport` : '';
  const problem = `the page scrolls sideways by ${wholePixels(amount)}${because}`;
  const at = cause?.edges ?? { ...viewport, left: viewport.right, right: viewport.right + amount };
  return [{ kind: 'scrolls sideways', culprit: cause?.element ?? root, problem, amount, side, at }];
}
