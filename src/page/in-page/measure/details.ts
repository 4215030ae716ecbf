import { misfitsOf } from '../../../audit/text-fit';
import { contentsOver } from '../../../scene/contents';
import { coversIn } from '../../../scene/cover-finder';
import type { Cover } from '../../../scene/covers';
import type { Details, MeasureOptions } from '../../../scene/details';
import { textRunsOf } from '../../../scene/tree';
import { focusOf } from '../act/focus';
import { childNodesOf, isElement, styleOf } from '../dom/dom';
import { checkStateOf, isEnabled } from '../find/controls';
import { isLoadingIndicator, isNotice } from '../settle/loading';
import { coversOver } from '../sight/boxes';
import { textDetailsOf } from '../text/reading';
import { examineAny } from './contents';
import { flowOf } from './flow';
import type { PageScene } from './page-scene';
import { styleDifferencesOf } from '../paint/style';

function coversOf(element: Element, scene: PageScene): Cover[] {
  const node = scene.nodeOf(element);
  if (styleOf(element).display !== 'contents') return coversOver(element, scene);
  const children = childNodesOf(element)
    .filter(isElement)
    .filter((child) => examineAny(child, scene).state === 'seen');
  const lines = textRunsOf(node).flatMap(({ lines }) => lines);
  return [
    ...children.flatMap((child) => coversOf(child, scene)),
    ...lines.flatMap((line) => coversIn(scene).over(node, line)),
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
    ...(details.includes('focus') && { focus: focusOf(element) }),
    ...(details.includes('misfits') && { misfits: misfitsOf(scene, scene.nodeOf(element)) }),
    ...(details.includes('isLoadingIndicator') && { isLoadingIndicator: isLoadingIndicator(element) }),
    ...(details.includes('isNotice') && { isNotice: isNotice(element) }),
    ...(details.includes('flow') && { flow: flowOf(element) }),
    ...(details.includes('contents') && { contents: contentsOver(scene, scene.nodeOf(element)) }),
  };
}
