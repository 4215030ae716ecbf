import { heightOf, widthOf, type Edges } from '../../../geometry/edges';
import { styleOf } from '../dom/dom';
import { fittedIn, insetBy } from '../measure/boxes';

const SAMPLES = 16;
/** With less of an area painted than this, a picture only grazes it. */
const LEAST_INK = 0.1;

/** Whether a picture paints in the area, or is transparent there. Only an `img` of the page's origin can tell. */
export function hasInkIn(element: Element, area: Edges): boolean | undefined {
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
