import { describe } from '../dom';
import { type Content, type Piece, textOf } from './content';
import { type Edges, intersection, shareInside, thicknessOf } from './edges';
import { isOutOfFlow, nudgeAlong, pathBelow, shareGridCell } from './intent';
import { overlappingPairs } from './neighbours';
import { hasBackground } from './painting';
import { commonAncestorOf, describeOverlap, describePiece, isDeepEnough, MOSTLY, SLACK, type Suspect } from './suspect';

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

function isOnPurpose(a: Party, b: Party, overlap: Edges, ancestor: Element | undefined): boolean {
  if (isOnPanel(a) || isOnPanel(b)) return true;
  const kinds = [a.piece.kind, b.piece.kind];
  // A copy of a text makes its shadow or outline.
  if (kinds.every((kind) => kind === 'text')) {
    return textOf(a.piece) === textOf(b.piece) && shareInside(a.piece.shown, b.piece.shown) > 0.6;
  }
  const paths = [...a.path, ...b.path];
  if (nudgeAlong(paths) >= thicknessOf(overlap) - SLACK || shareGridCell(a.path, b.path, ancestor)) return true;
  if (!paths.some(isOutOfFlow)) return false;
  if (kinds.includes('picture')) return true;
  // A floating label, or a button in a field.
  return [a, b].some(({ piece }) => shareInside(piece.shown, overlap) >= MOSTLY) || isLabelOf(a, b) || isLabelOf(b, a);
}

function isLabelOf(label: Party, field: Party): boolean {
  const isField = field.piece.element.matches('input, select, textarea');
  return isField && label.path.some((each) => each.matches('label, legend') && isOutOfFlow(each));
}

/** Pieces that lie on one another. Those of different layers pass over each other, as a page under its header does. */
export function findCollisions({ pieces }: Content): Suspect[] {
  const shown = pieces.filter(({ isShown }) => isShown);
  return overlappingPairs(shown, (piece) => piece.shown).flatMap(([first, second]): Suspect[] => {
    if (first.node === second.node || first.layer !== second.layer) return [];
    const overlap = intersection(first.shown, second.shown);
    if (!isDeepEnough(overlap, [first, second])) return [];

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
