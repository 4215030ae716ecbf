import { createRequire } from 'node:module';
import type * as Culori from 'culori';
import { lazily } from '../../support/lazily';

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly [number, number, number];

// Loaded on first use, since most runs never compare a colour.
const culori = lazily(() => createRequire(__filename)('culori') as typeof Culori);
const ciede2000 = lazily(() => culori().differenceCiede2000());

const asRgb = ([r, g, b]: Colour): Culori.Rgb => ({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255 });

/** By CIEDE2000. About 1 is the least that a person sees, and black is 100 from white. */
export const differenceOf = (a: Colour, b: Colour): number => ciede2000()(asRgb(a), asRgb(b));

/** The largest difference in any channel, which is quick enough to ask of every pixel. */
export const gapBetween = (a: Colour, b: Colour): number =>
  Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2]));

export const colourWith = (channel: (index: 0 | 1 | 2) => number): Colour => [channel(0), channel(1), channel(2)];

export const mixed = (from: Colour, to: Colour, share: number): Colour =>
  colourWith((index) => from[index] + (to[index] - from[index]) * share);

/** How a colour from CSS shows on the paper. */
export function painted(css: string, opacity: number, paper: Colour): Colour {
  const { r = 0, g = 0, b = 0, alpha = 1 } = culori().rgb(css) ?? {};
  const channels = [r, g, b];
  return mixed(
    paper,
    colourWith((index) => 255 * Math.min(1, Math.max(0, channels[index]!))),
    alpha * opacity,
  );
}

export const unpacked = (packed: number): Colour => [packed >> 16, (packed >> 8) & 255, packed & 255];

export const hexOf = (colour: Colour): string =>
  `#${colour.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
