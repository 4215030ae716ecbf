import { compose, IDENTITY, type Matrix, translation } from '../../../geometry/matrix';
import { type Box, insetBy } from '../measure/boxes';
import { contains, flowOf } from '../measure/clips';
import { isSet, lineageOf, type Root, scrollerOf, styleOf, windowOf } from '../dom/dom';

// A page cannot be asked where a pseudo-element is. One that is out of the flow can be placed from its style.

const PSEUDO_SELECTOR = /::?(before|after)\b/g;
const EVERY_ELEMENT = '*';

const selectorsBySheet = new WeakMap<CSSStyleSheet, { readonly rules: number; readonly selectors: string[] }>();

function selectorsIn(rules: Iterable<CSSRule>): string[] {
  return [...rules].flatMap((rule): string[] => {
    const { selectorText = '', style, cssRules, styleSheet } = rule as Partial<CSSStyleRule & CSSImportRule>;
    const nested = styleSheet ? selectorsOf(styleSheet) : selectorsIn(cssRules ?? []);
    if (!/:(before|after)/.test(selectorText) || !style?.cssText.includes('background')) return nested;
    // These mean something else outside their style sheet.
    if (/&|:scope|:host|::slotted|::part/.test(selectorText)) return [EVERY_ELEMENT];
    return [...nested, selectorText.replace(PSEUDO_SELECTOR, ':is(*)')];
  });
}

function selectorsOf(sheet: CSSStyleSheet): string[] {
  try {
    const rules = sheet.cssRules.length;
    if (selectorsBySheet.get(sheet)?.rules !== rules)
      selectorsBySheet.set(sheet, { rules, selectors: selectorsIn(sheet.cssRules) });
    return selectorsBySheet.get(sheet)!.selectors;
  } catch {
    // A sheet from another origin cannot be read.
    return [EVERY_ELEMENT];
  }
}

/** Those whose `::before` or `::after` may have a background. Asking every element is slow, so the sheets are read. */
export function elementsWithPaintedPseudo(root: Root): Element[] {
  const selectors = [...root.styleSheets, ...root.adoptedStyleSheets].flatMap(selectorsOf);
  if (selectors.length === 0) return [];
  const host = 'host' in root && root.nodeType !== root.DOCUMENT_NODE ? [root.host] : [];
  try {
    return [...host, ...root.querySelectorAll(selectors.includes(EVERY_ELEMENT) ? EVERY_ELEMENT : selectors.join())];
  } catch {
    return [...host, ...root.querySelectorAll(EVERY_ELEMENT)];
  }
}

export const containingBlockOf = (element: Element, style: CSSStyleDeclaration): Element | undefined =>
  lineageOf(element).find((each) => contains(each, styleOf(each), flowOf(style)));

/** The corner of the padding box that it is placed from, and the map from there to the viewport. */
function originOf(
  element: Element,
  style: CSSStyleDeclaration,
  boxOf: (element: Element) => Box | undefined,
): Matrix | undefined {
  const block = containingBlockOf(element, style);
  const { scrollX, scrollY } = windowOf(element);
  if (!block) return flowOf(style) === 'fixed' ? IDENTITY : translation(-scrollX, -scrollY);
  const box = boxOf(block);
  if (!box) return undefined;
  const { x, y } = insetBy(box.rectangle, styleOf(block), 'border');
  const isPage = block === scrollerOf(windowOf(element));
  return compose(box.matrix, isPage ? translation(x, y) : translation(x - block.scrollLeft, y - block.scrollTop));
}

export function boxOfPseudo(
  element: Element,
  style: CSSStyleDeclaration,
  boxOf: (element: Element) => Box | undefined,
): Box | undefined {
  const origin = originOf(element, style, boxOf);
  if (!origin || [style.translate, style.rotate, style.scale].some(isSet)) return undefined;
  const content = { x: 0, y: 0, width: 0, height: 0 };
  const frame = style.boxSizing === 'border-box' ? content : insetBy(content, style, 'border', 'padding');
  const rectangle = {
    x: 0,
    y: 0,
    width: parseFloat(style.width) - frame.width,
    height: parseFloat(style.height) - frame.height,
  };
  const place = translation(
    parseFloat(style.left) + parseFloat(style.marginLeft),
    parseFloat(style.top) + parseFloat(style.marginTop),
  );
  if (![rectangle.width, rectangle.height, place.e, place.f].every(Number.isFinite)) return undefined;
  const [x = 0, y = 0] = style.transformOrigin.split(' ').map(parseFloat);
  const transform = compose(translation(x, y), new DOMMatrix(style.transform), translation(-x, -y));
  return { rectangle, matrix: compose(origin, place, transform), fragments: [] };
}
