import type { Cover } from '../../../scene/covers';
import type { Details, MeasureOptions } from '../../../scene/details';
import { examineAny } from './contents';
import { checkStateOf, isEnabled } from '../find/controls';
import { childNodesOf, isElement, styleOf } from '../dom/dom';
import { PageScene } from './page-scene';
import { flowOf } from './flow';
import { styleDifferencesOf } from './style';
import { isText, linesOf, textDetailsOf } from '../text/reading';
import { misfitsOf } from '../text-fit/misfits';

function coversOf(element: Element, scene: PageScene): Cover[] {
  if (styleOf(element).display !== 'contents') return scene.coversOf(element);
  const children = childNodesOf(element)
    .filter(isElement)
    .filter((child) => examineAny(child, scene).state === 'seen');
  const lines = childNodesOf(element).filter(isText).flatMap(linesOf);
  return [
    ...children.flatMap((child) => coversOf(child, scene)),
    ...lines.flatMap((line) => scene.coversOf(element, line)),
  ];
}

/** What Node asked to know about an element beside its shape. */
export function detailsOf(element: Element, { details = [], style = '' }: MeasureOptions, scene: PageScene): Details {
  return {
    ...(details.includes('texts') && textDetailsOf(element, scene)),
    ...(details.includes('checkState') && { checkState: checkStateOf(element) }),
    ...(details.includes('covers') && { covers: coversOf(element, scene) }),
    ...(details.includes('styleDifferences') && { styleDifferences: styleDifferencesOf(element, style) }),
    ...(details.includes('isEnabled') && { isEnabled: isEnabled(element) }),
    ...(details.includes('misfits') && { misfits: misfitsOf(element, scene) }),
    ...(details.includes('flow') && { flow: flowOf(element) }),
  };
}
