import { type Edges, intersection, shareInside, thicknessOf } from '../../../geometry/edges';
import { isPaintedOver, keyOfContent } from '../paint/paint-order';
import { describe, isSet, styleOf } from '../dom/dom';
import { type Content, type Piece, textOf } from './content';
import { hasInkIn, isWatermark } from '../paint/ink';
import { isOutOfFlow, nudgeAlong, pathBelow, shareGridCell } from './intent';
import { isVertical } from '../text/lines';
import { overlappingPairs } from './neighbours';
import { hasBackground } from '../paint/backgrounds';
import { commonAncestorOf, describeOverlap, describePiece, isDeepEnough, MOSTLY, SLACK, type Suspect } from './suspect';

/** Of the font size. Capitals can be set this close. */
const TIGHTEST_LINES = 0.7;

/** One of two pieces, with the elements around it that are not around the other. */
interface Party {
  readonly piece: Piece;
  readonly path: readonly Element[];
}

/** It is on a panel of its own that is placed over the page, as a badge or a caption is. */
function isOnPanel({ piece, path }: Party): boolean {
  const around = piece.kind === 'text' ? path : path.slice(1);
  const panel = around.findIndex(hasBackground);
  return panel >= 0 && around.slice(panel).some(isOutOfFlow);
}

/** A margin may pull a caption onto a photo. Nobody means it to pull the photo over the caption. */
function hidesText(picture: Party, text: Party, overlap: Edges): boolean {
  if (picture.piece.kind !== 'picture' || text.piece.kind !== 'text') return false;
  const paths = [...picture.path, ...text.path];
  if (paths.some(isOutOfFlow) || nudgeAlong(paths) === Infinity) return false;
  const isOnTop = isPaintedOver(keyOfContent(picture.piece.element), keyOfContent(text.piece.element));
  return isOnTop && hasInkIn(picture.piece, overlap) === true;
}

/** Its rectangle is in the way, and what it paints is not. */
function isClearOf({ piece, path }: Party, overlap: Edges): boolean {
  if (piece.kind !== 'picture') return isWatermark(piece);
  return path.some((each) => isSet(styleOf(each).shapeOutside)) || hasInkIn(piece, overlap) === false;
}

function isOnPurpose(a: Party, b: Party, overlap: Edges, ancestor: Element | undefined): boolean {
  if ([a, b].some((party) => isOnPanel(party) || isClearOf(party, overlap))) return true;
  const kinds = [a.piece.kind, b.piece.kind];
  // A copy of a text makes its shadow or outline.
  if (kinds.every((kind) => kind === 'text')) {
    return textOf(a.piece) === textOf(b.piece) && shareInside(a.piece.shown, b.piece.shown) > 0.6;
  }
  const paths = [...a.path, ...b.path];
  if (shareGridCell(a.path, b.path, ancestor)) return true;
  if (hidesText(a, b, overlap) || hidesText(b, a, overlap)) return false;
  if (nudgeAlong(paths) >= thicknessOf(overlap) - SLACK) return true;
  if (!paths.some(isOutOfFlow)) return false;
  if (kinds.includes('picture')) return true;
  // A floating label, or a button in a field.
  return [a, b].some(({ piece }) => shareInside(piece.shown, overlap) >= MOSTLY) || isLabelOf(a, b) || isLabelOf(b, a);
}

function isLabelOf(label: Party, field: Party): boolean {
  const isField = field.piece.element.matches('input, select, textarea');
  return isField && label.path.some((each) => each.matches('label, legend') && isOutOfFlow(each));
}

/** Two rectangles of one text are on the same line where it changes direction or ends in an ellipsis. */
function crampedLines(first: Piece, second: Piece, overlap: Edges): Suspect[] {
  const { element, whole } = first;
  const start = isVertical(element) ? 'left' : 'top';
  const { lineHeight, fontSize } = styleOf(element);
  const isCramped = parseFloat(lineHeight) < TIGHTEST_LINES * parseFloat(fontSize);
  if (!isCramped || Math.abs(whole[start] - second.whole[start]) <= SLACK) return [];
  const problem = `the lines of ${describePiece(first)} lie on one another, at a line height of ${lineHeight}`;
  const amount = thicknessOf(overlap);
  return [{ kind: 'collision', piece: first, culprit: element, problem, amount, at: whole, against: second.whole }];
}

/** Pieces that lie on one another. Those of different layers pass over each other, as a page under its header does. */
export function findCollisions({ pieces }: Content): Suspect[] {
  const shown = pieces.filter(({ isShown }) => isShown);
  return overlappingPairs(shown, (piece) => piece.shown).flatMap(([first, second]): Suspect[] => {
    if (first.layer !== second.layer) return [];
    const overlap = intersection(first.shown, second.shown);
    if (!isDeepEnough(overlap, [first, second])) return [];
    if (first.node === second.node) return crampedLines(first, second, overlap);

    const ancestor = commonAncestorOf(first.element, second.element);
    if ([first, second].some(({ kind, element }) => kind !== 'text' && element === ancestor)) return [];
    const a = { piece: first, path: pathBelow(ancestor, first.element) };
    const b = { piece: second, path: pathBelow(ancestor, second.element) };
    if (isOnPurpose(a, b, overlap, ancestor)) return [];

    const [culprit, other] = [a.path.at(-1) ?? first.element, b.path.at(-1) ?? second.element];
    const place = second.kind === 'text' || other !== second.element ? ` in ${describe(other)}` : '';
    const problem = `${describePiece(first)} collides with ${describePiece(second)}${place}, ${describeOverlap(overlap)}`;
    const amount = thicknessOf(overlap);
    return [
      {
        kind: 'collision',
        piece: first,
        otherPiece: second,
        culprit,
        other,
        problem,
        amount,
        at: first.shown,
        against: second.shown,
      },
    ];
  });
}
