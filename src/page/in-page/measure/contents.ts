import { cornersOf, fromRectangle, mapShape, type Parallelogram } from '../../../geometry/parallelogram';
import { boundsOf } from '../../../geometry/vector';
import type { Candidate, Seen } from '../../../scene/layout';
import { childNodesOf, describe, isElement, styleOf } from '../dom/dom';
import { PageScene } from './page-scene';
import { lettersOf } from '../text/lines';
import { isText, linesOf, paintsText } from '../text/reading';

/** An element with `display: contents` has no box, and is where its content is. */
export function examineContents(element: Element, scene: PageScene): Candidate {
  const seen = childNodesOf(element).flatMap((node): Pick<Seen, 'shape' | 'visible'>[] => {
    if (isElement(node)) {
      const child = examineAny(node, scene);
      return child.state === 'seen' && !scene.covers().hiding(node) ? [child] : [];
    }
    const lines = isText(node) && node.data.trim() && paintsText(element, scene) ? linesOf(node) : [];
    const shown = lines.filter(
      (line) => scene.showsContentAt(element, line) && !scene.covers().hiding(element, lettersOf(line, element)),
    );
    return shown.map((line) => mapShape(scene.toTop, fromRectangle(line))).map((shape) => ({ shape, visible: shape }));
  });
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
