import {
  ACROSS,
  type Edges,
  type Overhang,
  shareInside,
  type Side,
  widthOf,
  worstOverhang,
} from '../../../geometry/edges';
import { lineageOf, scrollerOf, styleOf, viewportOf, windowOf } from '../dom/dom';
import { scrollRangeOfPage } from '../measure/scroll-range';
import { reachablePart } from './clippers';
import type { Content, Piece } from './content';
import { isOnCarousel, isOutOfFlow, isTransformed, nudgeAlong } from './intent';
import { overlappingPairs } from './neighbours';
import { fixedBoxOf } from './out-of-reach';
import { isPageRoot } from '../paint/backgrounds';
import { describePiece, MOSTLY, SLACK, type Suspect, wholePixels, widestAround } from './suspect';

/** The viewport, where it would be had nobody scrolled the page sideways. */
export function unscrolledViewportOf({ view, viewport }: Content): Edges {
  const { scrollLeft } = scrollerOf(view);
  return { ...viewport, left: viewport.left - scrollLeft, right: viewport.right - scrollLeft };
}

/** A picture's frame is little wider than the picture. */
const WIDEST_FRAME = 1.2;

/** A computed offset is negative for any box that sticks out, so this asks for the one that was set. */
function isPinnedOutside(box: Element, side: Side): boolean {
  return !!box.computedStyleMap?.().get(side)?.toString().startsWith('-');
}

/** Its transform only puts it in the middle. */
function isCentredDialog(element: Element): boolean {
  const { left, right } = element.getBoundingClientRect();
  return styleOf(element).position === 'fixed' && Math.abs(left + right - viewportOf(windowOf(element)).width) <= SLACK;
}

/** For what no scrolling reaches: a closed drawer, a skip link, a picture that bleeds off the page. */
function isOnPurpose(piece: Piece, { side, amount }: Overhang): boolean {
  const { element, kind, shown } = piece;
  const lineage = lineageOf(element);
  const isWhollyOut = amount >= widthOf(shown);
  if (lineage.some(isOutOfFlow) && (isWhollyOut || kind === 'picture')) return true;
  if (isWhollyOut && parseFloat(styleOf(element).textIndent) < 0) return true;
  const fixedBox = fixedBoxOf(piece);
  if (fixedBox && kind !== 'text' && isPinnedOutside(fixedBox, side)) return true;
  if (lineage.some((each) => isTransformed(styleOf(each)) && !isCentredDialog(each))) return true;
  if (isOnCarousel(element, element.ownerDocument.documentElement)) return true;

  // A margin that pulls a whole row is not meant to lose the row's first item.
  const isFrame = (each: Element): boolean => widthOf(each.getBoundingClientRect()) <= WIDEST_FRAME * widthOf(shown);
  const frames = kind === 'picture' ? lineage.filter(isFrame) : [];
  return nudgeAlong(isWhollyOut ? lineage : frames, [side]) >= amount - SLACK;
}

/** The layers of a chart, and the labels on it, go where the chart goes. */
function withoutRiders(suspects: Suspect[]): Suspect[] {
  const riders = overlappingPairs(suspects, ({ at }) => at).flatMap(([under, over]) =>
    under.piece!.kind === 'picture' && shareInside(over.at, under.at) >= MOSTLY ? over : [],
  );
  const leftOut = new Set(riders);
  return suspects.filter((suspect) => !leftOut.has(suspect));
}

/** A box around a picture crops it on purpose. The body clips only to keep the page from scrolling sideways. */
function uncroppedByPage(piece: Piece): Piece {
  if (piece.kind !== 'picture') return piece;
  const boxes = piece.clippers.filter(({ element }) => !isPageRoot(element));
  return { ...piece, shown: reachablePart(piece.whole, boxes) };
}

/** Content that reaches past the left or right of the viewport. */
export function findOffTheSide(content: Content): Suspect[] {
  const unscrolled = unscrolledViewportOf(content);
  const { x: range } = scrollRangeOfPage(content.view);
  const scrollsTo = {
    left: content.viewport.left + range.least < unscrolled.left - SLACK,
    right: content.viewport.right + range.most > unscrolled.right + SLACK,
  };

  const suspects = content.pieces.map(uncroppedByPage).flatMap((piece): Suspect[] => {
    const scrollsInBox = piece.clippers.some(({ cuts }) => !cuts.includes('left'));
    if (!piece.isShown || scrollsInBox) return [];
    const isFixed = !!fixedBoxOf(piece);
    const viewport = isFixed ? content.viewport : unscrolled;
    const overhang = worstOverhang(piece.shown, viewport, ACROSS);
    const { side, amount } = overhang;
    if (amount <= SLACK) return [];

    const scrolls = !isFixed && scrollsTo[side as 'left' | 'right'];
    if (!scrolls && isOnPurpose(piece, overhang)) return [];
    const effect = scrolls ? ', and the page scrolls sideways' : '';
    const problem = `${describePiece(piece)} sticks out ${wholePixels(amount)} past the ${side} side of the viewport${effect}`;
    const culprit = widestAround(side, piece);
    return [{ kind: 'off the side', piece, culprit, problem, amount, side, at: piece.shown, widensPage: scrolls }];
  });
  return withoutRiders(suspects);
}
