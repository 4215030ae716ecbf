import { childNodesOf, isPageRoot, isSvgPart, isText, styleOf } from '../dom/dom';
import { BUTTON_INPUT } from '../text/fields';
import { lengthened } from './longer-words';
import { laidOutAttribute, laidOutText } from './real-text';

const NOT_TRANSLATED = 'script, style, head, noscript, textarea, option, code, pre, kbd, samp';
const MARKED_AS_NAME = '[translate=no i], .notranslate';
/** In characters. An app marks all of itself to keep a browser's translator out, and is translated all the same. */
const LONGEST_NAME = 60;
/** Such a font draws a picture for a word. */
const ICON_FONT = /^[^,]*(icon|symbols (outlined|rounded|sharp)|awesome)/i;

function isTranslated(element: Element): boolean {
  if (element.closest(NOT_TRANSLATED) || (element as HTMLElement).isContentEditable) return false;
  // The letters of a logo or an icon are part of a picture.
  if (isSvgPart(element) && element.closest('a, button')) return false;
  const marked = element.closest(MARKED_AS_NAME);
  const isName = marked && !isPageRoot(marked) && (marked.textContent ?? '').trim().length <= LONGEST_NAME;
  return !isName && !ICON_FONT.test(styleOf(element).fontFamily);
}

/** An option's text may be its value too, so it gets a label. */
function shownAttributeOf(element: Element): [name: string, real: string] | undefined {
  if (element.localName === 'option') return ['label', (element as HTMLOptionElement).label];
  if (!/^(input|textarea)$/.test(element.localName)) return undefined;
  const name = element.matches(BUTTON_INPUT) ? 'value' : 'placeholder';
  const real = element.getAttribute(name);
  return real ? [name, real] : undefined;
}

/** Gives the element's own text, placeholder or label that much more than its real length. 0 takes it back. */
export function setLength(element: Element, perCent: number): void {
  const texts = childNodesOf(element)
    .filter(isText)
    .filter(({ data }) => data.trim());
  const share = texts.length > 0 && isTranslated(element) ? perCent : 0;
  for (const text of texts) {
    const wanted = lengthened(text.data, share);
    if (laidOutText(text) !== wanted) text.data = wanted;
  }

  const [name, real] = shownAttributeOf(element) ?? [];
  if (!name || !real) return;
  const wanted = lengthened(real, ICON_FONT.test(styleOf(element).fontFamily) ? 0 : perCent);
  if (laidOutAttribute(element, name) !== wanted) element.setAttribute(name, wanted);
}
