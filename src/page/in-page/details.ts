import type { Cover } from '../../specs/layout/covers';
import type { Details, Inquiry } from '../../specs/layout/details';
import { examineAny } from './contents';
import { checkStateOf, isEnabled } from './controls';
import { childNodesOf, isElement, styleOf } from './dom';
import { Examiner } from './examiner';
import { flowOf } from './flow';
import { styleDifferencesOf } from './style';
import { isText, linesOf, textDetailsOf } from './text';
import { misfitsOf } from './text-fit/misfits';

function coversOf(element: Element, examiner: Examiner): Cover[] {
  if (styleOf(element).display !== 'contents') return examiner.coversOf(element);
  const children = childNodesOf(element)
    .filter(isElement)
    .filter((child) => examineAny(child, examiner).state === 'seen');
  const lines = childNodesOf(element).filter(isText).flatMap(linesOf);
  return [
    ...children.flatMap((child) => coversOf(child, examiner)),
    ...lines.flatMap((line) => examiner.coversOf(element, line)),
  ];
}

/** What Node asked to know about an element beside its shape. */
export function detailsOf(element: Element, { details = [], style = '' }: Inquiry, examiner: Examiner): Details {
  return {
    ...(details.includes('texts') && textDetailsOf(element, examiner)),
    ...(details.includes('checkState') && { checkState: checkStateOf(element) }),
    ...(details.includes('covers') && { covers: coversOf(element, examiner) }),
    ...(details.includes('styleDifferences') && { styleDifferences: styleDifferencesOf(element, style) }),
    ...(details.includes('isEnabled') && { isEnabled: isEnabled(element) }),
    ...(details.includes('misfits') && { misfits: misfitsOf(element, examiner) }),
    ...(details.includes('flow') && { flow: flowOf(element) }),
  };
}
