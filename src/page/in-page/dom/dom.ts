// Elements may come from another frame's realm, so nothing here may rely on instanceof.

import type { Size } from '../../../geometry/vector';
import { memoised } from '../../../support/lazily';
import { testIdAttributes } from './test-ids';

export type Root = Document | ShadowRoot;

/** A window with its own classes, which are not those of any other frame. */
export type Realm = Window & typeof globalThis;

export const windowOf = (element: Element): Realm => element.ownerDocument.defaultView!;

/** A page's own `var innerWidth` takes the place of the browser's. */
export function viewportOf(view: Window): Size {
  const isOwn = ['innerWidth', 'innerHeight'].every((name) => Object.getOwnPropertyDescriptor(view, name)?.get);
  // A phone widens its window to hold content that is too wide, and zooms out.
  const isPhone = 'orientation' in view && view.top === view;
  if (isOwn && !isPhone) return { width: view.innerWidth, height: view.innerHeight };
  const { clientWidth, clientHeight } = scrollerOf(view);
  return { width: clientWidth, height: clientHeight };
}

export const scrollerOf = ({ document }: Window): Element => document.scrollingElement ?? document.documentElement;

/** A computed style is live, so one for each element will do. */
export const styleOf = memoised((element: Element) => windowOf(element).getComputedStyle(element));

/** The parent that it is painted in, across slots and shadow roots. */
export const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

export function lineageOf(element: Element | null): Element[] {
  const lineage: Element[] = [];
  for (let next = element; next; next = parentOf(next)) lineage.push(next);
  return lineage;
}

/** An element is inside itself. */
export function liesIn(element: Element, container: Element): boolean {
  for (let next: Element | null = element; next; next = parentOf(next)) if (next === container) return true;
  return false;
}

/** What it paints, across slots and shadow roots. */
export function childNodesOf(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** Those that it paints, at any depth. */
export function descendantsOf(element: Element): Element[] {
  return childNodesOf(element)
    .filter(isElement)
    .flatMap((child) => [child, ...descendantsOf(child)]);
}

export const isElement = (node: Node): node is Element => node.nodeType === document.ELEMENT_NODE;

export const isTakenFromFlow = ({ position }: CSSStyleDeclaration): boolean => /absolute|fixed/.test(position);

/** Inside an `<svg>`, where there are no CSS boxes. */
export const isSvgPart = (element: Element): element is SVGGraphicsElement => !!(element as SVGElement).ownerSVGElement;

export const outermostSvgOf = (part: Element): Element => lineageOf(part).find((each) => !isSvgPart(each))!;

export const isFrame = (element: Element): element is HTMLIFrameElement => /^i?frame$/.test(element.localName);

/** A modal dialog, a popover or a full-screen element escapes its ancestors' transforms, clips and opacity. */
export function isInTopLayer(element: Element): boolean {
  if (element.localName === 'dialog' && element.matches(':modal')) return true;
  if (element.ownerDocument.fullscreenElement && element.matches(':fullscreen:not(:root)')) return true;
  return element.hasAttribute('popover') && 'showPopover' in element && element.matches(':popover-open');
}

export const paintedParentOf = (element: Element): Element | null => (isInTopLayer(element) ? null : parentOf(element));

/** Transforms and overflow apply only to an element with a box of its own. */
export function hasOwnBox(element: Element, { display }: CSSStyleDeclaration): boolean {
  return (
    display !== 'contents' &&
    (display !== 'inline' || /^(img|svg|canvas|video|i?frame|embed|object)$/.test(element.localName))
  );
}

export const isSet = (value: string | undefined): value is string => !!value && value !== 'none';

export function describe(element: Element): string {
  const id = element.getAttribute('id');
  const attribute = testIdAttributes().find((name) => element.getAttribute(name));
  const testId = attribute && !id ? `[${attribute}="${element.getAttribute(attribute)}"]` : '';
  const classes = [...element.classList].slice(0, 2).map((name) => `.${name}`);
  return element.localName + (id ? `#${id}` : '') + classes.join('') + testId;
}

export function selectorsOf(element: Element): string[] {
  const id = element.getAttribute('id');
  const attributes = [...testIdAttributes(), 'name'].filter((name) => element.getAttribute(name));
  return [
    ...(id ? [`#${id}`] : []),
    ...[...element.classList].map((name) => `.${name}`),
    ...attributes.map((name) => `[${name}="${element.getAttribute(name)}"]`),
  ];
}

/** Of a computed colour, which is `rgb(…)`, `rgba(…, alpha)` or a function such as `oklch(… / alpha)`. */
export function alphaOf(colour: string): number {
  const [, legacy, modern] = /^rgba\(.*,\s*([\d.e-]+)\)$|\/\s*([\d.e-]+)\)$/.exec(colour) ?? [];
  return Number(legacy ?? modern ?? 1);
}

export const isText = (node: Node): node is Text => node.nodeType === node.TEXT_NODE;

export const isPageRoot = (element: Element): boolean =>
  element === element.ownerDocument.body || element === element.ownerDocument.documentElement;

/** It has no box of its own for lines, and is part of its parent's. */
export const isInline = (element: Element): boolean => /^(inline|contents|ruby.*)$/.test(styleOf(element).display);

/** The elements whose ids an attribute such as `aria-controls` lists. */
export function referredToBy(element: Element, attribute: string): Element[] {
  const ids = element.getAttribute(attribute)?.match(/\S+/g) ?? [];
  return ids.flatMap((id) => (element.getRootNode() as Document).getElementById(id) ?? []);
}

/** For a `MutationObserver`. */
export const EVERY_MUTATION = { subtree: true, childList: true, attributes: true, characterData: true };
