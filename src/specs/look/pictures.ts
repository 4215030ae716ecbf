// Finds the pictures and icons that have come, gone or changed.
import { areaOf, heightOf, intersection, overlaps, shareInside, thicknessOf, type Edges } from '../../geometry/edges';
import type { Vector } from '../../geometry/vector';
import { areasOf, isOnAnyBackdrop, picturesOnBackdrops, type Backdrop } from './backdrop';
import { gapBetween } from './colour';
import { anchorsBetween, Finder } from './finder';
import { inkIn } from './ink';
import { marksIn } from './marks';
import type { Notes } from './notes';
import type { Change, Pair } from './pair';
import { describePart, isAt, shifted, widened, type Patch } from './patch';
import { insideOf, markAt, mayBeWords, reachOf, type Line } from './text';

/** In pixels. */
const SMALLEST_ICON = 10;
/** Of 255. */
const STRONG_CONTRAST = 96;

const largestFirst = (a: Edges, b: Edges): number => areaOf(b) - areaOf(a);

const withoutText = (patch: Patch, lines: readonly Edges[]): Patch =>
  patch.without(lines.map((line) => reachOf(patch.own(line))));

/** As an icon does, and the detail of a photograph seldom does. */
function standsOut(patch: Patch, mark: Edges): boolean {
  const ink = inkIn(patch, mark);
  return !!ink?.isPlain && gapBetween(ink.colour, ink.paper) > STRONG_CONTRAST;
}

/** Whether the mark is much of one of those boxes. */
const fillsOneOf = (patch: Patch, mark: Edges, boxes: readonly Edges[]): boolean =>
  boxes.some((box) => shareInside(mark, patch.own(box)) > 0.5 && areaOf(box) < 8 * areaOf(mark));

function isValueOfField(before: Patch, { fields, pictures, patterns }: Notes, mark: Edges): boolean {
  const isInField = insideOf(before, fields).some((field) => shareInside(mark, field) > 0.5);
  return isInField && !fillsOneOf(before, mark, [...pictures, ...patterns]);
}

/** Other words have come to lie over that part of a picture. */
function isUnderWords({ before, after, contents }: Pair, notes: Notes, wordless: Patch, mark: Edges): boolean {
  const moves = anchorsBetween(before, after).filter(({ x, y }) => wordless.shareKept(shifted(mark, x, y)) < 0.7);
  const staysAfter = (move: Vector, box: Edges): boolean =>
    [...contents.pictures, ...contents.patterns].some((each) =>
      isAt(after.own(each), shifted(before.own(box), move.x, move.y)),
    );
  // An icon on a button's gradient is no part of that gradient.
  const isGround = (box: Edges): boolean => notes.lines.some((line) => overlaps(line, box)) && standsOut(before, mark);
  return [...notes.pictures, ...notes.patterns].some(
    (box) => shareInside(mark, before.own(box)) > 0.7 && moves.some((move) => staysAfter(move, box)) && !isGround(box),
  );
}

function lostPicture(pair: Pair, lines: readonly Line[], backdrops: readonly Backdrop[]): Edges | undefined {
  const { before, after, contents, notes } = pair;
  const [drawn, shown] = notes
    ? [withoutText(before, notes.lines), withoutText(after, contents.lines)]
    : [before, after];
  const isWords = (mark: Edges): boolean =>
    notes ? isValueOfField(before, notes, mark) : mayBeWords(markAt(before, mark), lines);
  // That test is too lenient for a small icon, whose place a letter can take.
  const isOnOtherBackdrop = (mark: Edges): boolean =>
    thicknessOf(mark) >= 2 * SMALLEST_ICON &&
    anchorsBetween(before, after).some(({ x, y }) => isOnAnyBackdrop(pair, mark, shifted(mark, x, y)));
  const [areas, compared] = [areasOf(backdrops, 'before'), picturesOnBackdrops(pair, backdrops)];
  const isBackdrop = (mark: Edges): boolean =>
    compared.some((picture) => shareInside(mark, picture) > 0.7) ||
    (areas.some((area) => overlaps(area, mark)) &&
      (thicknessOf(mark) < SMALLEST_ICON || !standsOut(drawn, mark) || isOnOtherBackdrop(mark)));
  const forwards = new Finder(drawn, shown, true);
  return marksIn(drawn)
    .filter((mark) => !forwards.exactPlaceOf(mark) && !isWords(mark) && !isBackdrop(mark))
    .filter((mark) => !forwards.placeNear(mark))
    .sort(largestFirst)
    .find((mark) => !(notes && isUnderWords(pair, notes, shown, mark)) && !forwards.findsAnywhere(mark));
}

function addedPicture(pair: Pair, lines: readonly Line[], wordless: Patch, pictures: Edges[]): Edges | undefined {
  const { before, photos, notes } = pair;
  // What shows now may have lain under the box of another artifact.
  const uncut = photos.before.cut(before.place);
  const backwards = new Finder(wordless, uncut);
  // In the drawing, other words may have lain over that part of a picture.
  const wordsOnPictures = notes
    ? notes.lines
        .filter((line) => [...notes.patterns, ...notes.pictures].some((picture) => overlaps(picture, line)))
        .map((line) => reachOf(before.own(line)))
    : lines
        .filter(({ drawnAt, ink }) => !drawnAt && ink()?.isPlain === false)
        .map(({ box }) => widened(box, Infinity, 2 * heightOf(box)));
  const marks = marksIn(wordless).filter((mark) => !wordsOnPictures.some((words) => overlaps(words, mark)));
  const added = [...pictures, ...marks].sort(largestFirst).filter((box) => !backwards.placeNear(box));
  if (added.length === 0) return undefined;
  const besideWords = notes && new Finder(wordless, withoutText(uncut, notes.lines));
  return added.find((box) => !besideWords?.placeNear(box) && !backwards.findsAnywhere(box));
}

export function pictureChange(pair: Pair, lines: readonly Line[], backdrops: readonly Backdrop[]): Change | undefined {
  const { after, contents } = pair;
  const wordless = after.without([...lines.map(({ box }) => reachOf(box)), ...areasOf(backdrops, 'after')]);
  const pictures = contents.pictures
    .map((picture) => widened(intersection(after.own(picture), after.whole), -1))
    .filter((box) => thicknessOf(box) >= 4);
  const [lost, added] = [lostPicture(pair, lines, backdrops), addedPicture(pair, lines, wordless, pictures)];
  const hasDetail = added && inkIn(wordless, added);
  if (lost && !hasDetail) return { problem: `a picture is gone: ${describePart(lost)}`, before: lost };
  if (!added) return undefined;
  const isInstead = lost || pictures.includes(added);
  const problem = `a picture ${isInstead ? 'has changed' : 'is new'}: ${describePart(added)}`;
  return { problem, before: lost, after: added };
}
