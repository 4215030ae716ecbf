// Text that has no upright lines to measure: a form control's, and what is turned or generated.
import { FIT_TOLERANCE } from '../../../audit/text-fit';
import { isSliver } from '../../../geometry/polygon';
import { clipped } from '../../../scene/placement';
import type { Misfit, SceneNode } from '../../../scene/scene';
import { textRunsOf } from '../../../scene/tree';
import { describe, isInline, isSvgPart, isTakenFromFlow, lineageOf, styleOf, windowOf } from '../dom/dom';
import { FIELD } from '../find/controls';
import type { DocumentGeometry } from '../measure/geometry';
import { paintsText } from './lines';

/** About what a browser keeps free for the arrow of a select. */
const ARROW = 16;
/** Of the font size. Below this, the tops or tails of letters are lost. */
const LOWEST_FIELD = 0.9;
const BUTTON_INPUT = 'input[type=button i], input[type=submit i], input[type=reset i]';

/** What a form control shows in place of children. */
export function valueOf(element: Element): string | undefined {
  if (element.localName === 'select') {
    return [...(element as HTMLSelectElement).selectedOptions].map(({ label }) => label).join(' ');
  }
  const hasValue = /^(input|textarea)$/.test(element.localName) && element.matches(`${FIELD}, ${BUTTON_INPUT}`);
  return hasValue ? (element as HTMLInputElement).value : undefined;
}

export function transformed(text: string, { textTransform }: CSSStyleDeclaration): string {
  if (textTransform === 'uppercase') return text.toUpperCase();
  if (textTransform === 'lowercase') return text.toLowerCase();
  return textTransform === 'capitalize' ? text.replace(/(?<=^|\s)\p{L}/gu, (letter) => letter.toUpperCase()) : text;
}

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

function misfitsInControl(control: Element): Misfit[] {
  return [
    { how: 'is too wide for {box}', amount: excessWidthOf(control) },
    { how: 'is too high for {box}', amount: excessHeightOf(control) },
  ].filter(({ amount }) => amount > FIT_TOLERANCE);
}

/** Goes by the box's own layout. */
function misfitsByOverflow(element: Element): Misfit[] {
  const block = lineageOf(element).find((each) => !isInline(each)) ?? element;
  const overhang = parseFloat(styleOf(element).fontSize) / 4;
  const [across, down] = [block.scrollWidth - block.clientWidth, block.scrollHeight - block.clientHeight];
  const amount = Math.max(across, down > overhang ? down : 0);
  return !isSvgPart(element) && amount > FIT_TOLERANCE ? [{ how: `is too large for ${describe(block)}`, amount }] : [];
}

function hasGeneratedWords(element: Element): boolean {
  return ['::before', '::after'].some((part) => {
    const style = windowOf(element).getComputedStyle(element, part);
    return /^"[^"]*[\p{L}\p{N}]/u.test(style.content) && style.display !== 'none' && !isTakenFromFlow(style);
  });
}

/** No answer for an element that has no such text. */
export function overflowOf(element: Element, node: SceneNode, geometry: DocumentGeometry): Misfit[] | undefined {
  if (isFormControl(element)) {
    const isSeen = !node.whyHidden && !isSliver(clipped(node.outline ?? [], node.clips));
    return isSeen && textShownBy(element) ? misfitsInControl(element) : undefined;
  }
  const hasTurnedText = node.hints.isTurned && textRunsOf(node).length > 0;
  return hasTurnedText || (hasGeneratedWords(element) && paintsText(element, geometry))
    ? misfitsByOverflow(element)
    : undefined;
}
