import { describe, lineageOf, styleOf, windowOf, type Root } from './dom';

const NOT_PROPERTIES = /^(offset|computedOffset|easing|composite)$/;
const ONLY_PAINTS =
  /color$|shadow$|^(background|outline|fill|stroke|textDecoration|zIndex|cursor|backdropFilter)|radius$/i;
const ONLY_FADES = /^(opacity|visibility|filter)$/;
const STAYS_LOCAL = /^(transform|translate|rotate|scale|perspective|offset|clip|mask)/;

/** The elements, and everything that carries them, up through same-origin frames. */
function carriersOf(elements: readonly Element[]): Set<Element> {
  const carriers = new Set<Element>();
  const add = (element: Element | null): void => {
    if (!element || carriers.has(element)) return;
    for (const each of lineageOf(element)) carriers.add(each);
    if (windowOf(element) !== window) add(windowOf(element).frameElement);
  };
  elements.forEach(add);
  return carriers;
}

/** Looks ahead in an animation, and puts it back before the page can notice. */
function wouldMove(animation: Animation, end: number, elements: readonly Element[]): boolean {
  const { startTime, currentTime, playbackRate } = animation;
  if (startTime === null || playbackRate <= 0) return true;
  const places = (): string => JSON.stringify(elements.map((element) => element.getBoundingClientRect()));
  const now = places();
  const left = end - Number(currentTime);
  try {
    return [0.25, 0.5, 0.75, 1].some((share) => {
      animation.currentTime = Number(currentTime) + Math.max(0, left * share - 0.01);
      return places() !== now;
    });
  } finally {
    animation.startTime = startTime;
  }
}

function canMove(
  animation: Animation,
  elements: readonly Element[],
  carriers: Set<Element>,
  seenCarriers: Set<Element>,
): boolean {
  const effect = animation.effect as KeyframeEffect | null;
  const end = effect?.getComputedTiming().endTime;
  // A scroll-driven animation has a percentage for its end, and stands still with the page.
  if (!effect?.target || animation.playState !== 'running' || typeof end !== 'number') return false;
  const properties = effect
    .getKeyframes()
    .flatMap(Object.keys)
    .filter((name) => !NOT_PROPERTIES.test(name) && !ONLY_PAINTS.test(name));
  const shaping = properties.filter((name) => !ONLY_FADES.test(name));
  if (carriers.has(effect.target) && !effect.pseudoElement) {
    // A spinner may turn a hidden label for ever, and it is hidden all the same.
    return end === Infinity
      ? seenCarriers.has(effect.target) && shaping.some((name) => !name.startsWith('--'))
      : properties.length > 0;
  }
  return end !== Infinity && shaping.some((name) => !STAYS_LOCAL.test(name)) && wouldMove(animation, end, elements);
}

const isUnsizedImage = (image: HTMLImageElement): boolean =>
  !image.complete &&
  image.loading !== 'lazy' &&
  !image.height &&
  !image.hasAttribute('height') &&
  image.getClientRects().length > 0 &&
  !/absolute|fixed/.test(styleOf(image).position);

/** Why the elements may yet move, from what the browser knows is under way. */
export function unrestOf(elements: readonly Element[], roots: readonly Root[], seen = elements): string | undefined {
  if (elements.length === 0) return undefined;
  const [carriers, seenCarriers] = [carriersOf(elements), carriersOf(seen)];
  const documents = new Set([...carriers].map(({ ownerDocument }) => ownerDocument));
  for (const document of documents) {
    if (document.readyState === 'loading') return 'the page is loading';
    if (document.fonts.status === 'loading') return 'a font is loading';
    const image = [...document.images].find(isUnsizedImage);
    if (image) return `${describe(image)} is loading and has no size yet`;
  }
  const animation = roots
    .filter((root) => documents.has(root.ownerDocument ?? (root as Document)))
    .flatMap((root) => root.getAnimations())
    .find((each) => canMove(each, elements, carriers, seenCarriers));
  return animation && `${describe((animation.effect as KeyframeEffect).target!)} is being animated`;
}
