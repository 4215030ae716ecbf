import { isElement, type SvgElement } from './xml/parse-svg';

/** An element in one of the places where it is drawn. Through `use`, it can have several. */
export interface Drawn {
  readonly element: SvgElement;
  readonly parent?: Drawn;
}

const CONTAINERS = new Set(['svg', 'g', 'a', 'switch', 'use', 'symbol']);
const BOXES = new Set(['rect', 'polygon', 'polyline', 'path']);
const OTHER_GRAPHICS = new Set(['circle', 'ellipse', 'line', 'text', 'image', 'foreignObject']);
const BROWSER_EXTENSIONS = new Set(['http://www.w3.org/1999/xhtml', 'http://www.w3.org/1998/Math/MathML']);

export const isContainer = ({ name }: SvgElement): boolean => CONTAINERS.has(name);
export const mayBeBox = ({ name }: SvgElement): boolean => BOXES.has(name);

const isGraphic = (element: SvgElement): boolean =>
  isContainer(element) || mayBeBox(element) || OTHER_GRAPHICS.has(element.name);

/** As an English-language browser decides it. */
function passesConditions({ attributes: { requiredExtensions, systemLanguage } }: SvgElement): boolean {
  const extensions = requiredExtensions?.trim().split(/\s+/) ?? [];
  return extensions.every((name) => BROWSER_EXTENSIONS.has(name)) && /(^|,)\s*en\b/i.test(systemLanguage ?? 'en');
}

function elementsDrawnBy(element: SvgElement): SvgElement[] {
  if (element.name === 'use') return element.used && isGraphic(element.used) ? [element.used] : [];
  if (!isContainer(element)) return [];
  const graphics = element.content.filter(isElement).filter((child) => isGraphic(child) && child.name !== 'symbol');
  return element.name === 'switch' ? graphics.filter(passesConditions).slice(0, 1) : graphics;
}

/** Leaves out `defs`, `clipPath` and their like, and keeps what is merely hidden. */
export const childrenOf = (parent: Drawn): Drawn[] =>
  elementsDrawnBy(parent.element).map((element) => ({ element, parent }));
