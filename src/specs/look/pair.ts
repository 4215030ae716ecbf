import type { Edges } from '../../geometry/edges';
import type { Contents } from '../../scene/details';
import type { Notes } from './notes';
import type { Patch } from './patch';
import type { Photo } from './photo';

/** One artifact in the drawing's picture and on the screen. */
export interface Pair {
  readonly before: Patch;
  readonly after: Patch;
  /** What the two patches were cut from. */
  readonly photos: { readonly before: Photo; readonly after: Photo };
  readonly contents: Contents;
  /** The same for the drawing, if its picture tells. */
  readonly notes?: Notes;
  /** It is text that wraps, or did, so its box takes in the words around it. */
  readonly isRagged: boolean;
  readonly isFixed: boolean;
}

/** One way in which an artifact looks different. The areas are measured from the corner of each patch. */
export interface Change {
  readonly problem: string;
  readonly before?: Edges;
  readonly after?: Edges;
}
