import {
  areaOf,
  type Edges,
  edgesFrom,
  heightOf,
  intersection,
  movedDown,
  overhangAt,
  rectangleFrom,
  shareInside,
  thicknessOf,
} from '../../../geometry/edges';
import { inverse, mapPoint } from '../../../geometry/matrix';
import { boundsOf } from '../../../geometry/vector';
import { describeCovers } from '../../../scene/covers';
import type { Sheet } from '../paint/opaque-paints';
import { describe, isInTopLayer, isTakenFromFlow, liesIn, parentOf, styleOf } from '../dom/dom';
import { barAt, endsOf, isSideBar, type PageEnd, TALLEST_BAR } from './bars';
import type { Content, Piece } from './content';
import { isOutOfFlow, isSliding, isTransformed, nudgeAlong, pathBelow, shareGridCell } from './intent';
import { isPageRoot } from '../paint/backgrounds';
import { isPopup } from './popups';
import { commonAncestorOf, describePiece, describeOverlap, isDeepEnough, MOSTLY, SLACK, type Suspect } from './suspect';

/** In square pixels. */
const LARGEST_BADGE = 40 * 40;
const LARGEST_AVATAR = 64 * 64;

/** It lies under something of its own size, as a slide or the back of a card does, or under the flow. */
function isInStack(under: readonly Element[], cover: Edges, isPlacedOver: boolean): boolean {
  const around = under.length > 0 ? [...under, parentOf(under.at(-1)!)!] : [];
  const isTwin = (each: Element): boolean =>
    !isPageRoot(each) && shareInside(cover, each.getBoundingClientRect()) >= 0.5;
  return under.some(isOutOfFlow) && (!isPlacedOver || around.some(isTwin));
}

/** As an older toast peeks out from behind the newest, or one avatar from behind the next. */
function isTuckedBehind(under: Element | undefined, over: Element | undefined): boolean {
  if (!under || !over || under.localName !== over.localName) return false;
  const [lower, upper] = [under.getBoundingClientRect(), over.getBoundingClientRect()];
  if ([under, over].every(isOutOfFlow)) return isTransformed(styleOf(under)) && shareInside(lower, upper) > 0.3;
  return (
    areaOf(lower) <= LARGEST_AVATAR && Math.abs(areaOf(lower) - areaOf(upper)) < 1 && nudgeAlong([under, over]) > 0
  );
}

function isOnPurpose(piece: Piece, sheet: Sheet, cover: Edges): boolean {
  if (piece.layer && !liesIn(sheet.element, piece.layer)) return true;
  const ancestor = commonAncestorOf(piece.element, sheet.element);
  const [under, over] = [pathBelow(ancestor, piece.element), pathBelow(ancestor, sheet.element)];
  if (piece.kind !== 'picture' && over.some(isSideBar)) return false;
  if (over.some((each) => isInTopLayer(each) || /fixed|sticky/.test(styleOf(each).position))) return true;
  // A pseudo-element with words of its own is a tooltip or a badge.
  if (sheet.pseudo && /\w/.test(sheet.style.content)) return true;
  if (over.some(isPopup) || shareGridCell(under, over, ancestor) || [...under, ...over].some(isSliding)) return true;

  if (isTuckedBehind(under.at(-1), over.at(-1))) return true;
  const isPlacedOver = isTakenFromFlow(sheet.style) || over.some(isOutOfFlow);
  const isNudged = nudgeAlong([...under, ...over]) >= thicknessOf(intersection(piece.shown, cover)) - SLACK;
  if (piece.kind === 'picture') return isPlacedOver || under.some(isOutOfFlow) || isNudged;

  // One of a stack of slides, the back of a card, or a picture that stands for a text or a control.
  const isWhollyHidden = shareInside(piece.shown, cover) >= MOSTLY;
  const standsForIt = !!sheet.pseudo || /^(img|video|canvas)$/.test(sheet.element.localName);
  if (isWhollyHidden && (isInStack(under, cover, isPlacedOver) || standsForIt || nudgeAlong(under) === Infinity))
    return true;
  const isOrnament = areaOf(cover) <= LARGEST_BADGE || shareInside(cover, piece.shown) >= MOSTLY;
  const isLabel = over.some((each) => each.matches('label, legend'));
  return piece.kind === 'control' && (isPlacedOver || isNudged) && (isOrnament || isLabel);
}

