// Compares the colour of text, whatever it says. It goes by pixels, so it works on any screen and any drawing.
import { areaOf, heightOf, intersection, overlaps, widthOf, type Edges } from '../../geometry/edges';
import { lazily } from '../../support/lazily';
import type { Change } from './pair';
import { differenceOf, gapBetween, hexOf, unpacked, type Colour } from './colour';
import { anchorsBetween } from './finder';
import { inkIn, isSameInk, type Ink } from './ink';
import { LEFT_OUT, shifted, stepBetween, widened, type Patch } from './patch';
import { tally } from './surfaces';

/** By CIEDE2000. Smoothing never changes the colour of a word by so much, but a filter or a veil does. */
const BEYOND_DOUBT = 25;

export interface Line {
  readonly box: Edges;
  ink(): Ink | undefined;
  /** Where the drawing has the same words in much the same colour, and whether it has the very same pixels. */
  readonly drawnAt?: Edges;
  readonly isExact: boolean;
  readonly isField: boolean;
  /** Its colour has been compared as stated, so only what pixels prove beyond doubt counts. */
  readonly isStated: boolean;
  /** It is not just the edge of another artifact's line. */
  readonly isOwn: boolean;
}

export interface Mark {
  readonly box: Edges;
  ink(): Ink | undefined;
}

/** They are found only when needed. */
export type Marks = () => readonly Mark[];

export const markAt = (patch: Patch, box: Edges): Mark => ({ box, ink: lazily(() => inkIn(patch, box)) });

/** In pixels: a field's border and padding. */
const FIELD_INSET = 3;

export const insideOf = (patch: Patch, fields: readonly Edges[]): Edges[] =>
  fields.map((field) => patch.own(widened(field, -FIELD_INSET)));

/** With room for accents, tails and smoothing. */
export const reachOf = (line: Edges): Edges => widened(line, 3, Math.min(12, heightOf(line) * 0.25) + 1);

const coverageAt = (patch: Patch, x: number, y: number, { paper, colour }: Ink): number =>
  patch.at(x, y) === LEFT_OUT ? 0 : gapBetween(unpacked(patch.at(x, y)), paper) / (gapBetween(colour, paper) || 1);

/** The ink of the very same letters in the drawing, if they are there. */
function inkOfSameLetters(before: Patch, after: Patch, box: Edges, ink: Ink): Ink | undefined {
  for (const move of anchorsBetween(after, before)) {
    const drawn = inkIn(before, shifted(box, move.x, move.y));
    if (!drawn?.isPlain) continue;
    let [shared, either] = [0, 0];
    for (let y = box.top; y < box.bottom; y++) {
      for (let x = box.left; x < box.right; x++) {
        const [was, is] = [coverageAt(before, x + move.x, y + move.y, drawn), coverageAt(after, x, y, ink)];
        shared += Math.min(was, is);
        either += Math.max(was, is);
      }
    }
    if (shared > either * 0.75) return drawn;
  }
  return undefined;
}

function nearestTo(box: Edges, marks: readonly Mark[]): Mark | undefined {
  const distanceTo = ({ box: other }: Mark): number => Math.hypot(other.left - box.left, 4 * (other.top - box.top));
  return marks.toSorted((a, b) => distanceTo(a) - distanceTo(b))[0];
}

/** A comma or a dash has too little ink to tell its colour by. */
const isWord = (box: Edges): boolean => widthOf(box) >= heightOf(box) * 0.5;

const recoloured = (was: Colour, is: Colour, before: Edges, after: Edges): Change => ({
  problem: `its text was ${hexOf(was)}, and is ${hexOf(is)}`,
  before,
  after,
});

/** The same letters in the same place have a new colour. This holds on a picture too, where no ink can be read. */
function changeInPlace(before: Patch, after: Patch, box: Edges): Change | undefined {
  const was: number[] = [];
  const is: number[] = [];
  for (let y = box.top; y < box.bottom; y++) {
    for (let x = box.left; x < box.right; x++) {
      const [old, now] = [before.at(x, y), after.at(x, y)];
      if (old === LEFT_OUT || now === LEFT_OUT || stepBetween(old, now) <= 24) continue;
      was.push(old);
      is.push(now);
    }
  }
  const [[old], [now]] = [tally(was), tally(is)];
  if (!old || !now || was.length > areaOf(box) * 0.9 || differenceOf(old.colour, now.colour) < 8) return undefined;
  // Other words take ink from some pixels and give it to others. A new colour leaves none of the old.
  const isSolid = Math.min(old.count, now.count) >= Math.max(8, was.length * 0.05);
  const isReplaced = countOf(old.colour, after.pixelsIn(box)) + countOf(now.colour, before.pixelsIn(box)) <= 2;
  return isSolid && isReplaced ? recoloured(old.colour, now.colour, box, box) : undefined;
}

const countOf = (colour: Colour, pixels: readonly number[], most = 16): number =>
  pixels.filter((pixel) => gapBetween(unpacked(pixel), colour) <= most).length;

