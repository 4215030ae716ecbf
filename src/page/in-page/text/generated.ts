// The text that CSS puts before and after an element's own.
import { FAINTEST } from '../../../scene/placement';
import { canBeRead } from '../../../scene/visible-text';
import { alphaOf, isSvgPart, lineageOf, styleOf, windowOf } from '../dom/dom';
import type { PageScene } from '../measure/page-scene';

const STRING = /"(?:[^"\\]|\\.)*"/.source;
/** A string, a function such as `url(…)`, or the slash before the text for screen readers. */
const TOKEN = new RegExp(`${STRING}|[\\w-]+\\((?:${STRING}|[^)"])*\\)|/`, 'g');
const TAKES_NO_CONTENT = /^(img|input|iframe|canvas|video|svg)$/;

const unescaped = (text: string): string =>
  text.replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, code?: string, character?: string) =>
    code ? String.fromCodePoint(parseInt(code, 16)) : character!,
  );

/** The browser does not tell the value of a counter. */
function textOfContent(content: string, element: Element): string {
  let text = '';
  for (const [token] of content.matchAll(TOKEN)) {
    if (token === '/') break;
    const [, attribute] = /^attr\(([\w-]+)/.exec(token) ?? [];
    if (attribute) text += element.getAttribute(attribute) ?? '';
    else if (token.startsWith('"')) text += unescaped(token.slice(1, -1));
  }
  return text;
}

function isPainted(style: CSSStyleDeclaration): boolean {
  const isSpeck = style.overflow !== 'visible' && [style.width, style.height].some((side) => parseFloat(side) <= 1);
  const isShrunk =
    parseFloat(style.fontSize) === 0 || style.scale === '0' || style.transform.startsWith('matrix(0, 0,');
  const isFaint = Number(style.opacity) <= FAINTEST || alphaOf(style.webkitTextFillColor) === 0;
  return style.display !== 'none' && style.visibility === 'visible' && !isSpeck && !isShrunk && !isFaint;
}

/** A pseudo-element cannot be asked where it is, so its element's place stands for it. */
function isInSight(element: Element, scene: PageScene): boolean {
  const box = lineageOf(element).find((each) => styleOf(each).display !== 'contents')!;
  const area = box.getBoundingClientRect();
  return !scene.whyHidden(box) && (area.width * area.height === 0 || canBeRead(scene, scene.nodeOf(box), area));
}

export function generatedText(
  element: Element,
  part: '::before' | '::after',
  scene: PageScene,
): { readonly text: string; readonly style: CSSStyleDeclaration } | undefined {
  if (isSvgPart(element) || TAKES_NO_CONTENT.test(element.localName)) return undefined;
  const style = windowOf(element).getComputedStyle(element, part);
  const text = textOfContent(style.content, element);
  const isPlaceholder = (element as HTMLElement).isContentEditable && !element.textContent?.trim();
  return text.trim() && !isPlaceholder && isPainted(style) && isInSight(element, scene) ? { text, style } : undefined;
}
