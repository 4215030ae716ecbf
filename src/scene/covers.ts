import { fromRectangle, type Parallelogram } from '../geometry/parallelogram';
import { doOverlap, without, type Polygon } from '../geometry/polygon';
import { boundsOf } from '../geometry/vector';

/** Something opaque that is painted over an artifact. */
export interface Cover {
  readonly description: string;
  readonly outline: Polygon;
}

/** What the covers leave of the pieces. Those that hide some of it are added to `used`. */
export function uncoveredOf(pieces: readonly Polygon[], covers: readonly Cover[], used: Cover[]): readonly Polygon[] {
  let left = pieces;
  for (const cover of covers) {
    if (!left.some((piece) => doOverlap(piece, cover.outline))) continue;
    used.push(cover);
    left = left.flatMap((piece) => without(piece, cover.outline));
  }
  return left;
}

const MOST_NAMED = 3;

export function describeCovers(covers: readonly Cover[]): string {
  const names = [...new Set(covers.map(({ description }) => description))];
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return [...names.slice(0, MOST_NAMED), ...more].join(' and ');
}

export const boxesOf = (covers: readonly Cover[]): { label: string; shape: Parallelogram }[] =>
  covers.map(({ description, outline }) => ({ label: description, shape: fromRectangle(boundsOf(outline)) }));
