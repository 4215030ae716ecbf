// Content above or below the viewport that no scrolling brings into it.
import { DOWN, type Edges, heightOf, overlaps, worstOverhang } from '../../../geometry/edges';
import { isSet, lineageOf, styleOf } from '../dom/dom';
import { scrollRangeOfPage } from '../measure/scroll-range';
import type { Content, Piece } from './content';
import { isOutOfFlow, isSliding, nudgeAlong, pathBelow } from './intent';
import { describePiece, slackAt, type Suspect, wholePixels } from './suspect';

export const fixedBoxOf = ({ layer }: Piece): Element | undefined =>
  layer && lineageOf(layer).find((each) => styleOf(each).position === 'fixed');

const scrollsInBox = ({ clippers }: Piece): boolean => clippers.some(({ scrolls }) => scrolls);

/** All that scrolling the page can show. */
function extentOf({ view, viewport }: Content): Edges {
  const { x, y } = scrollRangeOfPage(view);
  return { left: x.least, top: y.least, right: viewport.right + x.most, bottom: viewport.bottom + y.most };
}

/** Leaves out what is parked outside the page, as skip links are. Nobody sees what happens to it there. */
export function withinReach(content: Content): Content {
  const extent = extentOf(content);
  const isInReach = (piece: Piece): boolean =>
    !piece.isShown || scrollsInBox(piece) || overlaps(piece.shown, fixedBoxOf(piece) ? content.viewport : extent);
  return { ...content, pieces: content.pieces.filter(isInReach) };
}

/** A dialog or a side bar that is too tall. A sheet that peeks in from an edge does not cross the middle. */
function isOnTallPanel(piece: Piece, panel: Element, { viewport }: Content): boolean {
  const box = panel.getBoundingClientRect();
  const middle = heightOf(viewport) / 2;
  const path = pathBelow(panel, piece.element);
  const isOpen = box.top < middle && box.bottom > middle && box.left >= 0 && box.right <= viewport.right + 1;
  // A script that scrolls smoothly moves the whole page as one fixed box.
  const isWholePage = box.width >= viewport.right - 1 && isSet(styleOf(panel).transform);
  return isOpen && !isWholePage && !path.some(isOutOfFlow) && nudgeAlong(path, DOWN) === 0;
}

/** A page of slides, each as high as the viewport, is turned by a script. */
function isOnLockedPage({ element }: Piece, { viewport }: Content): boolean {
  const lineage = lineageOf(element);
  const isSlide = (each: Element): boolean => {
    const box = each.getBoundingClientRect();
    return isSliding(each) || (Math.abs(box.top) > 1 && Math.abs(heightOf(box) - heightOf(viewport)) < 1);
  };
  return !lineage.some((each) => isOutOfFlow(each) || isSlide(each)) && nudgeAlong(lineage, DOWN) < Infinity;
}

/** An open dialog or drawer locks the page behind it on purpose. */
function hasOpenPanel({ pieces, viewport }: Content): boolean {
  const layers = new Set(pieces.filter(({ shown }) => overlaps(shown, viewport)).map(({ layer }) => layer));
  return [...layers].some((layer) => {
    const box = layer?.getBoundingClientRect();
    return !!box && (box.top > 0 || heightOf(box) > heightOf(viewport) / 3);
  });
}

export function findOutOfReach(content: Content): Suspect[] {
  const extent = extentOf(content);
  const mayBeLocked = !hasOpenPanel(content);
  return content.pieces.flatMap((piece): Suspect[] => {
    if (!piece.isShown || piece.kind === 'picture' || scrollsInBox(piece)) return [];
    const panel = fixedBoxOf(piece);
    const { side, amount } = worstOverhang(piece.shown, panel ? content.viewport : extent, panel ? DOWN : ['bottom']);
    if (amount <= slackAt(side, piece)) return [];
    if (panel ? !isOnTallPanel(piece, panel, content) : !mayBeLocked || !isOnLockedPage(piece, content)) return [];
    const reason = panel ? 'it is in a fixed box that does not scroll' : 'the page does not scroll';
    const problem = `${describePiece(piece)} is cut off by ${wholePixels(amount)} at the ${side} of the viewport, and ${reason}`;
    const culprit = panel ?? content.view.document.body;
    return [{ kind: 'cut off', piece, culprit, problem, amount, side, at: piece.shown }];
  });
}
