// Compares the colour of text, whatever it says. Only the screen tells where its text is: a drawing has just pixels.
import { areaOf, heightOf, overlaps, widthOf, type Edges } from '../../geometry/edges';
import type { Change } from './change';
import { gapBetween, hexOf, unpacked } from './colour';
import { anchorsBetween } from './finder';
import { inkIn, isSameInk, type Ink } from './ink';
import { LEFT_OUT, shifted, widened, type Patch } from './patch';

export interface Line {
  readonly box: Edges;
  readonly ink?: Ink;
  /** The drawing has the same words in the same colour. */
  readonly isUnchanged: boolean;
  /** It is a field, or only the edge of a neighbour's line. */
  readonly mayBeBlank: boolean;
}

export interface Mark {
  readonly box: Edges;
  readonly ink?: Ink;
}

/** With room for accents, tails and smoothing. */
export const reachOf = (line: Edges): Edges => widened(line, 3, Math.min(12, heightOf(line) * 0.25) + 1);

const coverageAt = (patch: Patch, x: number, y: number, { paper, colour }: Ink): number =>
  patch.at(x, y) === LEFT_OUT ? 0 : gapBetween(unpacked(patch.at(x, y)), paper) / (gapBetween(colour, paper) || 1);

/** The ink of the very same letters in the drawing, if they are there. */
function inkOfSameLetters(before: Patch, after: Patch, box: Edges, ink: Ink): Ink | undefined {
  for (const move of anchorsBetween(after, before)) {
    const drawn = inkIn(before, shifted(box, move.x, move.y));
    if (!drawn) continue;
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

export function textChange(before: Patch, after: Patch, lines: readonly Line[], drawn: readonly Mark[]): Change | undefined {
  const inked = drawn.filter(({ ink }) => ink);
  for (const { box, ink, isUnchanged, mayBeBlank } of lines) {
    if (!isWord(box)) continue;
    if (!ink) {
      const there = inked.find((mark) => overlaps(mark.box, box) && mark.ink!.isPlain && heightOf(mark.box) <= heightOf(reachOf(box)));
      const isBlank = widthOf(box) > 2 * heightOf(box) && after.pixelsIn(box).length > areaOf(box) * 0.9;
      if (!there || mayBeBlank || !isBlank) continue;
      return { problem: `its text was ${hexOf(there.ink!.colour)}, and cannot be seen`, before: there.box, after: box };
    }
    const same = inkOfSameLetters(before, after, box, ink);
    const isKnown = same
      ? isSameInk(same, ink)
      : isUnchanged || !ink.isPlain || inked.some((mark) => isSameInk(mark.ink!, ink));
    const was = same ? { box, ink: same } : nearestTo(box, inked);
    if (isKnown || !was?.ink || (!same && !was.ink.isPlain)) continue;
    return { problem: `its text was ${hexOf(was.ink.colour)}, and is ${hexOf(ink.colour)}`, before: was.box, after: box };
  }
  return undefined;
}

/** Letters leave a faint or empty column between them. */
function isInOnePiece(patch: Patch, box: Edges, ink: Ink): boolean {
  for (let x = box.left + 3; x < box.right - 3; x++) {
    let most = 0;
    for (let y = box.top; y < box.bottom; y++) most = Math.max(most, coverageAt(patch, x, y, ink));
    if (most < 0.4) return false;
  }
  return true;
}

/** Whether a mark in the drawing, which is no longer on the screen, may have been words. */
export function mayBeWords(before: Patch, { box, ink }: Mark, lines: readonly Line[]): boolean {
  const isOfItsSize = (line: Line): boolean => heightOf(box) <= heightOf(line.box) * 1.4 + 4;
  const hasItsInk = (line: Line): boolean => !!ink && !!line.ink && isSameInk(ink, line.ink);
  const reworded = lines.filter(({ isUnchanged }) => !isUnchanged);
  // Tight lines run into one mark, and so do words and the picture behind them.
  if (reworded.some((line) => overlaps(line.box, box) && (isOfItsSize(line) || hasItsInk(line) || !line.ink?.isPlain)))
    return true;
  const isNear = (line: Line): boolean => overlaps(widened(line.box, Infinity, 2 * heightOf(line.box)), box);
  const mayShareInk = (line: Line): boolean => hasItsInk(line) || !ink?.isPlain || !line.ink?.isPlain;
  if (reworded.some((line) => isNear(line) && isOfItsSize(line) && mayShareInk(line))) return true;

  const alike = lines.filter((line) => isOfItsSize(line) && hasItsInk(line));
  if (!ink || alike.length === 0) return !ink && lines.length > 0;
  const proportion = widthOf(box) / heightOf(box);
  const isTall = alike.some((line) => heightOf(box) >= heightOf(line.box) * (reworded.length > 0 ? 1.2 : 0.8));
  const isIcon = isTall && proportion > 0.7 && proportion < 1.5 && isInOnePiece(before, box, ink);
  return !isIcon;
}
