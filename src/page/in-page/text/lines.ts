// A line's rectangle is taller than its letters. At a tight line height it overlaps the next, and reaches out of its element.
import { type Edges, heightOf, rectangleFrom, widthOf } from '../../../geometry/edges';
import type { Rectangle } from '../../../geometry/vector';
import { styleOf } from '../dom/dom';

/** Of the font size: what the letters fill. */
export const BAND = 0.9;
/** Of the font size. However tight its lines are set, the small letters need this much. */
const THINNEST_BAND = 0.6;

export const isVertical = (element: Element): boolean => !styleOf(element).writingMode.startsWith('horizontal');

/** A band that stays inside its line's box. Letters reach out of a tight line, and that is meant. */
export function bandWithinLine(element: Element): number {
  const { fontSize, lineHeight } = styleOf(element);
  const tightness = Math.min(1, parseFloat(lineHeight) / parseFloat(fontSize) || 1);
  return Math.max(THINNEST_BAND, BAND * tightness);
}

/** The middle of a line of the element's text. `band` is a share of the font size. */
export function bandOf(line: Edges, element: Element, band: number): Edges {
  const { left, top, right, bottom } = line;
  const vertical = isVertical(element);
  const thickness = band * parseFloat(styleOf(element).fontSize);
  const spare = Math.max(0, (vertical ? widthOf(line) : heightOf(line)) - thickness) / 2;
  return vertical
    ? { left: left + spare, top, right: right - spare, bottom }
    : { left, top: top + spare, right, bottom: bottom - spare };
}

/** As much of a line as a cover must hide for nobody to read it. */
export const lettersOf = (line: Edges, element: Element): Rectangle =>
  rectangleFrom(bandOf(line, element, bandWithinLine(element)));
