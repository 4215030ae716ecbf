import type { Root } from '../dom/dom';
import { Finder } from '../find/finder';
import { probeOf } from '../measure/probes';

/** They load, play or lay out with a frame. */
const ELEMENTS = /^(i?frame|object|embed|video|canvas|picture|marquee|animate\w*|set)$/;
/** Likewise. */
const STYLES =
  /content-visibility|scroll-(state|snap|marker)|position-(try|visibility)|-timeline|(content|list-style[\w-]*):[^;}]*(url|image-set)\(/;

function needsFrames(element: Element): boolean {
  const mayHideItsTree = element.localName.includes('-') && !element.shadowRoot;
  const isLazy = element.matches('img[loading=lazy i]') && !(element as HTMLImageElement).complete;
  const isScrolled = element.scrollTop !== 0 || element.scrollLeft !== 0;
  return (
    ELEMENTS.test(element.localName) ||
    element.hasAttribute('srcset') ||
    STYLES.test(element.getAttribute('style') ?? '') ||
    mayHideItsTree ||
    isLazy ||
    isScrolled
  );
}

/** Throws for a sheet of another origin. */
const textOf = (sheet: CSSStyleSheet): string =>
  [...sheet.cssRules]
    .map((rule) => (rule instanceof CSSImportRule && rule.styleSheet ? textOf(rule.styleSheet) : rule.cssText))
    .join('\n');

function stylesIn(roots: readonly Root[]): string | undefined {
  try {
    return roots.flatMap((root) => [...root.styleSheets, ...root.adoptedStyleSheets].map(textOf)).join('\n');
  } catch {
    return undefined;
  }
}

/** Whether the browser lays the page out for a new width at once, and adds nothing with the next frame. Scripts apart. */
export function isInert(): boolean {
  const { elements, roots } = new Finder(document);
  if (probeOf(window) || elements.some(needsFrames)) return false;
  const styles = stylesIn(roots);
  if (styles === undefined || STYLES.test(styles)) return false;
  // What lies under the mouse, and whether a hidden element keeps the focus, is decided with a frame.
  const followsMouse = styles.includes(':hover') && !!document.querySelector(':hover');
  return !followsMouse && document.activeElement === document.body;
}
