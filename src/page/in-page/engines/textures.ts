import { edgesFrom, edgesWith, outwards, rectangleFrom, SIDES, type Edges } from '../../../geometry/edges';
import type { Rectangle, Size } from '../../../geometry/vector';
import { OPAQUE } from '../../../scene/placement';
import { partOf } from './shapes';

/** How much of its rectangle a picture fills. */
export interface Coverage {
  readonly isEmpty: boolean;
  /** The largest part around its middle that is opaque, in shares of its width and height. */
  readonly core?: Rectangle;
}

const SAMPLES = 32;
const UNKNOWN: Coverage = { isEmpty: false };

const known = new WeakMap<object, Map<string, Coverage>>();

/** Grows a rectangle from the middle, for as long as each new row or column is opaque. */
function coreOf(isOpaque: (x: number, y: number) => boolean): Rectangle | undefined {
  const box = { left: SAMPLES / 2, top: SAMPLES / 2, right: SAMPLES / 2 + 1, bottom: SAMPLES / 2 + 1 };
  function isFilled({ left, top, right, bottom }: Edges): boolean {
    if (left < 0 || top < 0 || right > SAMPLES || bottom > SAMPLES) return false;
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) if (!isOpaque(x, y)) return false;
    return true;
  }
  if (!isFilled(box)) return undefined;
  for (let open = SIDES; open.length > 0;) {
    open = open.filter((side) => {
      const next = box[side] + outwards(side);
      const fits = isFilled({ ...box, [side]: next });
      if (fits) box[side] = next;
      return fits;
    });
  }
  return rectangleFrom(edgesWith((side) => box[side] / SAMPLES));
}

function sample(source: object, { x, y, width, height }: Rectangle): Coverage {
  try {
    const canvas = Object.assign(document.createElement('canvas'), { width: SAMPLES, height: SAMPLES });
    const context = canvas.getContext('2d', { willReadFrequently: true })!;
    context.imageSmoothingQuality = 'medium';
    context.drawImage(source as CanvasImageSource, x, y, width, height, 0, 0, SAMPLES, SAMPLES);
    const { data } = context.getImageData(0, 0, SAMPLES, SAMPLES);
    const isEmpty = data.every((value, index) => index % 4 !== 3 || value === 0);
    return { isEmpty, core: coreOf((column, row) => data[4 * (row * SAMPLES + column) + 3]! >= 255 * OPAQUE) };
  } catch {
    // It is from another origin, lives on the GPU, or there is no canvas to sample it with.
    return UNKNOWN;
  }
}

/** Of one frame of a picture. `version` changes when a picture such as a canvas is drawn anew. */
export function coverageOf(source: unknown, frame: Rectangle, version = 0): Coverage {
  if (typeof source !== 'object' || !source || 'videoWidth' in source) return UNKNOWN;
  if (!known.has(source)) known.set(source, new Map());
  const [frames, key] = [known.get(source)!, `${frame.x} ${frame.y} ${frame.width} ${frame.height} ${version}`];
  if (!frames.has(key)) frames.set(key, sample(source, frame));
  return frames.get(key)!;
}

export const isFull = (core?: Rectangle): boolean => !!core && core.width * core.height === 1;

/** Of a nine-slice picture. PixiJS and Phaser give them the same names. */
export type Borders = Readonly<Partial<Record<'leftWidth' | 'topHeight' | 'rightWidth' | 'bottomHeight', number>>>;

/** A nine-slice picture stretches only its middle, so the margins around its core keep their size. */
export function stretchedCore(
  bounds: Rectangle,
  core: Rectangle,
  original: Size,
  { leftWidth = 0, topHeight = 0, rightWidth = 0, bottomHeight = 0 }: Borders,
): Rectangle | undefined {
  const margins = edgesFrom(partOf({ x: 0, y: 0, ...original }, core));
  const [left, top, right, bottom] = [
    margins.left,
    margins.top,
    original.width - margins.right,
    original.height - margins.bottom,
  ];
  if (left > leftWidth || top > topHeight || right > rightWidth || bottom > bottomHeight) return undefined;
  const [width, height] = [bounds.width - left - right, bounds.height - top - bottom];
  return width > 0 && height > 0 ? { x: bounds.x + left, y: bounds.y + top, width, height } : undefined;
}
