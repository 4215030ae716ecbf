// Whether this document is the app at work, or what is left when it fails.
import { shownLinesOf } from '../../../scene/visible-text';
import type { Health } from '../../protocol';
import { Finder } from '../find/finder';
import { PageScene } from '../measure/page-scene';

const CONTENT = /^(img|svg|video|i?frame|embed|object|input|textarea|select|button|progress)$/;
/** Enough to tell whether any of them still shows. */
const MOST_KEPT = 20;

let found: WeakRef<Element>[] = [];
let isInspected = false;

export function noteFound(elements: readonly Element[]): void {
  found = [...elements.slice(0, MOST_KEPT).map((element) => new WeakRef(element)), ...found].slice(0, MOST_KEPT);
}

/** A step has taken the page into its own hands, and we cannot see what it finds. */
export function noteInspection(): void {
  isInspected = true;
}

function networkError(): string | undefined {
  if (location.protocol === 'chrome-error:')
    return document.querySelector('.error-code')?.textContent || 'a network error';
  return /^about:(net|cert)error/.test(document.documentURI) ? 'a network error' : undefined;
}

function contentShown(): Health['content'] {
  const finder = new Finder(document);
  const scene = new PageScene(window, undefined, finder);
  const isSeen = (element: Element | undefined): boolean =>
    !!element?.isConnected && scene.examine(element).state === 'seen';
  const showsText = (element: Element): boolean => shownLinesOf(scene, scene.nodeOf(element)).length > 0;
  const isContent = (element: Element): boolean =>
    CONTENT.test(element.localName) ? isSeen(element) : showsText(element);

  if (finder.elements.some(isContent)) return 'some';
  if (finder.elements.some((element) => element.localName === 'canvas' && isSeen(element))) return 'canvas';
  // An app that crashes takes away what earlier steps found.
  return found.some((each) => isSeen(each.deref())) ? 'some' : 'none';
}

export function health(withContent: boolean): Health {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return {
    url: location.href,
    status: navigation?.responseStatus ?? 0,
    networkError: networkError(),
    wasFound: isInspected || found.length > 0,
    content: withContent ? contentShown() : undefined,
  };
}
