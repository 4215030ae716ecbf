import { isTakenFromFlow, styleOf } from './dom';

/** What a box is placed by, and scrolls along with, under CSS anchor positioning. */
export function anchorOf(element: Element): Element | undefined {
  const style = styleOf(element);
  const name = isTakenFromFlow(style) ? style.getPropertyValue('position-anchor') : '';
  if (!name.startsWith('--')) return undefined;
  const hasName = (each: Element): boolean => styleOf(each).getPropertyValue('anchor-name').split(', ').includes(name);
  return [...(element.getRootNode() as Document).querySelectorAll('*')].filter(hasName).at(-1);
}
