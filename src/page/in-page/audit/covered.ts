import { inverse, mapPoint } from '../../../specs/geometry/matrix';
import { boundsOf } from '../../../specs/geometry/vector';
import { describeCovers } from '../../../specs/layout/covers';
import type { Sheet } from '../covers/sheets';
import { describe, isInTopLayer, isTakenFromFlow, liesIn, scrollerOf, styleOf } from '../dom';
import type { Content, Piece } from './content';
import {
  areaOf,
  type Edges,
  edgesFrom,
  heightOf,
  intersection,
  rectangleFrom,
  shareInside,
  thicknessOf,
  widthOf,
} from './edges';
import { isNotice, isOutOfFlow, isPopup, isSliding, nudgeAlong, pathBelow, shareGridCell } from './intent';
import { commonAncestorOf, describePiece, describeOverlap, isDeepEnough, MOSTLY, SLACK, type Suspect } from './suspect';

/** In square pixels. */
const LARGEST_BADGE = 40 * 40;

/** A bar that is fixed across the top, while the page cannot scroll down from under it. */
function isBarOverTopOfPage(bar: Element, { view, viewport }: Content): boolean {
  const box = bar.getBoundingClientRect();
  const isBar = box.top <= 0 && widthOf(box) >= MOSTLY * widthOf(viewport) && heightOf(box) < heightOf(viewport) / 3;
  return isBar && styleOf(bar).position === 'fixed' && !isNotice(bar) && scrollerOf(view).scrollTop === 0;
}

function isOnPurpose(piece: Piece, sheet: Sheet, cover: Edges, content: Content): boolean {
  if (piece.layer && !liesIn(sheet.element, piece.layer)) return true;
  const ancestor = commonAncestorOf(piece.element, sheet.element);
  const [under, over] = [pathBelow(ancestor, piece.element), pathBelow(ancestor, sheet.element)];
  const floating = over.findLast((each) => isInTopLayer(each) || /fixed|sticky/.test(styleOf(each).position));
  if (floating) return piece.kind === 'picture' || !isBarOverTopOfPage(floating, content);
  if (over.some(isPopup) || shareGridCell(under, over, ancestor) || [...under, ...over].some(isSliding)) return true;

  const isPlacedOver = isTakenFromFlow(sheet.style) || over.some(isOutOfFlow);
  const isPlacedUnder = under.some(isOutOfFlow);
  const isNudged = nudgeAlong([...under, ...over]) >= thicknessOf(intersection(piece.shown, cover)) - SLACK;
  if (piece.kind === 'picture') return isPlacedOver || isPlacedUnder || isNudged;

  // One of a stack of slides, the back of a card, or a picture that stands for a text or a control.
  const isWhollyHidden = shareInside(piece.shown, cover) >= MOSTLY;
  const standsForIt = !!sheet.pseudo || /^(img|video|canvas)$/.test(sheet.element.localName);
  if (isWhollyHidden && (isPlacedUnder || standsForIt || nudgeAlong(under) === Infinity)) return true;
  const isOrnament = areaOf(cover) <= LARGEST_BADGE || shareInside(cover, piece.shown) >= MOSTLY;
  const isLabel = over.some((each) => each.matches('label, legend'));
  return piece.kind === 'control' && (isPlacedOver || isNudged) && (isOrnament || isLabel);
}

/** Text is painted with its lines, and a control or a picture with its box. */
const rectangleOf = ({ kind, shown }: Piece) => (kind === 'text' ? rectangleFrom(shown) : undefined);

function coverOf(piece: Piece, content: Content): Suspect[] {
  const fromTop = inverse(content.examiner.toTop);
  for (const sheet of content.examiner.covers().sheetsOn(piece.element, rectangleOf(piece))) {
    for (const outline of sheet.outlines()) {
      const cover = edgesFrom(boundsOf(outline.map((point) => mapPoint(fromTop, point))));
      const overlap = intersection(piece.shown, cover);
      if (!isDeepEnough(overlap, [piece]) || isOnPurpose(piece, sheet, cover, content)) continue;
      const ancestor = commonAncestorOf(piece.element, sheet.element);
      const culprit = pathBelow(ancestor, sheet.element).at(-1) ?? sheet.element;
      const name = describe(sheet.element) + (sheet.pseudo ?? '');
      const problem = `${describePiece(piece)} is covered by ${name}, ${describeOverlap(overlap)}`;
      return [
        { kind: 'covered', piece, culprit, problem, amount: thicknessOf(overlap), at: piece.shown, against: cover },
      ];
    }
  }
  return [];
}

/** Whatever the cover is, nobody means a page to show nothing at all. */
function blanketOver(pieces: readonly Piece[], { examiner, view, viewport }: Content): Suspect | undefined {
  const hiding = (piece: Piece) => examiner.covers().hiding(piece.element, rectangleOf(piece));
  if (view !== window || pieces.length === 0 || !pieces.every(hiding)) return undefined;
  const problem = `all that the page shows is covered by ${describeCovers(hiding(pieces[0]!)!)}`;
  return { kind: 'covered', culprit: view.document.documentElement, problem, amount: heightOf(viewport), at: viewport };
}

/** Content that lies under something opaque, other than a menu, a dialog or a bar that it scrolls under. */
export function findCovered(content: Content): Suspect[] {
  const shown = content.pieces.filter(({ isShown }) => isShown);
  const blanket = blanketOver(shown, content);
  return blanket ? [blanket] : shown.flatMap((piece) => coverOf(piece, content));
}
