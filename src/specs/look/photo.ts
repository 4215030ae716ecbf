import { createRequire } from 'node:module';
import type * as Pngjs from 'pngjs';
import { edgesFrom, type Edges } from '../../geometry/edges';
import type { Rectangle } from '../../geometry/vector';
import { lazily } from '../../support/lazily';
import { notesIn, type Notes } from './notes';
import { Patch, snapped } from './patch';

// Loaded on first use, since most runs never look at a pixel.
const pngjs = lazily(() => createRequire(__filename)('pngjs') as typeof Pngjs);

/** A screenshot, and the area that it shows in the screen's own units. */
export class Photo {
  readonly edges: Edges;
  readonly notes?: Notes;
  private readonly image: Pngjs.PNG;

  constructor(png: Uint8Array, area: Rectangle) {
    this.edges = snapped(edgesFrom(area));
    this.image = pngjs().PNG.sync.read(Buffer.from(png));
    this.notes = notesIn(Buffer.from(png), edgesFrom(area));
  }

  /** With one pixel for each unit, whatever the pixel ratio of the device. `part` must lie within `edges`. */
  cut(part: Edges): Patch {
    const { left, top, right, bottom } = this.edges;
    const { width, height, data } = this.image;
    const [across, down] = [width / (right - left), height / (bottom - top)];
    const [columns, rows] = [Math.max(1, Math.round(across)), Math.max(1, Math.round(down))];
    const patch = new Patch(part);
    // The usual case, and several times as quick.
    if (across === 1 && down === 1) {
      const { pixels } = patch;
      for (let y = 0, index = 0; y < patch.height; y++) {
        let start = 4 * ((y + part.top - top) * width + part.left - left);
        for (let x = 0; x < patch.width; x++, start += 4)
          pixels[index++] = (data[start]! << 16) | (data[start + 1]! << 8) | data[start + 2]!;
      }
      return patch;
    }
    for (let y = 0; y < patch.height; y++) {
      const firstRow = Math.min(height - rows, Math.floor((y + part.top - top) * down));
      for (let x = 0; x < patch.width; x++) {
        const firstColumn = Math.min(width - columns, Math.floor((x + part.left - left) * across));
        let red = 0;
        let green = 0;
        let blue = 0;
        for (let row = firstRow; row < firstRow + rows; row++) {
          for (let column = firstColumn; column < firstColumn + columns; column++) {
            const start = 4 * (row * width + column);
            red += data[start]!;
            green += data[start + 1]!;
            blue += data[start + 2]!;
          }
        }
        const count = rows * columns;
        patch.pixels[y * patch.width + x] = ((red / count) << 16) | ((green / count) << 8) | (blue / count);
      }
    }
    return patch;
  }

  pngOf(part: Edges): Uint8Array {
    const { width, height, pixels } = this.cut(part);
    const { PNG } = pngjs();
    const image = new PNG({ width, height });
    pixels.forEach((packed, index) => image.data.writeUInt32BE(packed * 256 + 255, 4 * index));
    return PNG.sync.write(image);
  }
}
