import type { Margin } from '../../geometry/margins';
import type { Parallelogram } from '../../geometry/parallelogram';
import type { Seen } from '../../scene/layout';

/** What the last segment of a rule's name asks of an artifact. */
export interface RuleKind {
  readonly name: string;
  readonly colour: string;
  /** Which way the arrowheads on its box point: to where the artifact's edge belongs. */
  readonly arrows: 'inward' | 'outward';
  /** Whether its box is drawn with a tint inside. */
  readonly isFilled?: boolean;
  /** Its box runs close to the artifact's own edges, so it shares one label with other such boxes. */
  readonly followsOutline?: boolean;
  /** Any artifact that meets the rule covers the whole box. `lint` holds the other rules against that box. */
  readonly isCoveredByArtifact?: boolean;
  /** What `lint` says of a covered box that breaks this rule: "a.inner" cannot fit in "a.outer". */
  readonly contradiction?: string;
  /** The rule holds when every margin does. Both shapes are in viewport pixels. */
  margins(artifact: Seen, box: Parallelogram): Margin[];
  /** The box that `record` draws, `margin` pixels from the artifact's edges. Without it, none is drawn. */
  recordedBox?(artifact: Seen, margin: number): Parallelogram;
}
