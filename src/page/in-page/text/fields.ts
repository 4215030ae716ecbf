// A form control draws its text itself, so there are no lines to measure.
import { FIELD } from '../find/controls';
import { styleOf } from '../dom/dom';
import { transformed, valueOf } from './reading';
import { type Misfit, TOLERANCE } from '../text-fit/misfit';

/** About what a browser keeps free for the arrow of a select. */
const ARROW = 16;
/** Of the font size. Below this, the tops or tails of letters are lost. */
const LOWEST_FIELD = 0.9;

export const isFormControl = (element: Element): boolean => /^(input|select|textarea)$/.test(element.localName);

/** Its value, or else its placeholder. */
export function textShownBy(control: Element): string {
  return valueOf(control) || (control.matches(FIELD) && control.getAttribute('placeholder')) || '';
}

function widthOfText(text: string, style: CSSStyleDeclaration): number {
  const context = document.createElement('canvas').getContext('2d')!;
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  return context.measureText(transformed(text, style)).width + text.length * (parseFloat(style.letterSpacing) || 0);
}

function excessWidthOf(control: Element): number {
  const style = styleOf(control);
  const isDropDown = control.matches('select:not([multiple], [size])');
  const isPlaceholder = control.localName === 'input' && !valueOf(control);
  // The scroll width of these is always that of their box.
  if (!isDropDown && !isPlaceholder && !control.matches('[type=date i]'))
    return control.scrollWidth - control.clientWidth;
  const arrow = isDropDown && style.appearance !== 'none' ? ARROW : 0;
  const room = control.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight) - arrow;
  const font = isPlaceholder ? getComputedStyle(control, '::placeholder') : style;
  return widthOfText(textShownBy(control), font.fontSize ? font : style) - room;
}

function excessHeightOf(control: Element): number {
  if (control.localName === 'textarea') return control.scrollHeight - control.clientHeight;
  return LOWEST_FIELD * parseFloat(styleOf(control).fontSize) - control.clientHeight;
}

export function misfitsInControl(control: Element, place: string): Misfit[] {
  return [
    { how: `is too wide for ${place}`, amount: excessWidthOf(control) },
    { how: `is too high for ${place}`, amount: excessHeightOf(control) },
  ].filter(({ amount }) => amount > TOLERANCE);
}
