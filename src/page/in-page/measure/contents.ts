import { cornersOf, fromRectangle, mapShape, type Parallelogram } from '../../../geometry/parallelogram';
import { boundsOf } from '../../../geometry/vector';
import { coversIn } from '../../../scene/cover-finder';
import type { Candidate } from '../../../scene/layout';
import { textRunsOf } from '../../../scene/tree';
import { canBeRead, showsContentAt } from '../../../scene/visible-text';
import { childNodesOf, describe, isElement, isText, styleOf } from '../dom/dom';
import { lettersOf, linesOf } from '../text/lines';
import type { PageScene } from './page-scene';

/** An element with `display: contents` has no box, and is where its content is. */
export function examineContents(element: Element, scene: PageScene): Candidate {
  const node = scene.nodeOf(element);
  const children = childNodesOf(element)
    .filter(isElement)
    .flatMap((child) => {
      const candidate = examineAny(child, scene);
      return candidate.state === 'seen' && !coversIn(scene).hiding(scene.nodeOf(child)) ? [candidate] : [];
    });
  const lines = textRunsOf(node).length > 0 ? childNodesOf(element).filter(isText).flatMap(linesOf) : [];
  const shapes = lines
    .filter((line) => showsContentAt(scene, node, line) && canBeRead(scene, node, line, lettersOf(line, element)))
    .map((line) => mapShape(scene.toScreen, fromRectangle(line)));
  const seen = [...children, ...shapes.map((shape) => ({ shape, visible: shape }))];
  const description = describe(element);
  if (seen.length === 0)
    return {
      state: 'hidden',
      description,
      reason: 'has no box of its own (display: contents), and nothing in it is shown',
    };
  const around = (part: 'shape' | 'visible'): Parallelogram =>
    fromRectangle(boundsOf(seen.flatMap((each) => cornersOf(each[part]))));
  return { state: 'seen', description, shape: around('shape'), visible: around('visible') };
}

export const examineAny = (element: Element, scene: PageScene): Candidate =>
  styleOf(element).display === 'contents' ? examineContents(element, scene) : scene.examine(element);
