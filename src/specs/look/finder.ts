// Looks for a part of one patch in the other, wherever the flow of text has taken it.
import { heightOf, shareInside, widthOf, type Edges } from '../../geometry/edges';
import type { Vector } from '../../geometry/vector';
import { LEFT_OUT, shifted, stepBetween, type Patch } from './patch';

/** Along each side of a part. */
const MOST_SAMPLES = 20;
/** Of 255. A sample may also differ by a share of the contrast around it, as it does after a shift of half a pixel. */
const NOISE = 12;
const SHARE_OF_CONTRAST = 0.45;
/** The share of samples that may differ, such as those on which other words lay. */
const MOST_MISSES = 0.08;
/** In pixels from where a part is expected. */
const FURTHEST = { across: 160, down: 240 };
const NEARBY = 3;
const MOST_MOVES = 14;
/** In a wide search, so many samples are tried first. */
const GLANCE = 8;

interface Sample extends Vector {
  readonly pixel: number;
  readonly tolerance: number;
}

/** The mean of a square of four pixels. */
function meanAt(patch: Patch, x: number, y: number): number {
  const a = patch.at(x, y);
  const b = patch.at(x + 1, y);
  const c = patch.at(x, y + 1);
  const d = patch.at(x + 1, y + 1);
  if (Math.min(a, b, c, d) === LEFT_OUT) return LEFT_OUT;
  const redAndBlue = (a & 0xff00ff) + (b & 0xff00ff) + (c & 0xff00ff) + (d & 0xff00ff);
  const green = (a & 0xff00) + (b & 0xff00) + (c & 0xff00) + (d & 0xff00);
  return ((redAndBlue >> 2) & 0xff00ff) | ((green >> 2) & 0xff00);
}

function contrastAround(patch: Patch, x: number, y: number, mean: number): number {
  let most = 0;
  for (let row = y - 1; row <= y + 2; row++) {
    for (let column = x - 1; column <= x + 2; column++) {
      const pixel = patch.at(column, row);
      if (pixel !== LEFT_OUT && pixel !== mean) most = Math.max(most, stepBetween(pixel, mean));
    }
  }
  return most;
}

/** Those with most contrast come first, so that a wrong place is soon given up. */
function samplesOf(patch: Patch, part: Edges): Sample[] {
  const [across, down] = [widthOf(part), heightOf(part)].map((side) => Math.ceil(side / MOST_SAMPLES));
  const samples: Sample[] = [];
  for (let y = part.top + Math.floor(down! / 2); y < part.bottom - 1; y += down!) {
    for (let x = part.left + Math.floor(across! / 2); x < part.right - 1; x += across!) {
      const pixel = meanAt(patch, x, y);
      if (pixel === LEFT_OUT) continue;
      samples.push({ x, y, pixel, tolerance: NOISE + SHARE_OF_CONTRAST * contrastAround(patch, x, y, pixel) });
    }
  }
  return samples.sort((a, b) => b.tolerance - a.tolerance);
}

/** 0, 1, -1, 2, -2 and so on. */
const outTo = (most: number): number[] =>
  Array.from({ length: 2 * most + 1 }, (_, index) => (index % 2 ? 1 : -1) * Math.ceil(index / 2));

/** How far a part has moved if it keeps to a side or the middle of an artifact that has changed size. */
export function anchorsBetween(from: Patch, to: Patch): Vector[] {
  const along = (growth: number): number[] => [...new Set([0, Math.round(growth / 2), growth])];
  return along(to.height - from.height).flatMap((y) => along(to.width - from.width).map((x) => ({ x, y })));
}

export class Finder {
  /** Parts tend to move together, so each move that is found is tried for the next part. */
  private readonly moves: Vector[];
  private readonly taken: Edges[] = [];

