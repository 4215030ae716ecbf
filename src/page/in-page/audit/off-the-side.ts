import { lineageOf, scrollerOf, styleOf } from '../dom';
import { scrollRangeOfPage } from '../scroll-range';
import type { Content, Piece } from './content';
import { ACROSS, type Edges, type Overhang, widthOf, worstOverhang } from './edges';
import { isOnCarousel, isOutOfFlow, nudgeAlong } from './intent';
import { describePiece, outermostPast, SLACK, type Suspect, wholePixels } from './suspect';

/** The viewport, where it would be had nobody scrolled the page sideways. */
export function unscrolledViewportOf({ view, viewport }: Content): Edges {
  const { scrollLeft } = scrollerOf(view);
  return { ...viewport, left: viewport.left - scrollLeft, right: viewport.right - scrollLeft };
}

/** For what no scrolling reaches: a closed drawer, a skip link, a picture that bleeds off the page. */
function isOnPurpose({ element, kind, shown }: Piece, { side, amount }: Overhang): boolean {
  const lineage = lineageOf(element);
  const isPlaced = lineage.some(isOutOfFlow);
  const isWhollyOut = amount >= widthOf(shown);
  const isIndentedAway = parseFloat(styleOf(element).textIndent) < 0;
  if (isPlaced && (isWhollyOut || kind === 'picture')) return true;
  if (isWhollyOut && isIndentedAway) return true;
  return nudgeAlong(lineage, [side]) >= amount - SLACK || isOnCarousel(element, element.ownerDocument.documentElement);
}

/** Content that reaches past the left or right of the viewport. */
export function findOffTheSide(content: Content): Suspect[] {
  const unscrolled = unscrolledViewportOf(content);
  const { x: range } = scrollRangeOfPage(content.view);
  const scrollsTo = {
    left: content.viewport.left + range.least < unscrolled.left - SLACK,
    right: content.viewport.right + range.most > unscrolled.right + SLACK,
  };

  return content.pieces.flatMap((piece): Suspect[] => {
    const scrollsInBox = piece.clippers.some(({ cuts }) => !cuts.includes('left'));
    if (!piece.isShown || scrollsInBox) return [];
    const isFixed = !!piece.layer && lineageOf(piece.layer).some((each) => styleOf(each).position === 'fixed');
    const viewport = isFixed ? content.viewport : unscrolled;
    const overhang = worstOverhang(piece.shown, viewport, ACROSS);
    const { side, amount } = overhang;
    if (amount <= SLACK) return [];

    const scrolls = !isFixed && scrollsTo[side as 'left' | 'right'];
    if (!scrolls && isOnPurpose(piece, overhang)) return [];
    const effect = scrolls ? ', and the page scrolls sideways' : '';
    const problem = `${describePiece(piece)} sticks out ${wholePixels(amount)} past the ${side} side of the viewport${effect}`;
    const culprit = outermostPast(side, viewport, piece);
    return [{ kind: 'off the side', piece, culprit, problem, amount, at: piece.shown, widensPage: scrolls }];
  });
}
