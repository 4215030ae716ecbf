import { type Edges, overlaps, union } from '../../../geometry/edges';
import { styleOf } from '../dom/dom';
import { BAND, bandOf, isVertical } from '../text/lines';
import { linesOf } from '../text/reading';
import { linearPartOf, type Turn, zoomOf } from '../measure/transforms';

/** How much an element is enlarged on screen. There is no answer if it is turned, since rectangles then say little. */
export function uprightScaleOf(element: Element, { space, distortion }: Turn): number | undefined {
  const { b, c, d } = linearPartOf(space);
  const isUpright = !distortion && Math.abs(b) + Math.abs(c) < 1e-3;
  return isUpright ? Math.abs(d) * zoomOf(element) : undefined;
}

/** Such as `&nbsp;`, which pages use to make room for an icon. */
const FIXED_SPACE = /[^\S \t\r\n]/;

/** Where white space is kept, it may hang past the end of a line, so only the words count. */
function linesOfWords(text: Text, vertical: boolean): Edges[] {
  const range = text.ownerDocument.createRange();
  const isSameLine = (a: Edges, b: Edges): boolean => (vertical ? a.left === b.left : a.top === b.top);
  const lines: Edges[] = [];
  for (const { index, 0: word } of text.data.matchAll(/\S+/g)) {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    for (const part of range.getClientRects()) {
      const last = lines.at(-1);
      if (last && isSameLine(last, part)) lines[lines.length - 1] = union(last, part);
      else if (overlaps(part, part)) lines.push(part);
    }
  }
  return lines;
}

/** For each line of a text in the element, the band around its middle that the letters fill. */
export function bandsOf(text: Text, element: Element, scale: number, band = BAND): Edges[] {
  const { whiteSpace } = styleOf(element);
  const keepsSpaces = /pre-wrap|break-spaces|^preserve$/.test(whiteSpace) || FIXED_SPACE.test(text.data);
  const lines = keepsSpaces ? linesOfWords(text, isVertical(element)) : linesOf(text);
  return lines.map((line) => bandOf(line, element, band * scale));
}
