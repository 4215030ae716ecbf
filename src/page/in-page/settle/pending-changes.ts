import { showsContentAt } from '../../../scene/visible-text';
import { describe, isTakenFromFlow, lineageOf, parentOf, styleOf, viewportOf, windowOf, type Root } from '../dom/dom';
import { PageScene } from '../measure/page-scene';
import { canMove, type Watched } from './animations';

/** Carriers are followed up through same-origin frames. */
function watched(elements: readonly Element[]): Watched {
  const carriers = new Set<Element>();
  const add = (element: Element | null): void => {
    if (!element || carriers.has(element)) return;
    for (const each of lineageOf(element)) carriers.add(each);
    if (windowOf(element) !== window) add(windowOf(element).frameElement);
  };
  elements.forEach(add);
  return { elements, carriers };
}

/** A lazy image is asked for once it is near the viewport, and one that is clipped away may never be. */
function isDue(image: HTMLImageElement): boolean {
  if (image.loading !== 'lazy') return true;
  const [view, { x, y }] = [windowOf(image), image.getBoundingClientRect()];
  const { width, height } = viewportOf(view);
  const isInView = x < width && y >= 0 && y < height && (image.checkVisibility?.() ?? true);
  const spot = { left: x - 1, top: y - 1, right: x + 1, bottom: y + 1 };
  const scene = new PageScene(view);
  return isInView && showsContentAt(scene, scene.nodeOf(parentOf(image)!), spot);
}

const isUnsizedImage = (image: HTMLImageElement): boolean =>
  !image.complete &&
  !image.height &&
  !/^\s*\d/.test(image.getAttribute('height') ?? '') &&
  image.getClientRects().length > 0 &&
  !isTakenFromFlow(styleOf(image)) &&
  isDue(image);

export interface PendingChange {
  readonly reason: string;
  readonly isEndless?: boolean;
}

const isEndless = ({ effect }: Animation): boolean => effect?.getComputedTiming().endTime === Infinity;

/** Why the elements may yet move, from what the browser knows is under way. */
export function pendingChangeOf(
  elements: readonly Element[],
  roots: readonly Root[],
  seen = elements,
): PendingChange | undefined {
  if (elements.length === 0) return undefined;
  const [all, shown] = [watched(elements), watched(seen)];
  const documents = new Set([...all.carriers].map((carrier) => carrier.ownerDocument));
  for (const document of documents) {
    if (document.readyState === 'loading') return { reason: 'the page is loading' };
    if (document.fonts.status === 'loading') return { reason: 'a font is loading' };
  }
  const trees = roots.filter((root) => documents.has(root.ownerDocument ?? (root as Document)));
  const image = trees.flatMap((root) => [...root.querySelectorAll('img')]).find(isUnsizedImage);
  if (image) return { reason: `${describe(image)} is loading and has no size yet` };
  const endingFirst = trees
    .flatMap((root) => root.getAnimations())
    .sort((a, b) => Number(isEndless(a)) - Number(isEndless(b)));
  const animation = endingFirst.find((each) => canMove(each, all, shown));
  if (!animation) return undefined;
  return {
    reason: `${describe((animation.effect as KeyframeEffect).target!)} is being animated`,
    isEndless: isEndless(animation),
  };
}
