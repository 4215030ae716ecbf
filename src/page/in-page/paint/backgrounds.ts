// What the boxes around content paint.
import { SIDES } from '../../../geometry/edges';
import { alphaOf, isSet, lineageOf, styleOf } from '../dom/dom';

const FAINTEST_COLOUR = 0.05;
const WHITE = 'rgb(255, 255, 255)';

const hasColour = (element: Element): boolean => alphaOf(styleOf(element).backgroundColor) > FAINTEST_COLOUR;

export const hasBackground = (element: Element): boolean =>
  hasColour(element) || isSet(styleOf(element).backgroundImage);

export function hasFrame(element: Element): boolean {
  const style = styleOf(element);
  return SIDES.every(
    (side) =>
      parseFloat(style.getPropertyValue(`border-${side}-width`)) > 0 &&
      alphaOf(style.getPropertyValue(`border-${side}-color`)) > FAINTEST_COLOUR,
  );
}

/** It paints a background image, which may be any shape, and no box. */
export const isOnlyAnImage = (element: Element): boolean =>
  styleOf(element).backgroundImage.startsWith('url') && !hasColour(element) && !hasFrame(element);

/** Whether a person can tell where the box ends. White on white does not show, and an icon fills no box. */
export function showsItsEdges(element: Element): boolean {
  const { backgroundColor, backgroundImage, backgroundRepeat, backgroundSize, backgroundClip } = styleOf(element);
  if (backgroundClip.includes('text')) return false;
  const isFilledByImage = isSet(backgroundImage) && (backgroundRepeat === 'repeat' || backgroundSize === 'cover');
  if (isFilledByImage || hasFrame(element)) return true;
  if (!hasColour(element)) return false;
  if (isSet(styleOf(element).boxShadow)) return true;
  const behind = lineageOf(element).slice(1).find(hasBackground);
  return backgroundColor !== (behind ? styleOf(behind).backgroundColor : WHITE);
}
