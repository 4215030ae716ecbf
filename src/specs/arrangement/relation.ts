// The relations of an arrangement, as data, so that they can be listed, and repeated for each member of a list.
import { quoted } from '../../support/text';
import type { Size } from '../../geometry/vector';
import { describeSize } from '../judging/describe';
import type { Alignment } from '../judging/relations';

interface Stated {
  readonly artifact: string;
  /** Of the drawing. */
  readonly line: number;
}

export interface PairRelation extends Stated {
  readonly kind: 'inside' | 'above' | 'left of' | 'apart' | 'aligned';
  readonly other: string;
  /** The pixels that it may be off by, on top of the tolerance. */
  readonly slack: number;
  /** For `aligned`. Where the drawing shows several, it cannot tell which is meant, so any of them will do. */
  readonly lines?: readonly Alignment[];
  /** For `inside`. The two are drawn alike, so either may be the one that holds the other. */
  readonly isEitherWay?: boolean;
  /** It holds between each member of a list and the one before it. */
  readonly isSuccession?: boolean;
}

export interface SizeRelation extends Stated {
  readonly kind: 'at least' | 'at most';
  /** For `at most`, the height is infinite where the artifact may grow downwards. */
  readonly size: Size;
}

export type Relation = PairRelation | SizeRelation;

export const isPair = (relation: Relation): relation is PairRelation => 'other' in relation;

export const namesIn = (relation: Relation): string[] =>
  isPair(relation) ? [relation.artifact, relation.other] : [relation.artifact];

/** As the relation steps say it, less the artifact. */
export function wordingOf(relation: Relation): string {
  switch (relation.kind) {
    case 'at least':
      return `is at least ${describeSize(relation.size)}`;
    case 'at most':
      if (relation.size.height === Infinity) return `is 0 to ${relation.size.width} px wide`;
      return `is at most ${describeSize(relation.size)}`;
    case 'apart':
      return `does not overlap ${quoted(relation.other)}`;
    case 'aligned':
      return `is aligned with ${quoted(relation.other)} on the ${relation.lines![0]}`;
    default:
      return `is ${relation.kind} ${quoted(relation.other)}`;
  }
}
