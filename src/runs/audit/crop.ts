import { edgesAround, edgesWith, heightOf, union, widthOf, type Edges } from '../../geometry/edges';
import type { Size } from '../../geometry/vector';
import type { Shot } from '../../screen/screenshots';
import { COLOURS } from '../../specs/pictures/failure-marks';

/** In CSS pixels: how much of the surroundings shows, and the least that a picture shows. */
const MARGIN = 48;
const LEAST: Size = { width: 520, height: 200 };
/** A larger box that the fault is held against would drown it. */
const LARGEST_AGAINST: Size = { width: 800, height: 400 };
const LINE = 2;
const DASH = 6;

interface Canvas extends Size {
  readonly data: Uint8Array;
}

/** Around `from` to `to`, but within 0 to `limit`. For a fault that is past the edge, that leaves the edge. */
function span(from: number, to: number, least: number, limit: number): [number, number] {
  const [start, end] = [from, to].map((each) => Math.min(Math.max(each, 0), limit)) as [number, number];
  const length = Math.min(limit, Math.max(least, end - start + 2 * MARGIN));
  const first = Math.min(Math.max(0, (start + end - length) / 2), limit - length);
  return [first, first + length];
}

/** Just outside the box, so as to hide none of it. A side that is out of the picture is drawn along its edge. */
function outline({ width, height, data }: Canvas, box: Edges, colour: string, isDashed: boolean): void {
  const rgba = [...Buffer.from(colour.slice(1), 'hex'), 255];
  const within = (value: number, limit: number): number => Math.min(Math.max(0, value), limit - LINE);
  const [left, right] = [within(box.left - LINE, width), within(box.right, width)];
  const [top, bottom] = [within(box.top - LINE, height), within(box.bottom, height)];
  for (let y = top; y < bottom + LINE; y++) {
    for (let x = left; x < right + LINE; x++) {
      const isOnLine = x < left + LINE || x >= right || y < top + LINE || y >= bottom;
      const isInGap = isDashed && Math.floor((x + y) / DASH) % 2 === 1;
      if (isOnLine && !isInGap) data.set(rgba, 4 * (y * width + x));
    }
  }
}

/** The part of a screenshot around its first finding, with the marks painted in, since a PNG shows in every report. */
export async function croppedToFault({ screenshot, layout, findings }: Shot): Promise<Uint8Array | undefined> {
  const [at, against] = [findings[0]?.measured[0], findings[0]?.boxes[0]].map(
    (mark) => mark && edgesAround(mark.shape),
  );
  if (!screenshot || !at) return screenshot;
  const { PNG } = await import('pngjs');
  const whole = PNG.sync.read(Buffer.from(screenshot));
  const scale = whole.width / layout.viewport.width;

  const both = against ? union(at, against) : at;
  const shown = widthOf(both) <= LARGEST_AGAINST.width && heightOf(both) <= LARGEST_AGAINST.height ? both : at;
  const inPixels = (value: number): number => Math.floor(value * scale);
  const [left, right] = span(shown.left, shown.right, LEAST.width, whole.width / scale).map(inPixels) as [
    number,
    number,
  ];
  const [top, bottom] = span(shown.top, shown.bottom, LEAST.height, whole.height / scale).map(inPixels) as [
    number,
    number,
  ];
  const picture = new PNG({ width: right - left, height: bottom - top });
  PNG.bitblt(whole, picture, left, top, picture.width, picture.height);

  const placed = (box: Edges): Edges =>
    edgesWith((side) => Math.round(box[side] * scale) - (side === 'left' || side === 'right' ? left : top));
  if (against && shown === both) outline(picture, placed(against), COLOURS.measured, true);
  outline(picture, placed(at), COLOURS.broken, false);
  return PNG.sync.write(picture);
}
