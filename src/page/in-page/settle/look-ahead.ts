import { isSet, isTakenFromFlow, lineageOf, styleOf } from '../dom/dom';

/** Setting these even for a moment cancels the page's other animations and transitions. */
const SWITCHES_BOXES = /^(display|overlay|contentVisibility)$/;

const neighbourhoodOf = (target: Element): Element[] => [
  ...lineageOf(target),
  ...(target.parentElement ?? target).querySelectorAll('*'),
];

/** A container query would restyle its content at a size that it does not have yet. */
const isQueried = (element: Element): boolean => /size/.test(styleOf(element).containerType ?? '');

/** Whether the target lies in a box of its own, out of the flow that the carriers are in. */
export function isOutOfFlow({ target, pseudoElement }: KeyframeEffect, carriers: Set<Element>): boolean {
  const apart = lineageOf(target).filter((each) => !carriers.has(each));
  const styles = [...apart.map(styleOf), ...(pseudoElement ? [getComputedStyle(target!, pseudoElement)] : [])];
  const isAnchor = styles.some((style) => isSet(style.getPropertyValue('anchor-name')));
  return !isAnchor && styles.some(isTakenFromFlow);
}

/**
 * Plays an animation forwards to see whether it moves the elements, and puts all back before the page can notice.
 * Gives no answer where the page would notice.
 */
export function wouldMove(
  animation: Animation,
  properties: readonly string[],
  elements: readonly Element[],
): boolean | undefined {
  const { startTime, currentTime, playbackRate } = animation;
  const effect = animation.effect as KeyframeEffect;
  if (startTime === null || playbackRate <= 0 || properties.some((name) => SWITCHES_BOXES.test(name))) return undefined;
  const near = neighbourhoodOf(effect.target!);
  if (near.some(isQueried)) return undefined;

  const scrolls = near
    .map((each) => ({ each, left: each.scrollLeft, top: each.scrollTop }))
    .filter(({ left, top }) => left || top);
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
    for (const { each, left, top } of scrolls) {
      if (each.scrollLeft !== left || each.scrollTop !== top) each.scrollTo({ left, top, behavior: 'instant' });
    }
  }
}