  /** With `isOneToOne`, no two parts are found in one place, so that a lost icon cannot pass for its twin. */
  constructor(
    private readonly from: Patch,
    private readonly to: Patch,
    private readonly isOneToOne = false,
  ) {
    this.moves = anchorsBetween(from, to);
  }

  /** The same pixels, wherever a known move takes them. It is far quicker than a search. */
  exactPlaceOf(part: Edges): Edges | undefined {
    const move = this.moves.find((each) => this.isExactly(part, each) && this.take(part, each));
    return move && shifted(part, move.x, move.y);
  }

  /** Looks where it is expected, and up to `across` pixels to either side. */
  placeNear(part: Edges, across = NEARBY): Edges | undefined {
    const exact = this.exactPlaceOf(part);
    if (exact) return exact;
    const samples = samplesOf(this.from, part);
    if (samples.length === 0) return part;
    return this.search(part, samples, outTo(across), outTo(1)) ? this.taken.at(-1) : undefined;
  }

  private isExactly({ left, top, right, bottom }: Edges, move: Vector): boolean {
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const pixel = this.from.at(x, y);
        if (pixel !== LEFT_OUT && pixel !== this.to.at(x + move.x, y + move.y)) return false;
      }
    }
    return true;
  }

  findsAnywhere(part: Edges): boolean {
    const samples = samplesOf(this.from, part);
    const [scaleX, scaleY] = [this.to.width / this.from.width, this.to.height / this.from.height];
    const stretched = samples.map((sample) => ({
      ...sample,
      x: Math.round((sample.x + 1) * scaleX - 1),
      y: Math.round((sample.y + 1) * scaleY - 1),
    }));
    return (
      this.matches(stretched, 0, 0) ||
      this.search(part, samples, outTo(1), outTo(FURTHEST.down)) ||
      this.search(part, samples, outTo(this.to.width), outTo(1)) ||
      this.search(part, samples, outTo(FURTHEST.across), outTo(FURTHEST.down), this.moves.slice(0, 1))
    );
  }

  private search(part: Edges, samples: Sample[], across: number[], down: number[], starts = this.moves): boolean {
    const [middleX, middleY] = [(part.left + part.right) >> 1, (part.top + part.bottom) >> 1];
    const glance = samples.slice(0, GLANCE);
    for (const nudgeY of down) {
      for (const nudgeX of across) {
        for (const start of starts) {
          const x = start.x + nudgeX;
          const y = start.y + nudgeY;
          const isInside =
            middleX + x >= 0 && middleY + y >= 0 && middleX + x < this.to.width && middleY + y < this.to.height;
          if (!isInside || (down.length > NEARBY && !this.matches(glance, x, y, 0.3))) continue;
          if (this.matches(samples, x, y) && this.take(part, { x, y })) return true;
        }
      }
    }
    return false;
  }

  private take(part: Edges, move: Vector): boolean {
    const place = shifted(part, move.x, move.y);
    const isTwin = (other: Edges): boolean => shareInside(place, other) > 0.7 && shareInside(other, place) > 0.7;
    if (this.isOneToOne && this.taken.some(isTwin)) return false;
    this.taken.push(place);
    const isKnown = this.moves.some(({ x, y }) => Math.abs(x - move.x) <= 1 && Math.abs(y - move.y) <= 1);
    if (!isKnown) this.moves[Math.min(this.moves.length, MOST_MOVES)] = move;
    return true;
  }

  /** At least half of the samples must be there to be compared. */
  private matches(samples: readonly Sample[], moveX: number, moveY: number, mostMisses = MOST_MISSES): boolean {
    let misses = 0;
    let unseen = 0;
    for (const { x, y, pixel, tolerance } of samples) {
      const other = meanAt(this.to, x + moveX, y + moveY);
      if (other === LEFT_OUT) unseen++;
      else if (stepBetween(pixel, other) > tolerance) misses++;
      if (unseen > samples.length / 2 || misses > (samples.length - unseen) * mostMisses) return false;
    }
    return true;
  }
}
