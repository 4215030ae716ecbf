// How an element is made to look for the screenshots of a trial. None of it changes the layout or the order of painting.
import {
  alphaOf,
  childNodesOf,
  descendantsOf,
  isInTopLayer,
  isSet,
  isSvgPart,
  isText,
  lineageOf,
  styleOf,
} from '../dom/dom';
import { REPLACED } from '../paint/paint-order';
import type { Doubt } from './doubts';
import { canEraseLetters, eraseLetters } from './erase-letters';
import { hasFancyLetters } from './letters';
import { restyle, type Undo } from './stillness';

const DYE = { backgroundColor: '#e619c3', backgroundImage: 'linear-gradient(#e619c3, #e619c3)' };
const NOTHING = 'linear-gradient(transparent, transparent)';

/** An `!important` rule beats an animation, so there are two ways. */
const veil = (element: Element): Undo[] => [restyle(element, { opacity: 0, maskImage: NOTHING })];

const isField = (element: Element): boolean => element.matches('input, textarea');

const hasColour = (element: Element): boolean => alphaOf(styleOf(element).backgroundColor) > 0;

function paintsSomething(element: Element): boolean {
  const { backgroundImage, display, visibility } = styleOf(element);
  if (display === 'none' || visibility !== 'visible' || element.getClientRects().length === 0) return false;
  const hasText = childNodesOf(element).some((node) => isText(node) && node.data.trim());
  return hasText || hasColour(element) || isSet(backgroundImage) || REPLACED.test(element.localName);
}

/** A box that is empty, or has the colour of what is behind it, counts as shown. A dye tells whether it would show. */
export function dye({ about, element }: Doubt): Undo[] {
  if (about === 'text' || isSvgPart(element)) return [];
  const family = [element, ...descendantsOf(element)];
  const isEmpty = !family.some(paintsSomething);
  // What a blend leaves depends on the colour.
  const isBlended = lineageOf(element).some((each) => styleOf(each).mixBlendMode !== 'normal');
  const dyed = new Set(isBlended ? [] : family.filter(hasColour));
  if (isEmpty || about === 'covers') dyed.add(element);
  // A native control changes its look, and maybe its size, when it gets a background.
  return [...dyed].filter((each) => !isSet(styleOf(each).appearance)).map((each) => restyle(each, DYE));
}

export function hide({ about, element, pseudo }: Doubt): Undo[] {
  if (about !== 'text') return veil(element);
  if (hasFancyLetters(element)) return veil(lineageOf(element).find((each) => styleOf(each).display !== 'contents')!);
  if (pseudo || isField(element)) return [restyle(element, { color: 'transparent' }, pseudo)];
  return canEraseLetters() ? [eraseLetters(element)] : [];
}

export const liftRivals = ({ rivals = [] }: Doubt): Undo[] =>
  rivals.flatMap((rival) => [
    ...veil(rival),
    ...(isInTopLayer(rival) ? [restyle(rival, { opacity: 0 }, '::backdrop')] : []),
  ]);

/** Whether `hide` works on it, which an `!important` rule can prevent. */
export function canBeHidden(doubt: Doubt): boolean {
  const { about, element, pseudo } = doubt;
  if (about === 'text' && hasFancyLetters(element)) return true;
  if (about === 'text' && !pseudo && !isField(element)) return canEraseLetters();
  const undos = hide(doubt);
  const { opacity, maskImage, webkitTextFillColor } = getComputedStyle(element, pseudo);
  const isHidden = about === 'text' ? alphaOf(webkitTextFillColor) === 0 : opacity === '0' || isSet(maskImage);
  for (const undo of undos) undo();
  return isHidden;
}
