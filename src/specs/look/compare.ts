// What has changed in one artifact's look.
import {
  areaOf,
  heightOf,
  intersection,
  overlaps,
  shareInside,
  thicknessOf,
  widthOf,
  type Edges,
} from '../../geometry/edges';
import type { Contents } from '../../scene/details';
import { lazily } from '../../support/lazily';
import type { Change } from './change';
import { Finder } from './finder';
import { inkIn, isSameInk } from './ink';
import { marksIn } from './marks';
import { widened, type Patch } from './patch';
import { backgroundChange, borderChange, fillChange, isBusy } from './surfaces';
import { mayBeWords, reachOf, textChange, type Line, type Mark } from './text';

/** In pixels: as far as a line moves when an icon beside it is lost. */
const LINE_SHIFT = 48;
/** In pixels: a field's border and padding. */
const FIELD_INSET = 3;

export interface Pair {
  readonly before: Patch;
  readonly after: Patch;
  readonly contents: Contents;
  /** `before` with nothing left out. What shows now may have lain under the box of another artifact. */
  uncut(): Patch;
  /** It is text that wraps, or did, so its box takes in the words around it. */
  readonly isRagged: boolean;
}

function linesIn({ before, after, contents }: Pair): Line[] {
  const finder = new Finder(after, before);
  const fields = contents.fields.map((field) => widened(field, -FIELD_INSET));
  return [...contents.lines, ...fields].flatMap((onScreen) => {
    const whole = after.own(onScreen);
    const box = intersection(whole, after.whole);
    const share = (4 * after.pixelsIn(box, 2).length) / areaOf(whole);
    if (thicknessOf(box) < 2 || share === 0) return [];
    const isField = fields.includes(onScreen);
    const exact = finder.exactPlaceOf(box);
    const drawnAt = exact ?? (isField ? undefined : finder.placeNear(box, LINE_SHIFT));
    // Less than that is the edge of another artifact's line.
    const isOwn = share > 0.6;
    return { box, ink: isOwn ? inkIn(after, box) : undefined, drawnAt, isExact: !!exact, isField, isOwn };
  });
}

const largestFirst = (a: Edges, b: Edges): number => areaOf(b) - areaOf(a);

function pictureChange(
  { before, after, contents, uncut }: Pair,
  lines: readonly Line[],
  drawn: readonly Mark[],
  ownsBackdrop: boolean,
): Change | undefined {
  const wordless = after.without(lines.map(({ box }) => reachOf(box)));
  const pictures = contents.pictures
    .map((picture) => after.own(picture))
    .filter((box) => ownsBackdrop || shareInside(box, after.whole) > 0.9)
    .map((box) => widened(intersection(box, after.whole), -1))
    .filter((box) => thicknessOf(box) >= 4);
  const backwards = new Finder(wordless, uncut());
  // In the drawing, other words may have lain over that part of a picture.
  const rewordedOnPicture = lines.filter(({ drawnAt, ink }) => !drawnAt && ink && !ink.isPlain);
  const isClear = (mark: Edges): boolean =>
    !rewordedOnPicture.some(({ box }) => overlaps(widened(box, Infinity, 2 * heightOf(box)), mark));
  const shown = [...pictures, ...(ownsBackdrop ? marksIn(wordless).filter(isClear) : [])].sort(largestFirst);
  const added = shown.filter((box) => !backwards.placeNear(box)).find((box) => !backwards.findsAnywhere(box));

  const forwards = new Finder(before, after, true);
  const lost = (ownsBackdrop ? drawn : [])
    .filter((mark) => !forwards.exactPlaceOf(mark.box) && !mayBeWords(mark, lines) && !forwards.placeNear(mark.box))
    .map(({ box }) => box)
    .sort(largestFirst)
    .find((box) => !forwards.findsAnywhere(box));

  const where = (box: Edges): string => `${widthOf(box)} by ${heightOf(box)} px, at (${box.left}, ${box.top}) in it`;
  const hasDetail = added && inkIn(wordless, added);
  if (lost && !hasDetail) return { problem: `a picture is gone: ${where(lost)}`, before: lost };
  if (!added) return undefined;
  const isInstead = lost || pictures.includes(added);
  return { problem: `a picture ${isInstead ? 'has changed' : 'is new'}: ${where(added)}`, before: lost, after: added };
}

function raggedChange({ before, after }: Pair, lines: readonly Line[], drawn: readonly Mark[]): Change | undefined {
  const isShared = lines.some(({ ink }) => ink && drawn.some((mark) => isSameInk(mark.ink(), ink)));
  return isShared ? undefined : textChange(before, after, lines, drawn);
}

/** A new background changes the edge of every letter and picture on it, so it is told alone. */
export function changesIn(pair: Pair): Change[] {
  const { before, after, contents, isRagged } = pair;
  if (before.isSameAs(after)) return [];
  const lines = linesIn(pair);
  const wordless = after.without(lines.map(({ box }) => box));
  // A photograph behind a see-through artifact is not its own, and shows another part once the artifact moves.
  const hasMoved = JSON.stringify(before.place) !== JSON.stringify(after.place);
  const ownsBackdrop = contents.hasOwnPaint || !hasMoved || !(isBusy(before) && isBusy(wordless));
  const isPicture = contents.pictures.some((picture) => shareInside(after.place, picture) > 0.8);

  const background = ownsBackdrop ? backgroundChange(before, after) : undefined;
  if (background && !isPicture) return [background];
  const drawn = marksIn(before).map((box) => ({ box, ink: lazily(() => inkIn(before, box)) }));
  if (isRagged) return [raggedChange(pair, lines, drawn) ?? []].flat();
  const inks = lines.flatMap(({ ink }) => (ink ? [ink.colour] : []));
  // A gradient that is stretched or moved has other colours.
  const hasFills = ownsBackdrop && !(hasMoved && isBusy(before) && isBusy(wordless));
  const fill = hasFills ? (background ?? fillChange(before, after, inks) ?? borderChange(before, after)) : undefined;
  const isInPicture = ({ after: area }: Change): boolean =>
    isPicture || !area || contents.pictures.some((picture) => shareInside(area, after.own(picture)) > 0.8);
  if (fill && !isInPicture(fill)) return [fill];
  const text = textChange(before, after, lines, drawn);
  if (text) return fill ? [fill, text] : [text];
  const isRecoloured = fill && !isBusy(before) && !isBusy(after) && !fill.before && !fill.after;
  return [(isRecoloured ? fill : (pictureChange(pair, lines, drawn, ownsBackdrop) ?? fill)) ?? []].flat();
}
