// The colour of text, read from pixels that are mostly mixtures of it and its background.
import { areaOf, type Edges } from '../../geometry/edges';
import { colourWith, differenceOf, gapBetween, mixed, unpacked, type Colour } from './colour';
import { widened, type Patch } from './patch';
import { tally } from './surfaces';

/** Of 255. A pixel nearer than this to the background is part of it. */
const FAINTEST = 16;
const FEWEST_PIXELS = 12;
/** By CIEDE2000. */
const SAME_INK = 6;
/** Thin strokes never cover a whole pixel, so the same text can seem this much weaker. */
const STRENGTHS = [1, 0.93, 0.86, 0.79, 0.72];

export interface Ink {
  readonly colour: Colour;
  readonly paper: Colour;
  /** It is one colour on another, so both can be trusted. */
  readonly isPlain: boolean;
}

export function inkIn(patch: Patch, area: Edges): Ink | undefined {
  const colours = tally(patch.pixelsIn(area, areaOf(area) > 40_000 ? 3 : 1));
  const around = widened(area, 1);
  const rim = [
    { ...around, bottom: area.top + 1 },
    { ...around, top: area.bottom - 1 },
    { ...around, right: area.left + 1 },
    { ...around, left: area.right - 1 },
  ].flatMap((strip) => patch.pixelsIn(strip));
  // Heavy letters can fill more than half of their box, but not of its rim.
  const paper = (tally(rim)[0] ?? colours[0])?.colour;
  if (!paper) return undefined;
  const inked = colours.filter(({ colour }) => gapBetween(colour, paper) > FAINTEST);
  const count = inked.reduce((sum, each) => sum + each.count, 0);
  if (count < FEWEST_PIXELS) return undefined;

  // In the sum, the coloured fringes of subpixel smoothing cancel out.
  const sum = colourWith((index) =>
    inked.reduce((all, each) => all + (each.colour[index] - paper[index]) * each.count, 0),
  );
  const length = Math.hypot(...sum) || 1;
  const depthOf = (colour: Colour): number =>
    sum.reduce((all, channel, index) => all + (channel / length) * (colour[index]! - paper[index]!), 0);
  const atDepth = (depth: number): Colour =>
    colourWith((index) => Math.min(255, Math.max(0, paper[index] + (sum[index] / length) * depth)));
  const deepest = inked.reduce((most, { colour }) => Math.max(most, depthOf(colour)), 0);
  // Thick letters are mostly pure ink, which tells more than a few deeper pixels of the word beside them.
  const { colour: commonest, count: pure } = inked[0]!;
  const isThick = pure > count * 0.4 && depthOf(commonest) > deepest * 0.6;
  const estimate = isThick ? commonest : atDepth(deepest);
  const exact = inked.find(({ colour }) => gapBetween(colour, estimate) <= 3)?.colour;
  const onPaper = rim.filter((pixel) => gapBetween(unpacked(pixel), paper) <= FAINTEST).length;
  return { colour: exact ?? estimate, paper, isPlain: onPaper >= rim.length * 0.6 };
}

export function isSameInk(a: Ink | undefined, b: Ink | undefined): boolean {
  if (!a || !b) return false;
  const isWeaker = ({ paper, colour }: Ink, other: Ink): boolean =>
    STRENGTHS.some((strength) => differenceOf(mixed(paper, colour, strength), other.colour) < SAME_INK);
  const gap = gapBetween(a.colour, b.colour);
  return gap <= 6 || (gap < 128 && (isWeaker(a, b) || isWeaker(b, a)));
}
