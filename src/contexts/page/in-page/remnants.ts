import { grown } from '../../../specs/geometry/vector';
import { childNodesOf, describe, isElement, isSvgPart, lineageOf, styleOf } from './dom';
import type { Examiner } from './examiner';
import { blinks } from './visibility';

const hasBox = (element: Element): boolean => styleOf(element).display !== 'contents';

function showsText(element: Element, examiner: Examiner): boolean {
  const texts = childNodesOf(element).filter((node) => node.nodeType === node.TEXT_NODE && node.textContent!.trim());
  if (texts.length === 0 || styleOf(element).visibility !== 'visible') return false;
  if (examiner.whyHidden(lineageOf(element).find(hasBox)!)) return false;
  const range = element.ownerDocument.createRange();
  return texts.some((text) => {
    range.selectNodeContents(text);
    return [...range.getClientRects()].some((line) => examiner.showsContentAt(element, line));
  });
}

/** A straight line has no area, whatever its stroke. */
function showsStroke(element: Element, examiner: Examiner): boolean {
  if (!isSvgPart(element) || !('getTotalLength' in element) || examiner.whyHidden(element)) return false;
  const { stroke, strokeWidth } = styleOf(element);
  const hull = element.getBoundingClientRect();
  const isDrawn = stroke !== 'none' && parseFloat(strokeWidth) > 0 && hull.width + hull.height > 0;
  return isDrawn && examiner.showsContentAt(element, grown(hull, 0.5));
}

function shownIn(element: Element, examiner: Examiner): string | undefined {
  if (styleOf(element).display === 'none') return undefined;
  if (showsText(element, examiner)) return 'text';
  if (showsStroke(element, examiner)) return 'a stroke';
  for (const child of childNodesOf(element).filter(isElement)) {
    const shown = examiner.examine(child).state === 'hidden' ? shownIn(child, examiner) : describe(child);
    if (shown) return shown;
  }
  return undefined;
}

/** What a person sees of an element whose own box is not seen. */
export function remnantOf(element: Element, examiner: Examiner): string | undefined {
  if (hasBox(element) && element.getClientRects().length === 0) return undefined;
  if (blinks(element)) return 'blinks';
  const shown = shownIn(element, examiner);
  return shown && `still shows ${shown}`;
}
