import type { Edges } from '../../geometry/edges';

/** One way in which an artifact looks different. The areas are measured from the corner of each patch. */
export interface Change {
  readonly problem: string;
  readonly before?: Edges;
  readonly after?: Edges;
}
