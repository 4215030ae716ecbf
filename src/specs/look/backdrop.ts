// A picture or gradient behind an artifact shows another part of itself once either of them moves or changes size.
import {
  areaOf,
  edgesFrom,
  intersection,
  overlaps,
  shareInside,
  thicknessOf,
  union,
  type Edges,
} from '../../geometry/edges';
import type { Contents } from '../../scene/details';
import { lazily } from '../../support/lazily';
import type { Notes } from './notes';
import { colourWith, differenceOf, hexOf, unpacked, type Colour } from './colour';
import type { Change, Pair } from './pair';
import { describePart, hasSizeOf, isAt, LEFT_OUT, shifted, stepBetween, widened, type Patch } from './patch';
import type { Photo } from './photo';
import { hasOneBackground, isBusy } from './surfaces';

/** In pixels around a picture, where the colours of its backdrop are learnt. */
const SURROUNDINGS = 16;
const CORNER = 24;
/** Of 255. */
const NOISE = 32;
/** By CIEDE2000, between the mean colours of a backdrop that is stretched or cropped. */
const SAME_BACKDROP = 6;

export interface Backdrop {
  /** Measured from the corner of each patch. */
  readonly before: Edges;
  readonly after: Edges;
  /** It lies inside the artifact, so it must keep its colours on the whole. */
  readonly isOwn: boolean;
  /** Only a little of it shows, so flat colours can be compared as usual. */
  readonly isGlimpse?: boolean;
}

const isInside = (box: Edges, patch: Patch): boolean => shareInside(box, patch.whole) > 0.9;

const onPatch = (patch: Patch, boxes: readonly Edges[]): Edges[] =>
  boxes.map((box) => patch.own(box)).filter((box) => overlaps(box, patch.whole));

function surroundingsOf(photo: Photo, { place }: Patch, box: Edges, reach: number): number[] {
  const onScreen = shifted(box, place.left, place.top);
  const around = photo.cut(intersection(widened(onScreen, reach), photo.edges));
  return around.without([around.own(onScreen)]).pixelsIn(around.whole);
}

/** The page slides behind a see-through bar. */
function isOverSomethingElse({ before, after, photos, contents, isFixed }: Pair): boolean {
  if (!isFixed || contents.hasOwnPaint) return false;
  const was = surroundingsOf(photos.before, before, before.whole, 1);
  return surroundingsOf(photos.after, after, after.whole, 1).some((pixel, index) => pixel !== was[index]);
}

/** Even a solid artifact may show its backdrop there. */
function roundCorners(before: Patch, after: Patch): Backdrop[] {
  const size = Math.min(CORNER, before.width / 4, before.height);
  const cornersOf = ({ width, height }: Patch): Edges[] =>
    [0, width - size].flatMap((x) => [0, height - size].map((y) => edgesFrom({ x, y, width: size, height: size })));
  return cornersOf(before).map((corner, index) => ({
    before: corner,
    after: cornersOf(after)[index]!,
    isOwn: false,
    isGlimpse: true,
  }));
}

/** An artifact that grows shows more of a backdrop that has stayed, and one that shrinks shows less. */
function uncovered(before: Patch, after: Patch): Backdrop[] {
  const [shared, all] = [intersection(before.whole, after.whole), union(before.whole, after.whole)];
  const strips = [
    { ...all, left: shared.right },
    { ...all, top: shared.bottom },
  ].filter((strip) => thicknessOf(strip) > 1);
  if (strips.length === 0) return [];
  return [
    ...strips.map((strip) => ({ before: strip, after: strip, isOwn: false, isGlimpse: true })),
    ...roundCorners(before, after),
  ];
}

export function shiftedBackdrops(pair: Pair): Backdrop[] {
  const { before, after, contents, notes } = pair;
  const whole = { before: before.whole, after: after.whole, isOwn: false };
  if (isOverSomethingElse(pair)) return [whole];
  const showsBackdrop = lazily(() => (contents.hasOwnPaint ? isBusy(before) : !hasOneBackground(before, after)));
  const isSame = (a: Edges, b: Edges): boolean => (isInside(b, after) ? hasSizeOf(a, b) : isAt(a, b));

  return (['patterns', 'pictures'] as const).flatMap((list) => {
    const shown = onPatch(after, contents[list]);
    // With no notes, it is taken to have been where it is on the screen, or to have filled the artifact as it does now.
    const assumed = (box: Edges): Edges =>
      isAt(box, after.whole) ? before.whole : before.own(shifted(box, after.place.left, after.place.top));
    const drawn = notes ? onPatch(before, notes[list]) : shown.map(assumed);
    const gone = drawn.filter((old) => !shown.some((box) => isSame(old, box)));
    return shown.flatMap((box) => {
      const isOwn = isInside(box, after);
      if (drawn.some((old) => isSame(old, box))) return isOwn ? [] : uncovered(before, after);
      if (isOwn && list === 'pictures') return [];
      const old = gone.find(
        (each) => overlaps(each, box) && areaOf(each) < 2 * areaOf(box) && areaOf(box) < 2 * areaOf(each),
      );
      if (!old) return [];
      if (isOwn) return { before: old, after: box, isOwn };
      // A gradient of its own may be see-through.
      if (onPatch(after, contents.patterns).some((each) => isAt(each, after.whole))) return { ...whole, isOwn: true };
      return showsBackdrop() ? { before: old, after: box, isOwn } : roundCorners(before, after);
    });
  });
}

