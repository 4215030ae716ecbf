import { lazily } from '../../../support/lazily';
import { alphaOf } from '../dom/dom';

/** Red, green and blue, of 255. */
export type Colour = readonly number[];

const pixel = lazily(() => new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!);

/** Only the browser can convert from a space such as `oklch`. */
function channelsOf(computed: string): Colour {
  if (computed.startsWith('rgb'))
    return computed
      .match(/[\d.]+/g)!
      .slice(0, 3)
      .map(Number);
  pixel().clearRect(0, 0, 1, 1);
  pixel().fillStyle = computed;
  pixel().fillRect(0, 0, 1, 1);
  return [...pixel().getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

/** How a computed colour looks over another. */
export function laidOver(behind: Colour, computed: string, opacity = 1): Colour {
  const alpha = alphaOf(computed) * opacity;
  return alpha === 0 ? behind : channelsOf(computed).map((value, at) => value * alpha + behind[at]! * (1 - alpha));
}

export const distanceBetween = (a: Colour, b: Colour): number =>
  Math.max(...a.map((value, at) => Math.abs(value - b[at]!)));
