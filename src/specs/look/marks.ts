// Finds what stands out from its background: words, icons and the detail of pictures.
import { heightOf, widthOf, type Edges } from '../../geometry/edges';
import { LEFT_OUT, stepBetween, type Patch } from './patch';

/** Of 255, between neighbouring pixels. */
const CONTRAST = 20;
/** In pixels. A straight edge this long is a box's, and stretches with the text in it. */
const LONGEST_STROKE = 32;
const SMALLEST_MARK = 6;

/** Flags each pixel that differs from the next one across, or down. Long straight edges are left out. */
function flagEdges(patch: Patch, flags: Uint8Array, way: 'across' | 'down'): void {
  const { width, height, pixels } = patch;
  const [lanes, length, toNext, along] = way === 'across' ? [width, height, 1, width] : [height, width, width, 1];
  for (let lane = 0; lane < lanes - 1; lane++) {
    let run = 0;
    for (let step = 0, index = lane * toNext; step <= length; step++, index += along) {
      if (step < length && isEdge(pixels[index]!, pixels[index + toNext]!)) {
        run++;
        continue;
      }
      if (run < LONGEST_STROKE) {
        for (let back = 1; back <= run; back++) flags[index - back * along] = flags[index - back * along + toNext] = 1;
      }
      run = 0;
    }
  }
}

const isEdge = (a: number, b: number): boolean =>
  a !== b && a !== LEFT_OUT && b !== LEFT_OUT && stepBetween(a, b) > CONTRAST;

/** Clears the flags that are joined to the one at `start`, and gives their bounds. */
function takeJoined(flags: Uint8Array, { width, height }: Patch, start: number): Edges {
  const bounds = { left: width, top: height, right: 0, bottom: 0 };
  const waiting = [start];
  flags[start] = 0;
  while (waiting.length > 0) {
    const index = waiting.pop()!;
    const x = index % width;
    const y = (index - x) / width;
    bounds.left = Math.min(bounds.left, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.right = Math.max(bounds.right, x + 1);
    bounds.bottom = Math.max(bounds.bottom, y + 1);
    for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++) {
      for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
        if (!flags[row * width + column]) continue;
        flags[row * width + column] = 0;
        waiting.push(row * width + column);
      }
    }
  }
  return bounds;
}

export function marksIn(patch: Patch): Edges[] {
  const flags = new Uint8Array(patch.pixels.length);
  flagEdges(patch, flags, 'across');
  flagEdges(patch, flags, 'down');
  const marks: Edges[] = [];
  for (let index = flags.indexOf(1); index >= 0; index = flags.indexOf(1, index)) {
    marks.push(takeJoined(flags, patch, index));
  }
  return marks.filter((mark) => Math.min(widthOf(mark), heightOf(mark)) >= SMALLEST_MARK);
}
