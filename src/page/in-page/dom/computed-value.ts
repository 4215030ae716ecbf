import { windowOf, type Root } from './dom';

/** A pseudo-element that is not laid out inherits the value as it is. Unlike a child, no MutationObserver sees it. */
function inheritedValueOf(element: Element, property: string): string {
  const view = windowOf(element);
  const sheets = (element.getRootNode() as Root).adoptedStyleSheets;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(`::backdrop { display: none !important; ${CSS.escape(property)}: inherit !important }`);
  sheets.push(sheet);
  const value = view.getComputedStyle(element, '::backdrop').getPropertyValue(property);
  sheets.pop();
  return value;
}

/** `getComputedStyle` turns a percentage or `auto` into pixels on an element that is laid out. This does not. */
export function computedValueOf(element: Element, property: string): string | undefined {
  // Firefox has no `computedStyleMap`.
  if (!element.computedStyleMap) return inheritedValueOf(element, property) || undefined;
  return element.computedStyleMap().get(property)?.toString();
}
