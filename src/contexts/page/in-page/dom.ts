// Elements may come from another frame's realm, so nothing here may rely on instanceof.

export class Misuse extends Error {}

export type Root = Document | ShadowRoot;

export const windowOf = (element: Element): Window => element.ownerDocument.defaultView!;

/** A computed style is live, so one for each element will do. */
export const styleOf = memoised((element) => windowOf(element).getComputedStyle(element));

/** The parent that it is painted in, across slots and shadow roots. */
const parentOf = (element: Element): Element | null =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null;

export function lineageOf(element: Element | null): Element[] {
  const lineage: Element[] = [];
  for (let next = element; next; next = parentOf(next)) lineage.push(next);
  return lineage;
}

/** Inside an `<svg>`, where there are no CSS boxes. */
export const isSvgPart = (element: Element): element is SVGGraphicsElement => !!(element as SVGElement).ownerSVGElement;

export const isFrame = (element: Element): element is HTMLIFrameElement => /^i?frame$/.test(element.localName);

/** A modal dialog or popover escapes its ancestors' transforms, clips and opacity. */
function isInTopLayer(element: Element): boolean {
  if (element.localName === 'dialog' && element.matches(':modal')) return true;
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
  const testId = element.getAttribute('data-testid');
  const classes = [...element.classList].slice(0, 2).map((name) => `.${name}`);
  return (
    element.localName + (id ? `#${id}` : '') + classes.join('') + (testId && !id ? `[data-testid="${testId}"]` : '')
  );
}

export function memoised<T>(compute: (element: Element) => T): (element: Element) => T {
  const known = new Map<Element, T>();
  return (element) => {
    if (!known.has(element)) known.set(element, compute(element));
    return known.get(element)!;
  };
}
