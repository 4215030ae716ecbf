import { cornersOf, fromRectangle, mapShape, type Parallelogram } from '../../specs/geometry/parallelogram';
import { boundsOf } from '../../specs/geometry/vector';
import type { Candidate, Seen } from '../../specs/layout/layout';
import { childNodesOf, describe, isElement, styleOf } from './dom';
import { Examiner } from './examiner';
import { lettersOf } from './line-bands';
import { isText, linesOf, paintsText } from './text';

/** An element with `display: contents` has no box, and is where its content is. */
export function examineContents(element: Element, examiner: Examiner): Candidate {
  const seen = childNodesOf(element).flatMap((node): Pick<Seen, 'shape' | 'visible'>[] => {
    if (isElement(node)) {
      const child = examineAny(node, examiner);
      return child.state === 'seen' && !examiner.covers().hiding(node) ? [child] : [];
    }
    const lines = isText(node) && node.data.trim() && paintsText(element, examiner) ? linesOf(node) : [];
    const shown = lines.filter(
      (line) => examiner.showsContentAt(element, line) && !examiner.covers().hiding(element, lettersOf(line, element)),
    );
    return shown
      .map((line) => mapShape(examiner.toTop, fromRectangle(line)))
      .map((shape) => ({ shape, visible: shape }));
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

export const examineAny = (element: Element, examiner: Examiner): Candidate =>
  styleOf(element).display === 'contents' ? examineContents(element, examiner) : examiner.examine(element);
