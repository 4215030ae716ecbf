import { clipShape, edgesCutting } from '../geometry/clip';
import type { Matrix } from '../geometry/matrix';
import {
  edgesOf,
  fromSize,
  hasArea,
  mapShape,
  sizeOf,
  type HalfPlane,
  type Parallelogram,
} from '../geometry/parallelogram';
import type { Size } from '../geometry/vector';
import type { Cover } from './covers';
import type { Candidate, Unseen } from './layout';

export interface Clip {
  readonly edges: readonly HalfPlane[];
  /** What to say of a shape that it leaves nothing of. */
  readonly reason: string;
  /** A person can scroll what it clips into view. */
  readonly scrolls?: boolean;
}

/** Of clips that run from the inside out, those that no scrolling gets past. */
export function untilScroller(clips: readonly Clip[]): readonly Clip[] {
  const scroller = clips.findIndex(({ scrolls }) => scrolls);
  return scroller < 0 ? clips : clips.slice(0, scroller);
}

/** Where the content of an iframe or canvas lands in the top viewport. */
export interface Placement {
  readonly matrix: Matrix;
  readonly size: Size;
  readonly clips: readonly Clip[];
  /** What is painted over it as the screen stands, and those of them that no scrolling moves off it. */
  readonly covers?: readonly Cover[];
  readonly lastingCovers?: readonly Cover[];
  /** Why nothing in it can be measured. */
  readonly unseen?: Omit<Unseen, 'description'>;
}

export const NO_AREA = { state: 'hidden', reason: 'has no area' } as const;

export function isOffScreen({ matrix, size, clips, unseen }: Placement, viewport: Size): boolean {
  const edges = [...edgesOf(fromSize(viewport)), ...clips.flatMap((clip) => clip.edges)];
  return !!unseen || !clipShape(mapShape(matrix, fromSize(size)), edges);
}

/** Thinner than this, in pixels, nothing is painted. */
const THINNEST = 0.01;

export function seenThrough(clips: readonly Clip[], shape: Parallelogram, description: string): Candidate {
  const { width, height } = sizeOf(shape);
  if (!hasArea(shape) || Math.min(width, height) < THINNEST) return { ...NO_AREA, description };
  const allEdges = clips.flatMap(({ edges }) => edges);
  const visible = clipShape(shape, allEdges);
  if (visible) {
    const cuts = edgesCutting(visible, allEdges);
    return { state: 'seen', description, shape, visible, ...(cuts.length > 0 && { cuts }) };
  }
  const culprit = clips.find(({ edges }) => !clipShape(shape, edges));
  return { state: 'hidden', description, reason: culprit?.reason ?? 'is wholly clipped by its ancestors together' };
}
