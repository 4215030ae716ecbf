import { thicknessOf, worstOverhang } from '../../../geometry/edges';
import { describe, memoised, paintedParentOf, styleOf } from '../dom/dom';
import type { Content } from './content';
import { isOutOfFlow, netNudgeTowards, pathBelow } from './intent';
import { isPageRoot, showsItsEdges, THINNEST_BOX } from '../paint/backgrounds';
import { describePiece, SLACK, slackAt, type Suspect, wholePixels, widestAround } from './suspect';

/** Content that reaches past the box that paints its background, unless the page put it there. */
export function findSticksOut({ pieces }: Content): Suspect[] {
  const paintedBoxAt = memoised((element): Element | undefined => {
    if (isPageRoot(element)) return undefined;
    const isBox = !/^(inline|contents|table-row.*)$/.test(styleOf(element).display);
    return isBox && showsItsEdges(element) ? element : paintedBoxAround(element);
  });
  function paintedBoxAround(element: Element): Element | undefined {
    const parent = paintedParentOf(element);
    return parent && !isOutOfFlow(element) ? paintedBoxAt(parent) : undefined;
  }

  return pieces.flatMap((piece): Suspect[] => {
    const box = piece.kind === 'text' ? paintedBoxAt(piece.element) : paintedBoxAround(piece.element);
    if (!box || !piece.isShown) return [];
    const edges = box.getBoundingClientRect();
    const { side, amount } = worstOverhang(piece.shown, edges);
    if (amount <= slackAt(side, piece) || thicknessOf(edges) < THINNEST_BOX) return [];

    const path = pathBelow(box, piece.element);
    const scrollsInBox = piece.clippers.some(({ element, scrolls }) => scrolls && [...path, box].includes(element));
    if (scrollsInBox || netNudgeTowards(side, path, piece.kind === 'text') >= amount - SLACK) return [];
    const problem = `${describePiece(piece)} sticks out ${wholePixels(amount)} past the ${side} edge of ${describe(box)}`;
    const culprit = widestAround(side, piece, box);
    return [{ kind: 'sticks out', piece, culprit, other: box, problem, amount, side, at: piece.shown, against: edges }];
  });
}
