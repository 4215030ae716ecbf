// A picture or gradient behind an artifact shows another part of itself once either of them moves or changes size.
import { areaOf, intersection, overlaps, shareInside, thicknessOf, union, type Edges } from '../../geometry/edges';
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
/** Of 255. */
const NOISE = 32;
/** By CIEDE2000, between the mean colours of a backdrop that is stretched or cropped. */
const SAME_BACKDROP = 10;

export interface Backdrop {
  /** Measured from the corner of each patch. */
  readonly before: Edges;
  readonly after: Edges;
  /** It lies inside the artifact, so it must keep its colours on the whole. */
  readonly isOwn: boolean;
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
      if (drawn.some((old) => isSame(old, box)) || (isOwn ? list === 'pictures' : !showsBackdrop())) return [];
      const old = gone.find((each) => overlaps(each, box) && areaOf(each) < 2 * areaOf(box) && areaOf(box) < 2 * areaOf(each));
      return old ? { before: old, after: box, isOwn } : [];
    });
  });
}

export const areasOf = (backdrops: readonly Backdrop[]): Edges[] =>
  backdrops.map(({ before, after }) => union(before, after));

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

/** What can still be compared on such backdrops: their colour on the whole, and the pictures that lie on them. */
export function changeOnBackdrops(pair: Pair, backdrops: readonly Backdrop[]): Change | undefined {
  const { before, after, photos, contents, notes } = pair;
  const areas = areasOf(backdrops);
  const picturesOn = (patch: Patch, { pictures, patterns }: Notes | Contents): Edges[] =>
    onPatch(patch, [...pictures, ...patterns]).filter(
      (box) =>
        isInside(box, patch) &&
        thicknessOf(box) >= 4 &&
        patch.shareKept(box) > 0.5 &&
        areas.some((area) => overlaps(area, box)) &&
        !backdrops.some((each) => each.isOwn && (isAt(each.before, box) || isAt(each.after, box))),
    );
  const unmatched = picturesOn(after, contents);
  const isSame = (old: Edges, box: Edges): boolean =>
    isKept(photos.before, before, old, after, box) && isKept(photos.after, after, box, before, old);
  // With no notes, only a picture that is the artifact itself has a known place in the drawing.
  const drawn = notes ? picturesOn(before, notes) : unmatched.filter((box) => isAt(box, before.whole));
  for (const old of drawn) {
    const alike = unmatched.filter((box) => hasSizeOf(old, box));
    const same = alike.find((box) => isSame(old, box));
    if (same) unmatched.splice(unmatched.indexOf(same), 1);
    else if (alike[0]) return { problem: `a picture has changed: ${describePart(alike[0])}`, before: old, after: alike[0] };
    else if (!unmatched.some((box) => overlaps(box, old)))
      return { problem: `a picture is gone: ${describePart(old)}`, before: old };
  }
  return backdrops.filter(({ isOwn }) => isOwn).flatMap((backdrop) => meanChange(pair, backdrop))[0];
}
