// Signs that a page does something on purpose.
import { heightOf, type Side, SIDES, widthOf } from '../../../geometry/edges';
import { isSet, isTakenFromFlow, lineageOf, parentOf, type Root, styleOf } from '../dom/dom';

/** An animation with more milliseconds to go is a ticker or a slow pan, and no transition to wait for. */
const LONGEST_TRANSITION = 3000;
const MOVES_OR_FADES = /^(transform|translate|rotate|scale|opacity|left|right|top|bottom|inset|margin|width|height)/;
const SLIDING_WORDS = /carousel|slideshow|slider|swiper|marquee|ticker/i;
const LOWEST_SLIDE = 60;

export const wordsOn = (element: Element): string =>
  ['class', 'id', 'aria-roledescription'].map((name) => element.getAttribute(name)).join(' ');

/** From the element up to the ancestor, which is left out. */
export function pathBelow(ancestor: Element | undefined, element: Element): Element[] {
  const lineage = lineageOf(element);
  const end = ancestor ? lineage.indexOf(ancestor) : -1;
  return end < 0 ? lineage : lineage.slice(0, end);
}

export const isOutOfFlow = (element: Element): boolean => isTakenFromFlow(styleOf(element));

export function isTransformed({ transform, translate, scale }: CSSStyleDeclaration): boolean {
  // An animation that has ended often leaves one that does nothing.
  const isMoved = isSet(translate) && translate !== '0px';
  const isScaled = isSet(scale) && scale !== '1';
  return isMoved || isScaled || (isSet(transform) && !new DOMMatrix(transform).isIdentity);
}

/** How far a negative margin or a relative offset pushes an element towards a side. A transform has no known limit. */
export function nudgeTowards(side: Side, element: Element): number {
  const style = styleOf(element);
  if (isTransformed(style)) return Infinity;
  const properties = style.position === 'relative' ? [`margin-${side}`, side] : [`margin-${side}`];
  return properties.reduce((sum, name) => sum + Math.max(0, -parseFloat(style.getPropertyValue(name)) || 0), 0);
}

export const nudgeAlong = (path: readonly Element[], sides: readonly Side[] = SIDES): number =>
  path.reduce((sum, element) => sum + Math.max(...sides.map((side) => nudgeTowards(side, element))), 0);

/** As `nudgeAlong`, less the padding that takes it back, as in a grid with gutters. */
export function netNudgeTowards(side: Side, path: readonly Element[], isText: boolean): number {
  let [padding, net] = [0, 0];
  for (const [index, element] of path.entries()) {
    if (isText || index > 0) padding += parseFloat(styleOf(element).getPropertyValue(`padding-${side}`)) || 0;
    const nudge = nudgeTowards(side, element);
    net += Math.max(0, nudge - padding);
    padding = Math.max(0, padding - nudge);
  }
  return net;
}

export const isSliding = (element: Element): boolean => SLIDING_WORDS.test(wordsOn(element));

/** A grid's children overlap only when they are given the same cell. Each path ends in a child of the ancestor. */
export function shareGridCell(a: readonly Element[], b: readonly Element[], ancestor: Element | undefined): boolean {
  if (!ancestor || !styleOf(ancestor).display.includes('grid')) return false;
  return [a.at(-1), b.at(-1)].every((child) => child && styleOf(child).gridRowStart !== 'auto');
}

/** It has a twin beside it, as a slide has. */
function isSlide(element: Element): boolean {
  const box = element.getBoundingClientRect();
  return [element.previousElementSibling, element.nextElementSibling].some((sibling) => {
    const other = sibling?.getBoundingClientRect();
    const isTwin = other && Math.abs(widthOf(other) - widthOf(box)) < 1 && Math.abs(other.top - box.top) < 1;
    return isTwin && heightOf(box) >= LOWEST_SLIDE;
  });
}

/** Whether the element is on a strip that slides sideways behind the window. */
export function isOnCarousel(element: Element, window: Element): boolean {
  const path = pathBelow(window, element);
  const named = [...path, window, parentOf(window) ?? window];
  if (named.some(isSliding)) return true;
  const { left, right } = window.getBoundingClientRect();
  const isOutside = (slide: Element): boolean => {
    const box = slide.getBoundingClientRect();
    return widthOf(box) > 0 && (box.left >= right - 1 || box.right <= left + 1);
  };
  return path.filter(isSlide).some(({ parentElement: strip }) => {
    if (!strip || styleOf(strip).display === 'table-row') return false;
    return isSet(styleOf(strip).transform) || [strip.firstElementChild!, strip.lastElementChild!].some(isOutside);
  });
}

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
