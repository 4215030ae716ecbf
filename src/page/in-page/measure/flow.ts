import { boundsOf } from '../../../geometry/vector';
import type { Flow } from '../../../scene/details';
import { childNodesOf, isElement, isText, lineageOf, styleOf } from '../dom/dom';

/** Words in these make a menu or a form, not a sentence. */
const NOT_PROSE = 'a, button, label, select, textarea, li';
const LIST_ITEM = 'li, tr, dd, [role=listitem], [role=row]';

const isOnALine = (element: Element): boolean => /^(inline|contents|ruby)/.test(styleOf(element).display);

/** Only the nearest few siblings are read, so that thousands of links in one block stay quick. */
const NEAREST_SIBLINGS = 6;

function nodesAround(element: Element): Node[] {
  const nodes: Node[] = [];
  for (const way of ['previousSibling', 'nextSibling'] as const) {
    let node = element[way];
    for (let count = 0; node && count < NEAREST_SIBLINGS; count++, node = node[way]) {
      if (isElement(node) && !isOnALine(node)) break;
      nodes.push(node);
    }
  }
  return nodes;
}

function isProse(node: Node): boolean {
  if (isText(node)) return /\p{L}/u.test(node.data) && !node.parentElement?.closest('label');
  if (!isElement(node) || node.matches(NOT_PROSE)) return false;
  return styleOf(node).display === 'inline' && childNodesOf(node).some(isProse);
}

function isInRunningText(element: Element): boolean {
  for (const each of lineageOf(element)) {
    const isPartOfLine = each === element ? isOnALine(each) : styleOf(each).display === 'inline';
    if (!isPartOfLine) return false;
    if (nodesAround(each).some(isProse)) return true;
  }
  return false;
}

function textIn(element: Element): Flow['text'] {
  if (!element.textContent?.trim()) return undefined;
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const pieces = [...range.getClientRects()].filter(({ width, height }) => width > 0 && height > 0);
  if (pieces.length === 0) return undefined;
  const corners = pieces.flatMap(({ left, top, right, bottom }) => [
    { x: left, y: top },
    { x: right, y: bottom },
  ]);
  const { width, height } = boundsOf(corners);
  return { width, height, lineHeight: pieces.reduce((least, piece) => Math.min(least, piece.height), Infinity) };
}

export function flowOf(element: Element): Flow {
  const text = textIn(element);
  const isInline = !!text && styleOf(element).display === 'inline';
  const positions = lineageOf(element).map((each) => styleOf(each).position);
  return {
    text,
    isInline,
    isWrapped: isInline && text.height > text.lineHeight * 1.5 && element.getClientRects().length > 1,
    isInRunningText: isInRunningText(element),
    isTableCell: styleOf(element).display === 'table-cell',
    isInList: !!element.closest(LIST_ITEM),
    isFixed: positions.includes('fixed'),
    isAfloat: window.scrollY > 0 && (positions.includes('fixed') || positions.includes('sticky')),
  };
}