/** Text is painted with its lines, and a control or a picture with its box. */
const rectangleOf = ({ kind, shown }: Piece) => (kind === 'text' ? rectangleFrom(shown) : undefined);

function coversIn(sheet: Sheet, { scene }: Content): Edges[] {
  const fromTop = inverse(scene.toTop);
  return sheet.outlines().map((outline) => edgesFrom(boundsOf(outline.map((point) => mapPoint(fromTop, point)))));
}

function suspectFor(piece: Piece, sheet: Sheet, cover: Edges, when = ''): Suspect {
  const overlap = intersection(piece.shown, cover);
  const culprit = pathBelow(commonAncestorOf(piece.element, sheet.element), sheet.element).at(-1) ?? sheet.element;
  const name = describe(sheet.element) + (sheet.pseudo ?? '');
  const problem = `${describePiece(piece)} is covered by ${name}${when}, ${describeOverlap(overlap)}`;
  return { kind: 'covered', piece, culprit, problem, amount: thicknessOf(overlap), at: piece.shown, against: cover };
}

const isDeeplyUnder = (piece: Piece, cover: Edges): boolean => isDeepEnough(intersection(piece.shown, cover), [piece]);

function coverOf(piece: Piece, content: Content): Suspect | undefined {
  for (const sheet of content.scene.covers().sheetsOn(piece.element, rectangleOf(piece))) {
    const cover = coversIn(sheet, content).find(
      (each) => isDeeplyUnder(piece, each) && !isOnPurpose(piece, sheet, each),
    );
    if (cover) return suspectFor(piece, sheet, cover);
  }
  return undefined;
}

function barOver(piece: Piece, end: PageEnd, content: Content): Suspect | undefined {
  const there = movedDown(piece.shown, end.shift);
  const reach = heightOf(content.viewport) * TALLEST_BAR;
  // Until the page is scrolled, a sticky or fixed header needs room below the bar too.
  const { layer } = piece;
  const needsRoom = !layer || (end.side === 'top' && end.shift === 0 && /fixed|sticky/.test(styleOf(layer).position));
  if (!needsRoom || piece.kind === 'picture' || overhangAt(end.side, there, content.viewport) < -reach)
    return undefined;
  for (const sheet of content.scene.covers().sheetsOn(piece.element, rectangleFrom(there))) {
    const bar = barAt(end, sheet.element, content);
    const covers = bar && !liesIn(piece.element, bar) ? coversIn(sheet, content) : [];
    const cover = covers.map((each) => movedDown(each, -end.shift)).find((each) => isDeeplyUnder(piece, each));
    if (cover) return suspectFor(piece, sheet, cover, ` with the page scrolled to its ${end.side}`);
  }
  return undefined;
}

/** Whatever the cover is, nobody means a page to show nothing at all. */
function blanketOver(pieces: readonly Piece[], { scene, view, viewport }: Content): Suspect | undefined {
  const hiding = (piece: Piece) => scene.covers().hiding(piece.element, rectangleOf(piece));
  if (view !== window || pieces.length === 0 || !pieces.every(hiding)) return undefined;
  const problem = `all that the page shows is covered by ${describeCovers(hiding(pieces[0]!)!)}`;
  return { kind: 'covered', culprit: view.document.documentElement, problem, amount: heightOf(viewport), at: viewport };
}

/** Content that lies under something opaque, other than a menu, a dialog or a bar that it scrolls under. */
export function findCovered(content: Content): Suspect[] {
  const shown = content.pieces.filter(({ isShown }) => isShown);
  const blanket = blanketOver(shown, content);
  if (blanket) return [blanket];
  const ends = endsOf(content);
  return shown.flatMap((piece) => coverOf(piece, content) ?? ends.flatMap((end) => barOver(piece, end, content) ?? []));
}
