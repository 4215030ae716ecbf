import { overhangAt, widthOf, type Edges } from '../../geometry/edges';
import { clippersIn, extentOf, reachablePart } from '../../scene/clippers';
import type { SceneNode } from '../../scene/scene';
import { textRunsOf } from '../../scene/tree';
import type { Check } from '../check';
import { unscrolledViewportOf, type Content } from '../content';
import { SLACK, wholePixels } from '../suspect';

interface Cause {
  readonly node: SceneNode;
  readonly edges: Edges;
  readonly isExcepted: boolean;
}

/** The outermost boxes that widen the page. */
function causesIn({ scene, excepted }: Content, isPast: (edges: Edges) => boolean): Cause[] {
  const causes: Cause[] = [];
  function visit(node: SceneNode, isInExcepted: boolean): void {
    if (node.isRemoved || node.hints.isFixed) return;
    const isExcepted = isInExcepted || excepted.has(node);
    const around = clippersIn(node.clips);
    const edges = reachablePart(node.box, around);
    const isBoxPast = !around.some(({ scrolls }) => scrolls) && widthOf(edges) > 0 && isPast(edges);
    // Any other text that is past the side has been reported by now.
    const mayHaveTextPast = isExcepted && clippersIn(node.contentClips).length === 0;
    const isTextPast = mayHaveTextPast && textRunsOf(node).some(({ lines }) => lines.some(isPast));
    if (isBoxPast || isTextPast) causes.push({ node, edges, isExcepted });
    else for (const child of node.children) visit(child, isExcepted);
  }
  visit(scene.root, false);
  return causes;
}

export const scrollsSideways: Check = {
  id: 'scrolls-sideways',
  help: 'The page is too wide though all its content is in view, as when a padded box is 100% wide.',
  find(content, _, earlier) {
    const { scene } = content;
    const extent = extentOf(scene);
    const amount = widthOf(extent) - scene.viewport.width;
    if (!scene.hasSides || amount <= SLACK || earlier.some(({ widensPage }) => widensPage)) return [];

    const viewport = unscrolledViewportOf(content);
    const side = extent.left < viewport.left - SLACK ? 'left' : 'right';
    const reachOf = (edges: Edges): number => overhangAt(side, edges, viewport);
    const causes = causesIn(content, (edges) => reachOf(edges) > SLACK);
    const [cause] = causes.filter(({ isExcepted }) => !isExcepted).sort((a, b) => reachOf(b.edges) - reachOf(a.edges));
    if (causes.length > 0 && !cause) return [];

    const because = cause ? `, since ${cause.node.description} reaches past the ${side} side of the viewport` : '';
    const problem = `the page scrolls sideways by ${wholePixels(amount)}${because}`;
    const at = cause?.edges ?? { ...viewport, left: viewport.right, right: viewport.right + amount };
    return [{ kind: 'scrolls sideways', culprit: cause?.node ?? scene.root, problem, amount, side, at }];
  },
};
