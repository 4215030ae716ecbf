// A line's rectangle is taller than its letters. At a tight line height it overlaps the next, and reaches out of its element.
import { heightOf, overlaps, union, widthOf, type Edges } from '../../../geometry/edges';
import type { TextRun } from '../../../scene/scene';
import { lazily } from '../../../support/lazily';
import { alphaOf, isSet, lineageOf, styleOf } from '../dom/dom';
import type { DocumentGeometry } from '../measure/geometry';
import { laidOutText } from '../text-changes/real-text';

/** Of the font size: what the letters fill. */
const BAND = 0.9;
/** Of the font size. However tight its lines are set, the small letters need this much. */
const THINNEST_BAND = 0.6;

export const isVertical = (element: Element): boolean => !styleOf(element).writingMode.startsWith('horizontal');

/** A band that stays inside its line's box. Letters reach out of a tight line, and that is meant. */
function bandWithinLine(element: Element): number {
  const { fontSize, lineHeight } = styleOf(element);
  const tightness = Math.min(1, parseFloat(lineHeight) / parseFloat(fontSize) || 1);
  return Math.max(THINNEST_BAND, BAND * tightness);
}

/** The middle of a line of the element's text. `band` is a share of the font size. */
function bandOf(line: Edges, element: Element, band: number): Edges {
  const { left, top, right, bottom } = line;
  const vertical = isVertical(element);
  const thickness = band * parseFloat(styleOf(element).fontSize);
  const spare = Math.max(0, (vertical ? widthOf(line) : heightOf(line)) - thickness) / 2;
  return vertical
    ? { left: left + spare, top, right: right - spare, bottom }
    : { left, top: top + spare, right, bottom: bottom - spare };
}

/** As much of a line as a cover must hide for nobody to read it. */
export const lettersOf = (line: Edges, element: Element): Edges => bandOf(line, element, bandWithinLine(element));

export function linesOf(text: Text): DOMRect[] {
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(text);
  return [...range.getClientRects()].filter(({ width, height }) => width > 0 && height > 0);
}

/** Whether the text directly in the element is painted, wherever it may be clipped. */
export function paintsText(element: Element, geometry: DocumentGeometry): boolean {
  const style = styleOf(element);
  const box = lineageOf(element).find((each) => styleOf(each).display !== 'contents')!;
  const isFolded = isFoldedDetails(element) || style.contentVisibility === 'hidden';
  const isColourless = alphaOf(style.webkitTextFillColor) === 0 && !lineageOf(element).some(paintsThroughText);
  return style.visibility === 'visible' && !isFolded && !isColourless && !geometry.whyHidden(box);
}

/** A style can show the content of one that is closed. */
const isFoldedDetails = (element: Element): boolean =>
  element.matches('details:not([open])') &&
  !(
    CSS.supports('selector(::details-content)') &&
    getComputedStyle(element, '::details-content').contentVisibility === 'visible'
  );

export function paintsThroughText(element: Element): boolean {
  const { backgroundClip, textShadow, webkitTextStrokeWidth } = styleOf(element);
  return backgroundClip.includes('text') || isSet(textShadow) || parseFloat(webkitTextStrokeWidth) > 0;
}

/** Such as `&nbsp;`, which pages use to make room for an icon. */
const FIXED_SPACE = /[^\S \t\r\n]/;

/** Where white space is kept, it may hang past the end of a line, so only the words count. */
function linesOfWords(text: Text, vertical: boolean): Edges[] {
  const range = text.ownerDocument.createRange();
  const isSameLine = (a: Edges, b: Edges): boolean => (vertical ? a.left === b.left : a.top === b.top);
  const lines: Edges[] = [];
  for (const { index, 0: word } of laidOutText(text).matchAll(/\S+/g)) {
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

/** A text that is painted. `scale` is how much its element is enlarged on screen. */
export class PageTextRun implements TextRun {
  private readonly boxes = lazily((): Edges[] => {
    const keepsSpaces =
      /pre-wrap|break-spaces|^preserve$/.test(styleOf(this.element).whiteSpace) || FIXED_SPACE.test(this.text);
    return keepsSpaces ? linesOfWords(this.node, isVertical(this.element)) : linesOf(this.node);
  });

  constructor(
    private readonly node: Text,
    private readonly element: Element,
    private readonly scale: number,
  ) {}

  get text(): string {
    return this.node.data;
  }

  get lines(): Edges[] {
    return this.boxes().map((line) => bandOf(line, this.element, BAND * this.scale));
  }

  get letters(): Edges[] {
    return this.boxes().map((line) => bandOf(line, this.element, bandWithinLine(this.element) * this.scale));
  }
}
