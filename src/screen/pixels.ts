import { edgesFrom } from '../geometry/edges';
import { grown, type Point, type Rectangle, type Size } from '../geometry/vector';

/** Of 255, in any channel. Compositing rounds. */
const ROUNDING = 2;

/** A screenshot, read in the units of the screen that it shows. */
export class Pixels {
  private constructor(
    readonly size: Size,
    private readonly data: Uint8Array,
    private readonly scale: number,
  ) {}

  /** `viewport` is for a picture that is in device pixels. */
  static async of(png: Uint8Array, viewport?: Size): Promise<Pixels> {
    // Loaded here, since most runs never look at a pixel.
    const { PNG } = await import('pngjs');
    const { width, height, data } = PNG.sync.read(Buffer.from(png));
    return new Pixels({ width, height }, data, viewport ? width / viewport.width : 1);
  }

  /** Whether the area has one colour, leaving aside the excepted parts. There is no answer if those are all of it. */
  isFlat(area?: Rectangle, except: readonly Rectangle[] = []): boolean | undefined {
    const isExcepted = new Uint8Array(this.size.width * this.size.height);
    for (const part of except) for (const [start, end] of this.rowsOf(grown(part, 2))) isExcepted.fill(1, start, end);
    let first: number | undefined;
    for (const [start, end] of this.rowsOf(area)) {
      for (let index = start; index < end; index++) {
        if (isExcepted[index]) continue;
        if (this.differs((first ??= index), this, index)) return false;
      }
    }
    return first === undefined ? undefined : true;
  }

  isSameAs(other: Pixels, area: Rectangle): boolean {
    for (const [start, end] of this.rowsOf(area)) {
      for (let index = start; index < end; index++) if (this.differs(index, other, index)) return false;
    }
    return true;
  }

  /** The red, green, blue and alpha of each pixel that the areas touch, and where each of those pixels is. */
  sample(areas: readonly Rectangle[]): { readonly channels: Uint8Array; pointOf(this: void, pixel: number): Point } {
    const rows = areas.flatMap((area) => this.rowsOf(grown(area, 0.5 / this.scale)));
    const indexes = new Uint32Array(rows.reduce((sum, [start, end]) => sum + end - start, 0));
    const channels = new Uint8Array(4 * indexes.length);
    let at = 0;
    for (const [start, end] of rows) {
      channels.set(this.data.subarray(4 * start, 4 * end), 4 * at);
      for (let index = start; index < end; index++) indexes[at++] = index;
    }
    const { width } = this.size;
    const pointOf = (pixel: number): Point => ({
      x: (indexes[pixel]! % width) / this.scale,
      y: Math.floor(indexes[pixel]! / width) / this.scale,
    });
    return { channels, pointOf };
  }

  /** The most that a channel varies within so many of the picture's pixels from a point. */
  contrastAt({ x, y }: Point, reach: number): number {
    const { width, height } = this.size;
    const [column, row] = [Math.round(x * this.scale), Math.round(y * this.scale)];
    let contrast = 0;
    for (let channel = 0; channel < 3; channel++) {
      let [least, most] = [255, 0];
      for (let down = Math.max(0, row - reach); down <= Math.min(height - 1, row + reach); down++) {
        for (let across = Math.max(0, column - reach); across <= Math.min(width - 1, column + reach); across++) {
          const value = this.data[4 * (down * width + across) + channel]!;
          least = Math.min(least, value);
          most = Math.max(most, value);
        }
      }
      contrast = Math.max(contrast, most - least);
    }
    return contrast;
  }

  private differs(index: number, other: Pixels, otherIndex: number): boolean {
    for (let channel = 0; channel < 4; channel++) {
      if (!(Math.abs(this.data[4 * index + channel]! - other.data[4 * otherIndex + channel]!) <= ROUNDING)) return true;
    }
    return false;
  }

  /** The indexes of the pixels that lie wholly in the area, as a range for each row. */
  private rowsOf(area?: Rectangle): [start: number, end: number][] {
    const { width, height } = this.size;
    const { left, top, right, bottom } = area
      ? edgesFrom(area)
      : edgesFrom({ x: 0, y: 0, width: Infinity, height: Infinity });
    const [start, end] = [Math.max(0, Math.ceil(left * this.scale)), Math.min(width, Math.floor(right * this.scale))];
    const [first, last] = [Math.max(0, Math.ceil(top * this.scale)), Math.min(height, Math.floor(bottom * this.scale))];
    const rows: [number, number][] = [];
    for (let row = first; row < last && start < end; row++) rows.push([row * width + start, row * width + end]);
    return rows;
  }
}