export const areasOf = (backdrops: readonly Backdrop[], side: 'before' | 'after'): Edges[] =>
  backdrops.map((each) => (each.isOwn ? widened(each[side], 1) : union(each.before, each.after)));

function meanOf(pixels: readonly number[]): Colour {
  const colours = pixels.map(unpacked);
  return colourWith((index) => colours.reduce((sum, colour) => sum + colour[index], 0) / colours.length);
}

function meanChange({ before, after }: Pair, backdrop: Backdrop): Change[] {
  const [old, now] = [before.pixelsIn(backdrop.before, 4), after.pixelsIn(backdrop.after, 4)];
  if (Math.min(old.length, now.length) < 16) return [];
  const [was, is] = [meanOf(old), meanOf(now)];
  if (differenceOf(was, is) < SAME_BACKDROP) return [];
  return [{ ...backdrop, problem: `a background was about ${hexOf(was)}, and is about ${hexOf(is)}` }];
}

/** Sixteen levels of each channel, with room for the level on either side. */
const binOf = (pixel: number): number => ((pixel >> 4) & 0x0f0f0f) + 0x010101;
const NEAR_BINS = [-1, 0, 1].flatMap((r) => [-1, 0, 1].flatMap((g) => [-1, 0, 1].map((b) => r * 65_536 + g * 256 + b)));

/** Whether the pixels of a picture that cannot be its backdrop's are in the other patch too. */
function isKept(photo: Photo, from: Patch, box: Edges, to: Patch, place: Edges): boolean {
  const bins = new Set(surroundingsOf(photo, from, box, SURROUNDINGS).map(binOf));
  const palette = new Set([...bins].flatMap((bin) => NEAR_BINS.map((step) => bin + step)));
  const step = Math.ceil(thicknessOf(box) / 64);
  let [all, own, kept] = [0, 0, 0];
  for (let y = box.top; y < box.bottom; y += step) {
    for (let x = box.left; x < box.right; x += step, all++) {
      const pixel = from.at(x, y);
      if (pixel === LEFT_OUT || palette.has(binOf(pixel))) continue;
      const [there, down] = [x - box.left + place.left, y - box.top + place.top];
      if (to.at(there, down) === LEFT_OUT) continue;
      own++;
      const isAlike = (other: number): boolean => other !== LEFT_OUT && stepBetween(pixel, other) <= NOISE;
      if ([0, -1, 1].some((dy) => [0, -1, 1].some((dx) => isAlike(to.at(there + dx, down + dy))))) kept++;
    }
  }
  return own < all * 0.03 || kept >= own * 0.75;
}

/** Whether a part of the drawing is at that place, whatever is behind it now. */
export const isOnAnyBackdrop = ({ before, after, photos }: Pair, old: Edges, place: Edges): boolean =>
  isKept(photos.before, before, old, after, place) && isKept(photos.after, after, place, before, old);

const picturesIn = (patch: Patch, { pictures, patterns }: Notes | Contents): Edges[] =>
  onPatch(patch, [...pictures, ...patterns]).filter((box) => isInside(box, patch) && thicknessOf(box) >= 4);

/** In the drawing. With no notes, only a picture that is the artifact itself has a known place there. */
export function picturesOnBackdrops({ before, after, contents, notes }: Pair, all: readonly Backdrop[]): Edges[] {
  const backdrops = all.filter(({ isGlimpse }) => !isGlimpse);
  if (backdrops.length === 0) return [];
  const drawn = notes
    ? picturesIn(before, notes)
    : picturesIn(after, contents).filter((box) => isAt(box, before.whole));
  return drawn.filter(
    (box) =>
      areasOf(backdrops, 'before').some((area) => overlaps(area, box)) &&
      !backdrops.some((each) => each.isOwn && isAt(each.before, box)) &&
      before.shareKept(box) > 0.5,
  );
}

/** What can still be compared on such backdrops: their colour on the whole, and the pictures that lie on them. */
export function changeOnBackdrops(pair: Pair, backdrops: readonly Backdrop[]): Change | undefined {
  const shown = picturesIn(pair.after, pair.contents);
  for (const old of picturesOnBackdrops(pair, backdrops)) {
    const alike = shown.filter((box) => hasSizeOf(old, box));
    const same = alike.find((box) => isOnAnyBackdrop(pair, old, box));
    const isResized = (box: Edges): boolean => shareInside(box, old) > 0.5 && shareInside(old, box) > 0.5;
    if (same) shown.splice(shown.indexOf(same), 1);
    else if (alike[0])
      return { problem: `a picture has changed: ${describePart(alike[0])}`, before: old, after: alike[0] };
    else if (!shown.some(isResized)) return { problem: `a picture is gone: ${describePart(old)}`, before: old };
  }
  return backdrops.filter(({ isOwn }) => isOwn).flatMap((backdrop) => meanChange(pair, backdrop))[0];
}
