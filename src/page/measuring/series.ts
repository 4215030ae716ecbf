import { boundsOf, plus, type Point, type Rectangle } from '../../geometry/vector';
import type { Pixels } from '../../screen/pixels';

/** Of 255, in some channel. As little as this comes through a cover that counts as opaque. */
const FAINT = 5;
/** A pixel that differs by more is no blurred edge. */
const STRONG = 48;
/**
 * Hiding an element makes the browser draw its neighbours anew, perhaps on another layer, and their edges are then
 * smoothed differently. That changes a pixel by less than this share of the edge's contrast.
 */
const SMOOTHING = 0.5;
/** In pixels: how far an edge is looked for. Small letters are blurred all through. */
export const EDGE_REACH = 2;
/** Of the pixels that change by themselves, fewer than this share keep time with the screenshots by chance. */
const BY_CHANCE = 0.05;

/** Three rule out a single change, such as a picture that arrives. A script that blinks something takes more. */
const [QUIET_SHOTS, LIVELY_SHOTS] = [3, 8];

/** The least and the most that each channel of each pixel has been. */
class Range {
  readonly least: Uint8Array;
  readonly most: Uint8Array;
  count = 0;

  /** `contrastAt` tells of the first screenshot. */
  constructor(
    first: Uint8Array,
    readonly contrastAt: (pixel: number) => number,
  ) {
    this.least = first.slice();
    this.most = first.slice();
  }

  spreadAt(pixel: number): number {
    let spread = 0;
    for (let at = 4 * pixel; at < 4 * pixel + 3; at++) spread = Math.max(spread, this.most[at]! - this.least[at]!);
    return spread;
  }

  add(channels: Uint8Array): void {
    this.count++;
    for (let at = 0; at < channels.length; at++) {
      if (channels[at]! < this.least[at]!) this.least[at] = channels[at]!;
      if (channels[at]! > this.most[at]!) this.most[at] = channels[at]!;
    }
  }
}

/** Screenshots of some areas with and without an element, which tell its pixels from those that change by themselves. */
export class Series {
  private shown?: Range;
  private hidden?: Range;
  private pointOf: (pixel: number) => Point = () => ({ x: 0, y: 0 });

  constructor(private readonly areas: readonly Rectangle[]) {}

  /** The areas hold no pixel. */
  get isEmpty(): boolean {
    return this.size === 0;
  }

  private get size(): number {
    return (this.shown?.least.length ?? 0) / 4;
  }

  /** `origin` is where on the screen the picture starts. */
  add(pixels: Pixels, origin: Point, isHidden: boolean): void {
    const { channels, pointOf } = pixels.sample(
      this.areas.map((area) => ({ ...area, x: area.x - origin.x, y: area.y - origin.y })),
    );
    this.pointOf = (pixel) => plus(pointOf(pixel), origin);
    const side = isHidden ? 'hidden' : 'shown';
    this[side] ??= new Range(channels, (pixel) => pixels.contrastAt(pointOf(pixel), EDGE_REACH));
    this[side].add(channels);
  }

  /** More screenshots would not change the answer. */
  isConclusive(isLively: boolean): boolean {
    if (!this.shown || !this.hidden) return false;
    const hasEnough = this.shown.count + this.hidden.count >= (isLively ? LIVELY_SHOTS : QUIET_SHOTS);
    return !this.hasMoreOwnPixelsThan(0) || (hasEnough && this.countRestless() === 0);
  }

  shows(): boolean {
    return this.hasMoreOwnPixelsThan(this.countRestless() * BY_CHANCE);
  }

  /** Around the pixels that are plainly the element's here, and are not in the other series. */
  partMissingFrom(other: Series): Rectangle | undefined {
    let part: Rectangle | undefined;
    for (let pixel = 0; pixel < this.size; pixel++) {
      if (this.gapAt(pixel) <= STRONG || other.isOwn(pixel) || !this.isOwn(pixel)) continue;
      const { x, y } = this.pointOf(pixel);
      const before = part ? [part, { x: part.x + part.width, y: part.y + part.height }] : [];
      part = boundsOf([...before, { x, y }, { x: x + 1, y: y + 1 }]);
    }
    return part;
  }

  /** How far all its values with the element lie from all those without it. */
  private gapAt(pixel: number): number {
    const [shown, hidden] = [this.shown!, this.hidden!];
    let gap = 0;
    for (let at = 4 * pixel; at < 4 * pixel + 3; at++)
      gap = Math.max(gap, shown.least[at]! - hidden.most[at]!, hidden.least[at]! - shown.most[at]!);
    // Values that are all over the place may fall apart by chance.
    return gap - Math.min(shown.spreadAt(pixel), hidden.spreadAt(pixel));
  }

  /** An edge that is there with and without the element does not account for so large a change. */
  private isRealChange(change: number, pixel: number): boolean {
    if (change <= FAINT) return false;
    return [this.hidden!, this.shown!].some((range) => change > FAINT + SMOOTHING * range.contrastAt(pixel));
  }

  private isOwn(pixel: number): boolean {
    return this.isRealChange(this.gapAt(pixel), pixel);
  }

  private hasMoreOwnPixelsThan(count: number): boolean {
    let own = 0;
    for (let pixel = 0; pixel < this.size && own <= count; pixel++) if (this.isOwn(pixel)) own++;
    return own > count;
  }

  private countRestless(): number {
    let restless = 0;
    for (let pixel = 0; pixel < this.size; pixel++) {
      const spread = Math.max(this.shown!.spreadAt(pixel), this.hidden!.spreadAt(pixel));
      if (this.isRealChange(spread, pixel) && !this.isOwn(pixel)) restless++;
    }
    return restless;
  }
}
