// Enlarges text alone, as a browser's "zoom text only" does. What is sized in em or rem grows with it.
import { memoised } from '../../../support/lazily';
import { isSvgPart, windowOf, type Root } from '../dom/dom';

const ATTRIBUTE = 'data-multibound-size';
const PSEUDO_ELEMENTS = ['::before', '::after'];

function declarationsFor({ fontSize, lineHeight }: CSSStyleDeclaration, factor: number): string {
  const scaled = (length: string): string => (length.endsWith('px') ? `${parseFloat(length) * factor}px` : length);
  return `font-size:${scaled(fontSize)}!important;line-height:${scaled(lineHeight)}!important`;
}

function styleFor(element: Element, factor: number): string {
  const styleOfPart = (part?: string): CSSStyleDeclaration => windowOf(element).getComputedStyle(element, part);
  // What is drawn in an SVG is a picture.
  if (isSvgPart(element)) return declarationsFor(styleOfPart(), 1);
  const parts = PSEUDO_ELEMENTS.filter((part) => !/^(none|normal)$/.test(styleOfPart(part).content));
  if (element.hasAttribute('placeholder')) parts.push('::placeholder');
  const nested = parts.map((part) => `&${part}{${declarationsFor(styleOfPart(part), factor)}}`);
  return [declarationsFor(styleOfPart(), factor), ...nested].join(';');
}

/** Elements whose text is alike share a number, which they keep while their size stays the same. */
const numbers = new Map<string, number>();

/** Marks the elements, and gives the rules that enlarge them. They must have their real sizes when it is called. */
export function enlargingRules(elements: readonly Element[], factor: number): string {
  const styles = elements.map((element) => styleFor(element, factor));
  for (const [index, style] of styles.entries()) {
    if (!numbers.has(style)) numbers.set(style, numbers.size);
    const number = String(numbers.get(style));
    if (elements[index]!.getAttribute(ATTRIBUTE) !== number) elements[index]!.setAttribute(ATTRIBUTE, number);
  }
  return [...new Set(styles)].map((style) => `[${ATTRIBUTE}="${numbers.get(style)}"]{${style}}`).join('\n');
}

function mediaListsIn(holder: CSSStyleSheet | CSSRule): MediaList[] {
  const { media, styleSheet } = holder as Partial<CSSImportRule>;
  let inner: (CSSStyleSheet | CSSRule)[];
  try {
    inner = styleSheet ? [styleSheet] : [...((holder as Partial<CSSGroupingRule>).cssRules ?? [])];
  } catch {
    // The rules of another origin's sheet cannot be read.
    inner = [];
  }
  return [...(media?.length ? [media] : []), ...inner.flatMap(mediaListsIn)];
}

const realQueryOf = memoised((media: MediaList) => media.mediaText);

/** A breakpoint in em is how a page makes room for larger text. */
export function scaleBreakpoints(root: Root, factor: number): void {
  for (const media of [...root.styleSheets, ...root.adoptedStyleSheets].flatMap(mediaListsIn)) {
    const query = realQueryOf(media).replace(/[\d.]+(?=r?em\b)/g, (number) => String(Number(number) * factor));
    if (media.mediaText !== query) media.mediaText = query;
  }
}
