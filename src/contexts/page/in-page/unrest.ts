import { describe, lineageOf, styleOf, viewportOf, windowOf, type Root } from './dom';
import { Examiner } from './examiner';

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
function wouldMove(animation: Animation, effect: AnimationEffect, elements: readonly Element[]): boolean {
  const { startTime, currentTime, playbackRate } = animation;
  if (startTime === null || playbackRate <= 0) return true;
  const places = (): string => JSON.stringify(elements.map((element) => element.getBoundingClientRect()));
  const now = places();
  const { endTime, endDelay = 0, delay = 0, duration } = effect.getComputedTiming();
  const time = Number(currentTime);
  const ahead = endTime === Infinity ? Math.max(delay - time, 0) + Number(duration) : Number(endTime) - time;
  try {
    // Put off its end, so that what it leaves behind can be seen without finishing it.
    effect.updateTiming({ endDelay: endDelay + 2 });
    return [0.25, 0.5, 0.75, 1].some((share) => {
      animation.currentTime = time + ahead * share + 1;
      return places() !== now;
    });
  } finally {
    animation.startTime = startTime;
    effect.updateTiming({ endDelay });
  }
}

interface Watched {
  readonly elements: readonly Element[];
  readonly carriers: Set<Element>;
}

function canMove(animation: Animation, all: Watched, seen: Watched): boolean {
  const effect = animation.effect as KeyframeEffect | null;
  const end = effect?.getComputedTiming().endTime;
  // A scroll-driven animation has a percentage for its end, and stands still with the page.
  if (!effect?.target || animation.playState !== 'running' || typeof end !== 'number') return false;
  const named = effect
    .getKeyframes()
    .flatMap(Object.keys)
    .filter((name) => !NOT_PROPERTIES.test(name));
  const properties = named.filter((name) => !ONLY_PAINTS.test(name));
  const shaping = properties.filter((name) => !ONLY_FADES.test(name));
  const isCarrier = (carriers: Set<Element>): boolean => carriers.has(effect.target!) && !effect.pseudoElement;
  if (end !== Infinity && isCarrier(all.carriers) && properties.length > 0) return true;
  if (end === Infinity && isCarrier(seen.carriers) && shaping.some((name) => !name.startsWith('--'))) return true;
  // Chromium leaves custom properties out of a CSS animation's keyframes.
  const mayShift = shaping.some((name) => !STAYS_LOCAL.test(name)) || named.length === 0;
  // A spinner may turn a hidden label for ever, and it is hidden all the same.
  return mayShift && wouldMove(animation, effect, end === Infinity ? seen.elements : all.elements);
}

/** A lazy image is asked for once it is near the viewport, and one that is clipped away may never be. */
function isDue(image: HTMLImageElement): boolean {
  if (image.loading !== 'lazy') return true;
  const [view, { x, y }] = [windowOf(image), image.getBoundingClientRect()];
  const [{ width, height }, examiner] = [viewportOf(view), new Examiner(view)];
  const spot = { x: x - 1, y: y - 1, width: 2, height: 2 };
  return (
    x < width &&
    y >= 0 &&
    y < height &&
    !examiner.whyHidden(image) &&
    examiner.showsContentAt(image.parentElement ?? image, spot)
  );
}

const isUnsizedImage = (image: HTMLImageElement): boolean =>
  !image.complete &&
  !image.height &&
  !image.hasAttribute('height') &&
  image.getClientRects().length > 0 &&
  !/absolute|fixed/.test(styleOf(image).position) &&
  isDue(image);

/** Why the elements may yet move, from what the browser knows is under way. */
export function unrestOf(elements: readonly Element[], roots: readonly Root[], seen = elements): string | undefined {
  if (elements.length === 0) return undefined;
  const [all, shown] = [elements, seen].map((some) => ({ elements: some, carriers: carriersOf(some) })) as [
    Watched,
    Watched,
  ];
  const documents = new Set([...all.carriers].map(({ ownerDocument }) => ownerDocument));
  for (const document of documents) {
    if (document.readyState === 'loading') return 'the page is loading';
    if (document.fonts.status === 'loading') return 'a font is loading';
    const image = [...document.images].find(isUnsizedImage);
    if (image) return `${describe(image)} is loading and has no size yet`;
  }
  const animation = roots
    .filter((root) => documents.has(root.ownerDocument ?? (root as Document)))
    .flatMap((root) => root.getAnimations())
    .find((each) => canMove(each, all, shown));
  return animation && `${describe((animation.effect as KeyframeEffect).target!)} is being animated`;
}
