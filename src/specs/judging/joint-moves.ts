// Finds the artifacts whose rules are broken by one and the same move.
import { addTo, groupedBy } from '../../support/add-to';
import { rounded } from '../../support/text';
import type { Margin } from '../../geometry/margins';
import { mapShape, stretchOver } from '../../geometry/parallelogram';
import { dot, lengthOf, minus, type Vector } from '../../geometry/vector';
import { isTolerated, type Finding, type Trial } from './specification';

/** An artifact with a broken rule. */
export interface Displaced {
  readonly broken: readonly Finding[];
  /** Of all its rules, broken or not: each narrows down how far it can have moved. */
  readonly margins: readonly Margin[];
  readonly tolerance: number;
}

export interface JointMove {
  readonly move: Vector;
  /** Most of them fit this move best. Otherwise it is only within their rules' margins. */
  readonly isExact: boolean;
  readonly moved: readonly Displaced[];
  /** Those of which one edge made the move and the opposite one stayed, such as the page that holds the others. */
  readonly resized: readonly Displaced[];
}

const STILL = { x: 0, y: 0 };

export const marginsOf = ({ rule, seen, frame }: Omit<Trial, 'drawing'>): Margin[] =>
  rule.kind.margins(seen, mapShape(stretchOver(frame), rule.box));

/** Whether the margins would hold if the move were undone. */
const holdWithout = (move: Vector, margins: readonly Margin[], tolerance: number): boolean =>
  margins.every(({ spare, towards }) => isTolerated(spare - dot(towards, move), tolerance));

const hasMoved = ({ margins, tolerance }: Displaced, move: Vector): boolean => holdWithout(move, margins, tolerance);

function hasResized({ margins, tolerance }: Displaced, move: Vector): boolean {
  const edges = groupedBy(margins, ({ part }) => part);
  return edges.every((edge) => [STILL, move].some((each) => holdWithout(each, edge, tolerance)));
}

/** The middle of the moves along one axis that would explain the margins, or 0 where none is needed. */
function likeliestAlong(axis: Vector, { margins, tolerance }: Displaced): number {
  let [least, most] = [-Infinity, Infinity];
  for (const { spare, towards } of margins) {
    const share = dot(towards, axis);
    if (share > 0.7) most = Math.min(most, spare / share);
    if (share < -0.7) least = Math.max(least, spare / share);
  }
  const isNeeded = least > tolerance || most < -tolerance;
  return isNeeded ? rounded((least + most) / 2, 1) : 0;
}

const likeliestMove = (artifact: Displaced): Vector => ({
  x: likeliestAlong({ x: 1, y: 0 }, artifact),
  y: likeliestAlong({ x: 0, y: 1 }, artifact),
});

/** The moves that the most artifacts fit best come first, and then those that the most fit at all. */
function movesToTry(artifacts: readonly Displaced[]): Vector[] {
  const byMove = new Map<string, Vector[]>();
  for (const artifact of artifacts) {
    const move = likeliestMove(artifact);
    if (hasMoved(artifact, move)) addTo(byMove, `${move.x},${move.y}`, move);
  }
  const ranked = [...byMove.values()].map((votes) => ({
    move: votes[0]!,
    votes: votes.length,
    fits: artifacts.filter((artifact) => hasMoved(artifact, votes[0]!)).length,
  }));
  return ranked.sort((a, b) => b.votes - a.votes || b.fits - a.fits).map(({ move }) => move);
}

/** Each move takes at least two artifacts, and each artifact is in one move at most. */
export function jointMovesOf(artifacts: readonly Displaced[]): JointMove[] {
  const unexplained = new Set(artifacts);
  const take = (some: Displaced[]): Displaced[] => some.filter((each) => unexplained.delete(each));
  const moves: Omit<JointMove, 'resized'>[] = [];
  for (const move of movesToTry(artifacts)) {
    const moved = [...unexplained].filter((artifact) => hasMoved(artifact, move));
    if (moved.length < 2) continue;
    const exact = moved.filter((artifact) => lengthOf(minus(likeliestMove(artifact), move)) < 1);
    moves.push({ move, moved: take(moved), isExact: exact.length * 2 > moved.length });
  }
  return moves.map((each) => ({
    ...each,
    resized: take([...unexplained].filter((artifact) => hasResized(artifact, each.move))),
  }));
}
