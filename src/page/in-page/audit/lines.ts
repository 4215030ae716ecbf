import { type Edges, heightOf, overlaps, union, widthOf } from '../../../specs/geometry/edges';
import { styleOf } from '../dom';
import { linesOf } from '../text';
import { linearPartOf, type Turn, zoomOf } from '../transforms';

/** Of the font size. A line's rectangle is taller than its letters, and overlaps the next at a tight line height. */
const BAND = 0.9;

export const isVertical = (element: Element): boolean => !styleOf(element).writingMode.startsWith('horizontal');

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

/** Of the font size. However tight its lines are set, the small letters need this much. */
const THINNEST_BAND = 0.6;

/** A band that stays inside its line's box. Letters reach out of a tight line, and that is meant. */
export function bandWithinLine(element: Element): number {
  const { fontSize, lineHeight } = styleOf(element);
  const tightness = Math.min(1, parseFloat(lineHeight) / parseFloat(fontSize) || 1);
  return Math.max(THINNEST_BAND, BAND * tightness);
}

/** For each line of a text in the element, the band around its middle that the letters fill. */
export function bandsOf(text: Text, element: Element, scale: number, band = BAND): Edges[] {
  const { fontSize, whiteSpace } = styleOf(element);
  const vertical = isVertical(element);
  const thickness = band * parseFloat(fontSize) * scale;
  const keepsSpaces = /pre-wrap|break-spaces|^preserve$/.test(whiteSpace) || FIXED_SPACE.test(text.data);
  const lines = keepsSpaces ? linesOfWords(text, vertical) : linesOf(text);
  return lines.map((line) => {
    const { left, top, right, bottom } = line;
    const spare = Math.max(0, (vertical ? widthOf(line) : heightOf(line)) - thickness) / 2;
    return vertical
      ? { left: left + spare, top, right: right - spare, bottom }
      : { left, top: top + spare, right, bottom: bottom - spare };
  });
}
