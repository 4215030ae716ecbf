import type { Details, Inquiry } from '../../specs/layout/details';
import { checkStateOf, isEnabled } from './controls';
import { Examiner } from './examiner';
import { flowOf } from './flow';
import { textDetailsOf } from './text';

/** What Node asked to know about an element beside its shape. */
export function detailsOf(element: Element, { details = [] }: Inquiry, examiner: Examiner): Details {
  return {
    ...(details.includes('texts') && textDetailsOf(element, examiner)),
    ...(details.includes('checkState') && { checkState: checkStateOf(element) }),
    ...(details.includes('isEnabled') && { isEnabled: isEnabled(element) }),
    ...(details.includes('flow') && { flow: flowOf(element) }),
  };
}
