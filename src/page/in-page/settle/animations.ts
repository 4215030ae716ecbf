import type { Root } from '../dom/dom';
import { isOutOfFlow, wouldMove } from './look-ahead';

const NOT_PROPERTIES = /^(offset|computedOffset|easing|composite)$/;
const ONLY_PAINTS =
  /color$|shadow$|radius$|^(background|outline|fill|stroke|textDecoration|zIndex|cursor|backdropFilter|(webkit)?mask|objectPosition|borderImage)/i;
const ONLY_FADES = /^(opacity|visibility|filter)$/;
const STAYS_LOCAL = /^(transform|translate|rotate|scale|perspective|offset|clip)/;

/** Some elements, and everything that carries them. */
export interface Watched {
  readonly elements: readonly Element[];
  readonly carriers: Set<Element>;
}

/** Those that can change where or whether something shows. */
function propertiesOf(effect: KeyframeEffect): string[] {
  const named = effect
    .getKeyframes()
    .flatMap(Object.entries)
    .filter(([name]) => !NOT_PROPERTIES.test(name));
  // Chromium leaves custom properties out of a CSS animation's keyframes.
  if (named.length === 0) return ['--'];
  return named
    .filter(([name, value]) => !ONLY_PAINTS.test(name) && (name !== 'filter' || /opacity/.test(String(value))))
    .map(([name]) => name);
}

/** The properties of an element that are animated for ever. */
export const endlessPropertiesOf = (element: Element): string[] =>
  element
    .getAnimations()
    .filter(({ effect, playState }) => playState === 'running' && effect?.getComputedTiming().endTime === Infinity)
    .flatMap(({ effect }) => propertiesOf(effect as KeyframeEffect));

export const isShaping = (property: string): boolean => !ONLY_FADES.test(property) && !property.startsWith('--');

export function canMove(animation: Animation, all: Watched, seen: Watched): boolean {
  const effect = animation.effect as KeyframeEffect | null;
  const end = effect?.getComputedTiming().endTime;
  // A scroll-driven animation has a percentage for its end, and stands still with the page.
  if (!effect?.target || animation.playState !== 'running' || typeof end !== 'number') return false;
  const isEndless = end === Infinity;
  // A spinner may turn a hidden label for ever, and it is hidden all the same.
  const { elements, carriers } = isEndless ? seen : all;
  const properties = propertiesOf(effect);
  const isCarrier = carriers.has(effect.target) && !effect.pseudoElement;
  if (isCarrier && properties.some((name) => isShaping(name) || (!isEndless && ONLY_FADES.test(name)))) return true;
  const mayShift = properties.some((name) => !ONLY_FADES.test(name) && !STAYS_LOCAL.test(name));
  if (!mayShift || elements.length === 0 || isOutOfFlow(effect, carriers)) return false;
  // With no answer, one that ends is waited for, and an endless one is left to the comparison of frames.
  return wouldMove(animation, properties, elements) ?? !isEndless;
}

/** An animation with more milliseconds to go is a ticker or a slow pan, and no transition to wait for. */
const LONGEST_TRANSITION = 3000;
const MOVES_OR_FADES = /^(transform|translate|rotate|scale|opacity|left|right|top|bottom|inset|margin|width|height)/;

/** Those that keep moving, so that where they are at one moment says nothing. */
export function restlessIn(roots: readonly Root[]): Element[] {
  const animated = roots
    .flatMap((root) => root.getAnimations())
    .flatMap(({ effect, playState, currentTime }) => {
      const keyframes = effect as KeyframeEffect | null;
      if (!keyframes?.target || keyframes.pseudoElement || playState !== 'running') return [];
      const isLong = Number(keyframes.getComputedTiming().endTime) - Number(currentTime) > LONGEST_TRANSITION;
      const properties = keyframes.getKeyframes().flatMap(Object.keys);
      return isLong && properties.some((name) => MOVES_OR_FADES.test(name)) ? keyframes.target : [];
    });
  return [...animated, ...roots.flatMap((root) => [...root.querySelectorAll('marquee')])];
}
