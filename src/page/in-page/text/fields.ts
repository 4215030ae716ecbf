// Text that has no upright lines to measure: a form control's, and what is turned or generated.
import { FIT_TOLERANCE } from '../../../audit/text-fit';
import { edgesFrom, widthOf, type Edges } from '../../../geometry/edges';
import { isSliver } from '../../../geometry/polygon';
import { clipped, FAINTEST } from '../../../scene/placement';
import type { Entry, Misfit, SceneNode } from '../../../scene/scene';
import { textRunsOf } from '../../../scene/tree';
import { alphaOf, describe, isInline, isSvgPart, isTakenFromFlow, lineageOf, styleOf, windowOf } from '../dom/dom';
import { FIELD } from '../find/controls';
import { insetBy } from '../measure/boxes';
import type { DocumentGeometry } from '../measure/geometry';
import { laidOutAttribute } from '../text-changes/real-text';
import { paintsText } from './lines';

/** About what a browser keeps free for the arrow of a select. */
const ARROW = 16;
/** Of the font size. Below this, the tops or tails of letters are lost. */
const LOWEST_FIELD = 0.9;
export const BUTTON_INPUT = 'input[type=button i], input[type=submit i], input[type=reset i]';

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

/** The same, with what longer text has added. */
function laidOutTextOf(control: Element): string {
  if (control.localName === 'select') {
    const options = [...(control as HTMLSelectElement).selectedOptions];
    return options.map((option) => laidOutAttribute(option, 'label') ?? option.label).join(' ');
  }
  const attribute = control.matches(BUTTON_INPUT) ? 'value' : !valueOf(control) && 'placeholder';
  return (attribute && laidOutAttribute(control, attribute)) || textShownBy(control);
}

function widthOfText(text: string, style: CSSStyleDeclaration): number {
  const context = document.createElement('canvas').getContext('2d')!;
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const letters = text.replaceAll(/\p{Cf}/gu, '').length;
  const spacing =
    letters * (parseFloat(style.letterSpacing) || 0) +
    (text.split(' ').length - 1) * (parseFloat(style.wordSpacing) || 0);
  return context.measureText(transformed(text, style)).width + spacing;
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
  return widthOfText(laidOutTextOf(control), font.fontSize ? font : style) - room;
}

function excessHeightOf(control: Element): number {
  if (control.localName === 'textarea') return control.scrollHeight - control.clientHeight;
  return LOWEST_FIELD * parseFloat(styleOf(control).fontSize) - control.clientHeight;
}

function misfitsInControl(control: Element): Misfit[] {
  return [
    { how: 'is too wide for {box}', amount: excessWidthOf(control) },
    { how: 'is too high for {box}', isTooHigh: true, amount: excessHeightOf(control) },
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

/** Of the room that a line leaves free, the share that lies to its left. */
function shareBefore({ textAlign, direction }: CSSStyleDeclaration): number {
  if (textAlign === 'center') return 0.5;
  return textAlign === 'right' || textAlign === (direction === 'rtl' ? 'start' : 'end') ? 1 : 0;
}

/** The band of a one-line control's letters, as far as they reach from the start of its line. */
function lettersIn(control: Element, font: CSSStyleDeclaration): Edges {
  const style = styleOf(control);
  const room = edgesFrom(insetBy(control.getBoundingClientRect(), style, 'border', 'padding'));
  const size = parseFloat(font.fontSize);
  const middle = control.localName === 'textarea' ? room.top + size * 0.6 : (room.top + room.bottom) / 2;
  const width = Math.min(widthOf(room), widthOfText(laidOutTextOf(control).split('\n')[0]!, font));
  const left = room.left + (widthOf(room) - width) * shareBefore(style);
  const half = (LOWEST_FIELD * size) / 2;
  return { left, right: left + width, top: middle - half, bottom: middle + half };
}

/** No answer for a control that shows no text, or whose letters are transparent. */
export function entryOf(element: Element): Entry | undefined {
  if (!isFormControl(element) || !textShownBy(element).trim()) return undefined;
  if (element.matches('select[multiple], select[size], [type=range i], [type=color i], [type=file i]'))
    return undefined;
  const isPlaceholder = !valueOf(element);
  const placeholder = isPlaceholder ? windowOf(element).getComputedStyle(element, '::placeholder') : undefined;
  const font = placeholder?.fontSize ? placeholder : styleOf(element);
  if (alphaOf(font.webkitTextFillColor) * Number(font.opacity) <= FAINTEST) return undefined;
  const ownKind = element.matches(BUTTON_INPUT) ? 'label' : 'value';
  return {
    kind: isPlaceholder ? 'placeholder' : ownKind,
    text: textShownBy(element),
    letters: lettersIn(element, font),
  };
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
