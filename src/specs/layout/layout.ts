import type { HalfPlane, Parallelogram } from '../geometry/parallelogram';
import type { Size } from '../geometry/vector';

export interface Seen {
  readonly state: 'seen';
  /** Tells namesakes apart: `button#buy.primary`. */
  readonly description: string;
  readonly shape: Parallelogram;
  /** The part of `shape` that is not clipped away. */
  readonly visible: Parallelogram;
  /** Clips that run at a slant to the shape, and so take corners off `visible`. */
  readonly cuts?: readonly HalfPlane[];
  /** Why `shape` may be only the part that shows: `its left edge is at the edge of the screen`. */
  readonly mayBeCut?: string;
}

export interface Unseen {
  /** `unmeasurable` is on screen, but no parallelogram. */
  readonly state: 'hidden' | 'unmeasurable';
  readonly description: string;
  /** Reads on from "it": `is not displayed (display: none on nav)`. */
  readonly reason: string;
  /** What a person sees of it all the same, such as a child that overflows it: `still shows text`. */
  readonly visibleContent?: string;
  /** @deprecated The same as `visibleContent`. */
  readonly remnant?: string;
}

/** One thing on screen that answers to a name. */
export type Candidate = Seen | Unseen;

/** What a screen showed at one moment. */
export interface Layout {
  readonly viewport: Size;
  candidates(name: string): readonly Candidate[];
  /** What could have been asked for. */
  readonly names: readonly string[];
}
