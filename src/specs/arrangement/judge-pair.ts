import { doesNotOverlap, isAligned, isInside, isPlaced } from '../judging/relations';
import { isBroken, type Finding, type ShapeSpecification } from '../judging/specification';
import type { Flow } from '../layout/details';
import type { Layout } from '../layout/layout';
import type { PairRelation } from './relation';

type Flows = readonly [Flow | undefined, Flow | undefined];

/** The relation holds if any of these does. The first is the one that a failure tells of. */
function readingsOf({ kind, artifact, other, lines, isEitherWay }: PairRelation): ShapeSpecification[] {
  switch (kind) {
    case 'inside':
      return isEitherWay ? [isInside(artifact, other), isInside(other, artifact)] : [isInside(artifact, other)];
    case 'aligned':
      return lines!.map((line) => isAligned(artifact, other, line));
    case 'apart':
      return [doesNotOverlap(artifact, other)];
    default:
      return [isPlaced(artifact, kind, other)];
  }
}

/** Whether the page itself explains why the drawing showed the relation only by chance. */
function isByChance({ kind }: PairRelation, [flow, otherFlow]: Flows): boolean {
  if (kind === 'aligned' && (flow?.isInRunningText || otherFlow?.isInRunningText)) return true;
  // The bounds of a link that takes two lines hold the words around it too.
  if (kind === 'inside' && otherFlow?.isInline && otherFlow.isInRunningText && flow?.isInRunningText) return true;
  // A page moves under what is fixed. A bar at the top or the side must still leave room for it.
  const isOneFixed = !!flow?.isFixed !== !!otherFlow?.isFixed;
  const leavesRoom = kind === 'left of' || (kind === 'above' && !!flow?.isFixed);
  return isOneFixed && !leavesRoom;
}

/** Words move from line to line, but never onto each other, and never to before those that they follow. */
function hasOnlyReflowed(
  { kind, artifact, other }: PairRelation,
  flows: Flows,
  holds: (specification: ShapeSpecification) => boolean,
): boolean {
  if (kind === 'inside' || !flows.some((flow) => flow?.isInRunningText)) return false;
  const isAmongWords = flows.every((flow) => flow?.isInRunningText);
  if (kind === 'above' && !isAmongWords) return false;
  const isClear = flows.some((flow) => flow?.isWrapped) || holds(doesNotOverlap(artifact, other));
  return isClear && (kind !== 'above' || !holds(isPlaced(artifact, 'below', other)));
}

/** Both artifacts are seen. Gives nothing for a relation that does not apply on this page. */
export function judgePair(relation: PairRelation, flows: Flows, layout: Layout, tolerance: number): Finding[] {
  if (isByChance(relation, flows)) return [];
  const judge = (specification: ShapeSpecification): Finding => {
    const finding = specification.judge(layout, tolerance + relation.slack)[0]!;
    return { ...finding, spare: finding.spare! + relation.slack };
  };
  const holds = (specification: ShapeSpecification): boolean => !isBroken(judge(specification));
  const [stated, ...others] = readingsOf(relation);
  const finding = judge(stated!);
  const isExcused = isBroken(finding) && (others.some(holds) || hasOnlyReflowed(relation, flows, holds));
  return [isExcused ? { ...finding, problems: [], overshoots: [], spare: undefined } : finding];
}
