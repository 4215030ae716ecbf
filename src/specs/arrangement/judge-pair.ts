import { centreOf } from '../../geometry/parallelogram';
import type { Size } from '../../geometry/vector';
import { doesNotOverlap, isAligned, isInside, isPlaced } from '../judging/relations';
import { isBroken, type Finding, type ShapeSpecification } from '../judging/specification';
import type { Layout, Seen } from '../../scene/layout';
import type { PairRelation } from './relation';

/** The relation's artifact and its other. */
export type Pair = readonly [Seen, Seen];

const isInRunningText = ({ details }: Seen): boolean => !!details?.flow?.isInRunningText;
const isFixed = ({ details }: Seen): boolean => !!details?.flow?.isFixed;
const isAfloat = ({ details }: Seen): boolean => !!details?.flow?.isAfloat;

/** The relation holds if any of these does. The first is the one that a failure tells of. */
function readingsOf(
  { kind, artifact, other, lines, isEitherWay }: PairRelation,
  [, beside]: Pair,
): ShapeSpecification[] {
  switch (kind) {
    case 'inside': {
      // The lines of a link can stick out of the heading that holds it.
      const mayBeReversed = isEitherWay || beside.details?.flow?.isInline;
      return mayBeReversed ? [isInside(artifact, other), isInside(other, artifact)] : [isInside(artifact, other)];
    }
    case 'aligned':
      return lines!.map((line) => isAligned(artifact, other, line));
    case 'apart':
      return [doesNotOverlap(artifact, other)];
    default:
      return [isPlaced(artifact, kind, other)];
  }
}

/** Whether the page itself explains why the drawing showed the relation only by chance. */
function isByChance({ kind }: PairRelation, pair: Pair, viewport: Size): boolean {
  const [seen, beside] = pair;
  if (kind === 'aligned' && pair.some(isInRunningText)) return true;
  // The bounds of a link that takes two lines hold the words around it too.
  if (kind === 'inside' && pair.every(isInRunningText) && beside.details?.flow?.isInline) return true;
  if (kind !== 'left of' && isAfloat(seen) !== isAfloat(beside)) return true;
  // A page moves under what is fixed. It must still leave room for a bar at the top or the side.
  const isBarAtTop = isFixed(seen) && centreOf(seen.shape).y < viewport.height / 4;
  const leavesRoom = kind === 'left of' || (kind === 'above' && isBarAtTop);
  return isFixed(seen) !== isFixed(beside) && !leavesRoom;
}

/** Words move from line to line, but never onto each other, and never to before those that they follow. */
function hasOnlyReflowed(
  { kind, artifact, other }: PairRelation,
  pair: Pair,
  holds: (specification: ShapeSpecification) => boolean,
): boolean {
  if (kind === 'inside' || !pair.some(isInRunningText)) return false;
  if (kind === 'above' && !pair.every(isInRunningText)) return false;
  const isClear = pair.some(({ details }) => details?.flow?.isWrapped) || holds(doesNotOverlap(artifact, other));
  return isClear && (kind !== 'above' || !holds(isPlaced(artifact, 'below', other)));
}

/** What is clipped away of an artifact is in nobody's way. */
function layoutOfPair({ kind, artifact }: PairRelation, pair: Pair, viewport: Size): Layout {
  const countsClipped = kind === 'inside' || kind === 'aligned';
  const [seen, beside] = countsClipped ? pair : pair.map((each) => ({ ...each, shape: each.visible }));
  return { viewport, names: [], candidates: (name) => [name === artifact ? seen! : beside!] };
}

/** Gives nothing for a relation that does not apply on this page. */
export function judgePair(relation: PairRelation, pair: Pair, viewport: Size, tolerance: number): Finding[] {
  if (isByChance(relation, pair, viewport)) return [];
  const layout = layoutOfPair(relation, pair, viewport);
  const judge = (specification: ShapeSpecification): Finding => {
    const finding = specification.judge(layout, tolerance + relation.slack)[0]!;
    return { ...finding, spare: finding.spare! + relation.slack };
  };
  const holds = (specification: ShapeSpecification): boolean => !isBroken(judge(specification));
  const [stated, ...others] = readingsOf(relation, pair);
  const finding = judge(stated!);
  const isExcused = isBroken(finding) && (others.some(holds) || hasOnlyReflowed(relation, pair, holds));
  return [isExcused ? { ...finding, problems: [], overshoots: [], spare: undefined } : finding];
}
