import { areaOf, edgesWith, heightOf, intersection, outwards, SIDES, widthOf, type Edges } from '../../geometry/edges';

/** In place of a pixel that is not the artifact's own. */
export const LEFT_OUT = -1;

/** To whole pixels, as a browser paints a box. */
export const snapped = (edges: Edges): Edges => edgesWith((side) => Math.round(edges[side]));

export const widened = (edges: Edges, across: number, down = across): Edges =>
  edgesWith((side) => edges[side] + outwards(side) * (side === 'left' || side === 'right' ? across : down));

export const shifted = ({ left, top, right, bottom }: Edges, x: number, y: number): Edges => ({
  left: left + x,
  top: top + y,
  right: right + x,
  bottom: bottom + y,
});

/** To within the pixel that rounding can cost. */
export const isAt = (a: Edges, b: Edges): boolean => SIDES.every((side) => Math.abs(a[side] - b[side]) <= 1);

export const hasSizeOf = (a: Edges, b: Edges): boolean =>
  Math.abs(widthOf(a) - widthOf(b)) <= 1 && Math.abs(heightOf(a) - heightOf(b)) <= 1;

export const describePart = (box: Edges): string =>
  `${widthOf(box)} by ${heightOf(box)} px, at (${box.left}, ${box.top}) in it`;

/** The largest difference in any channel between two packed pixels. */
export const stepBetween = (a: number, b: number): number =>
  Math.max(
    Math.abs((a >> 16) - (b >> 16)),
    Math.abs(((a >> 8) & 255) - ((b >> 8) & 255)),
    Math.abs((a & 255) - (b & 255)),
  );

/** One artifact's pixels, each packed as 0xRRGGBB. Its methods measure from its own top left corner. */
export class Patch {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array;

  /** `place` is where it was cut from. */
  constructor(readonly place: Edges) {
    this.width = widthOf(place);
    this.height = heightOf(place);
    this.pixels = new Int32Array(this.width * this.height);
  }

  get whole(): Edges {
    return { left: 0, top: 0, right: this.width, bottom: this.height };
  }

  at(x: number, y: number): number {
    return x < 0 || y < 0 || x >= this.width || y >= this.height ? LEFT_OUT : this.pixels[y * this.width + x]!;
  }

  /** From the screen's coordinates to its own. */
  own(onScreen: Edges): Edges {
    return snapped(shifted(onScreen, -this.place.left, -this.place.top));
  }

  without(areas: readonly Edges[]): Patch {
    if (areas.length === 0) return this;
    const copy = new Patch(this.place);
    copy.pixels.set(this.pixels);
    for (const area of areas) {
      const { left, top, right, bottom } = intersection(snapped(area), this.whole);
      for (let y = top; y < bottom && left < right; y++)
        copy.pixels.fill(LEFT_OUT, y * this.width + left, y * this.width + right);
    }
    return copy;
  }

  /** Skips what is left out. */
  pixelsIn(area: Edges, step = 1): number[] {
    const { left, top, right, bottom } = intersection(snapped(area), this.whole);
    const found: number[] = [];
    for (let y = top; y < bottom; y += step) {
      for (let x = left; x < right; x += step) {
        const pixel = this.pixels[y * this.width + x]!;
        if (pixel !== LEFT_OUT) found.push(pixel);
      }
    }
    return found;
  }

  /** About how much of the area lies in it and is not left out. */
  shareKept(area: Edges): number {
    return (4 * this.pixelsIn(area, 2).length) / areaOf(area);
  }

  /** Whether it has exactly the other's own pixels at that place. */
  shows(other: Patch, { left, top }: Edges): boolean {
    return other.pixels.every(
      (pixel, index) =>
        pixel === LEFT_OUT || pixel === this.at(left + (index % other.width), top + Math.floor(index / other.width)),
    );
  }

  isSameAs(other: Patch): boolean {
    const bytesOf = ({ pixels }: Patch): Buffer => Buffer.from(pixels.buffer);
    return this.width === other.width && bytesOf(this).equals(bytesOf(other));
  }
}
