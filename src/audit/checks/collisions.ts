import { intersection, thicknessOf, type Edges } from '../../geometry/edges';
import { overlappingPairs } from '../../geometry/spatial-index';
import { commonAncestorOf, pathBelow } from '../../scene/tree';
import { rounded } from '../../support/text';
import type { Check } from '../check';
import { withinReach, type Piece } from '../content';
import { describeOverlap, describePiece, isDeepEnough, SLACK, type Suspect } from '../suspect';

/** Of the font size. Capitals can be set this close. */
const TIGHTEST_LINES = 0.7;

/** Two rectangles of one text are on the same line where it changes direction or ends in an ellipsis. */
function crampedLines(first: Piece, second: Piece, overlap: Edges): Suspect[] {
  const { node, whole } = first;
  const { lineHeight, size, isVertical } = node.hints.font;
  const start = isVertical ? 'left' : 'top';
  if (!(lineHeight < TIGHTEST_LINES * size) || Math.abs(whole[start] - second.whole[start]) <= SLACK) return [];
  const problem = `the lines of ${describePiece(first)} lie on one another, at a line height of ${rounded(lineHeight)}px`;
  return [
    {
      kind: 'collision',
      piece: first,
      culprit: node,
      problem,
      amount: thicknessOf(overlap),
      at: whole,
      against: second.whole,
    },
  ];
}

export const collisions: Check = {
  id: 'collision',
  help: 'Two texts, controls or pictures lie on one another.',
  find(all, isExcused) {
    const content = withinReach(all);
    const shown = content.pieces.filter(({ isShown }) => isShown);
    return overlappingPairs(shown, (piece) => piece.shown).flatMap(([piece, other]): Suspect[] => {
      // Layers pass over each other, as a page does under its header.
      if (piece.layer !== other.layer || piece.node.hints.level !== other.node.hints.level) return [];
      const overlap = intersection(piece.shown, other.shown);
      if (!isDeepEnough(overlap, [piece, other])) return [];
      if (piece.source === other.source) return crampedLines(piece, other, overlap);
      const ancestor = commonAncestorOf(piece.node, other.node);
      if ([piece, other].some(({ kind, node }) => kind !== 'text' && node === ancestor)) return [];

      const a = { piece, path: pathBelow(ancestor, piece.node) };
      const b = { piece: other, path: pathBelow(ancestor, other.node) };
      if (isExcused('collision', { piece, other, content, overlap, ancestor, parties: [a, b] })) return [];

      const [culprit, rival] = [a.path.at(-1) ?? piece.node, b.path.at(-1) ?? other.node];
      const place = other.kind === 'text' || rival !== other.node ? ` in ${rival.description}` : '';
      const problem = `${describePiece(piece)} collides with ${describePiece(other)}${place}, ${describeOverlap(overlap)}`;
      const amount = thicknessOf(overlap);
      return [
        {
          kind: 'collision',
          piece,
          otherPiece: other,
          culprit,
          other: rival,
          problem,
          amount,
          at: piece.shown,
          against: other.shown,
        },
      ];
    });
  },
};
