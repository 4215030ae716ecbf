import type { Margin } from '../geometry/margins';
import type { Parallelogram } from '../geometry/parallelogram';
import type { Seen } from '../layout/layout';

/** What the last segment of a rule's name asks of an artifact. */
export interface RuleKind {
  readonly name: string;
  readonly colour: string;
  /** Which way the arrowheads on its box point: to where the artifact's edge belongs. */
  readonly arrows: 'inward' | 'outward';
  /** The rule holds when every margin does. Both shapes are in viewport pixels. */
  margins(artifact: Seen, box: Parallelogram): Margin[];
}
