import { clipShape, edgesCutting } from '../geometry/clip';
import { fromEdges, type Edges } from '../geometry/edges';
import type { Matrix } from '../geometry/matrix';
import {
  edgesOf,
  fromRectangle,
  fromSize,
  hasArea,
  mapShape,
  sizeOf,
  type HalfPlane,
  type Parallelogram,
} from '../geometry/parallelogram';
import { cutPolygon, type Polygon } from '../geometry/polygon';
import type { Rectangle, Size } from '../geometry/vector';
import type { Cover } from './covers';
import type { Candidate, Unseen } from './layout';

/** In the screen's coordinates, and plain enough to pass between frames. */
export interface ScreenClip {
  readonly edges: readonly HalfPlane[];
  /** What to say of a shape that it leaves nothing of. */
  readonly reason: string;
  /** A person can scroll what it clips into view. */
  readonly scrolls?: boolean;
}

/** Of clips that run from the inside out, those that no scrolling gets past. */
export function untilScroller<T extends ScreenClip>(clips: readonly T[]): readonly T[] {
  const scroller = clips.findIndex(({ scrolls }) => scrolls);
  return scroller < 0 ? clips : clips.slice(0, scroller);
}

/** Where the content of an iframe or canvas lands in the top viewport. */
export interface Placement {
  readonly matrix: Matrix;
  readonly size: Size;
  readonly clips: readonly ScreenClip[];
  /** What is painted over it as the screen stands, and those of them that no scrolling moves off it. */
  readonly covers?: readonly Cover[];
  readonly lastingCovers?: readonly Cover[];
  /** What may keep its paint from the screen, so that only pixels can tell: `the mask-image of div`. @internal */
  readonly unproven?: string;
  /** Why nothing in it can be measured. */
  readonly unseen?: Omit<Unseen, 'description'>;
}

/** Where a scene's box lies on the screen. */
export const onScreen = ({ toScreen }: { readonly toScreen: Matrix }, box: Edges): Parallelogram =>
  mapShape(toScreen, fromEdges(box));

export const NO_AREA = { state: 'hidden', reason: 'has no area' } as const;

export function isOffScreen({ matrix, size, clips, unseen }: Placement, viewport: Size): boolean {
  const edges = [...edgesOf(fromSize(viewport)), ...clips.flatMap((clip) => clip.edges)];
  return !!unseen || !clipShape(mapShape(matrix, fromSize(size)), edges);
}

/** Thinner than this, in pixels, nothing is painted. */
const THINNEST = 0.01;

export function seenThrough(clips: readonly ScreenClip[], shape: Parallelogram, description: string): Candidate {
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

/** Makes each edge from a unit square at its corner, so that a region of no area still clips. */
export function clipTo({ x, y, width, height }: Rectangle, matrix: Matrix, reason: string): ScreenClip {
  const edgesAt = (left: number, top: number): HalfPlane[] =>
    edgesOf(mapShape(matrix, fromRectangle({ x: left, y: top, width: 1, height: 1 })));
  const [[top, , , left], [, right, bottom]] = [edgesAt(x, y), edgesAt(x + width - 1, y + height - 1)];
  return { edges: [top!, right!, bottom!, left!], reason };
}

export const clipped = (outline: Polygon, clips: readonly ScreenClip[]): Polygon =>
  clips.flatMap(({ edges }) => edges).reduce<Polygon>(cutPolygon, outline);

export const OFF_SCREEN = 'is off screen, where no scrolling reaches';

/** Fainter than this, nobody sees it. */
export const FAINTEST = 0.01;

/** Through less than this, a person can still make things out. */
export const OPAQUE = 0.98;
