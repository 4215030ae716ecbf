// How much of a piece's rectangle a person really sees.
import { type Edges, heightOf, widthOf } from '../../../geometry/edges';
import { fittedIn, insetBy } from '../measure/boxes';
import { alphaOf } from '../dom/colour';
import { lineageOf, styleOf } from '../dom/dom';
import { ownOpacity } from '../measure/visibility';
import type { Piece } from '../audit/content';

const SAMPLES = 16;
/** With less of an area painted than this, a picture only grazes it. */
const LEAST_INK = 0.1;
/** Fainter text is a watermark, and is not there to be read. */
const FAINTEST_TEXT = 0.25;

export function isWatermark({ kind, element }: Piece): boolean {
  if (kind !== 'text') return false;
  const fill = alphaOf(styleOf(element).webkitTextFillColor);
  // Text with no fill at all is painted in some other way.
  return lineageOf(element).reduce((product, each) => product * ownOpacity(each), fill || 1) < FAINTEST_TEXT;
}

/** Whether a picture paints in the area, or is transparent there. Only an `img` of the page's origin can tell. */
export function hasInkIn({ element }: Piece, area: Edges): boolean | undefined {
  const image = element as HTMLImageElement;
  if (element.localName !== 'img' || !image.naturalWidth) return undefined;
  const { x, y, width, height } = fittedIn(
    insetBy(image.getBoundingClientRect(), styleOf(image), 'border', 'padding'),
    image,
  );
  const canvas = Object.assign(document.createElement('canvas'), { width: SAMPLES, height: SAMPLES });
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.scale(SAMPLES / widthOf(area), SAMPLES / heightOf(area));
  try {
    context.drawImage(image, x - area.left, y - area.top, width, height);
    const painted = context
      .getImageData(0, 0, SAMPLES, SAMPLES)
      .data.filter((value, at) => at % 4 === 3 && value > 127);
    return painted.length >= LEAST_INK * SAMPLES ** 2;
  } catch {
    return undefined;
  }
}