function vanished(after: Patch, { box, isField }: Line, drawn: Marks): Change | undefined {
  if (isField || widthOf(box) < 2 * heightOf(box)) return undefined;
  const isWords = (mark: Mark): boolean =>
    overlaps(mark.box, box) && heightOf(mark.box) <= heightOf(reachOf(box)) && !!mark.ink()?.isPlain;
  const there = drawn().find(isWords);
  if (!there || tally(after.pixelsIn(box)).length > 16) return undefined;
  return { problem: `its text was ${hexOf(there.ink()!.colour)}, and cannot be seen`, before: there.box, after: box };
}

function isBlank(patch: Patch): boolean {
  const inside = patch.pixelsIn(widened(patch.whole, -2));
  return inside.length > patch.pixels.length / 2 && inside.every((pixel) => stepBetween(pixel, inside[0]!) <= 4);
}

function lineChange(before: Patch, after: Patch, line: Line, drawn: Marks): Change | undefined {
  const [box, ink] = [line.box, line.ink()];
  if (!ink) return vanished(after, line, drawn);
  const inPlace = line.isStated ? undefined : changeInPlace(before, after, box);
  if (inPlace || !ink.isPlain) return inPlace;
  const same = inkOfSameLetters(before, after, box, ink);
  if (same) {
    const isDoubtful =
      line.isStated && (widthOf(box) < 2 * heightOf(box) || differenceOf(same.colour, ink.colour) < BEYOND_DOUBT);
    return isDoubtful || isSameInk(same, ink) ? undefined : recoloured(same.colour, ink.colour, box, box);
  }
  if (!line.isField && isBlank(before))
    return { problem: `its text could not be seen, and is ${hexOf(ink.colour)}`, after: box };
  if (line.isStated || line.drawnAt || drawn().some((mark) => isSameInk(mark.ink(), ink))) return undefined;
  // A word may have run into one mark with its neighbour of another colour.
  if (countOf(ink.colour, before.pixelsIn(widened(box, 2 * heightOf(box)))) >= 8) return undefined;
  // An estimate that no pixel is near comes from a picture behind the words.
  if (countOf(ink.colour, after.pixelsIn(box), 64) < 4) return undefined;
  const isText = (mark: Mark): boolean => !!mark.ink()?.isPlain && gapBetween(mark.ink()!.colour, ink.paper) > 16;
  const was = nearestTo(box, drawn().filter(isText));
  return was && recoloured(was.ink()!.colour, ink.colour, was.box, box);
}

export function textChange(before: Patch, after: Patch, lines: readonly Line[], drawn: Marks): Change | undefined {
  for (const line of lines) {
    const change = line.isOwn && !line.isExact && isWord(line.box) && lineChange(before, after, line, drawn);
    if (change) return change;
  }
  return undefined;
}

/** For a drawing that does not say where its text is: whether a mark in it may be words, and so need not be on the screen any more. */
export function mayBeWords(mark: Mark, lines: readonly Line[]): boolean {
  const { box } = mark;
  const isOfItsSize = (line: Line): boolean => heightOf(box) <= heightOf(line.box) * 1.4 + 4;
  const hasItsInk = (line: Line): boolean => isSameInk(mark.ink(), line.ink());
  const over = lines.filter((line) => overlaps(widened(line.drawnAt ?? line.box, 1), box));
  // Tight lines run into one mark, and so do words and the picture behind them.
  const mayHoldIt = (line: Line): boolean =>
    isOfItsSize(line) || hasItsInk(line) || (!line.drawnAt && !line.ink()?.isPlain);
  const covered = over.reduce((sum, line) => sum + widthOf(intersection(line.drawnAt ?? box, box)), 0);
  const sticksOut = widthOf(box) - covered > heightOf(box) * 0.7;
  if (!sticksOut && over.some(mayHoldIt)) return true;

  const reworded = lines.filter(({ drawnAt, isField }) => !drawnAt && !isField);
  const isNear = (line: Line): boolean => overlaps(widened(line.box, Infinity, 2 * heightOf(line.box)), box);
  const mayShareInk = (line: Line): boolean => hasItsInk(line) || !mark.ink()?.isPlain || !line.ink()?.isPlain;
  if (reworded.some((line) => isNear(line) && isOfItsSize(line) && mayShareInk(line))) return true;
  if (!mark.ink()) return lines.length > 0;

  // Words that have been taken out, unless it has the shape of an icon.
  const alike = lines.filter((line) => isOfItsSize(line) && hasItsInk(line));
  const proportion = widthOf(box) / heightOf(box);
  const isTall = alike.every((line) => heightOf(box) >= heightOf(line.box) * (reworded.length > 0 ? 1.3 : 0.7));
  const standsAlone = !lines.some((line) => overlaps(widened(line.box, heightOf(line.box), 0), box));
  return alike.length > 0 && !(isTall && (proportion > 0.7 || standsAlone) && proportion < 1.5);
}
