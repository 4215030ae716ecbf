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
import { lazily } from '../../support/lazily';
import { areasOf, changeOnBackdrops, shiftedBackdrops } from './backdrop';
import { withoutCarets } from './caret';
import type { Change, Pair } from './pair';
import { statedTextChange } from './stated-text';
import { Finder } from './finder';
import { inkIn, isSameInk } from './ink';
import { marksIn } from './marks';
import { describePart, isAt, widened, type Patch } from './patch';
import { backgroundChange, borderChange, fillChange, isBusy } from './surfaces';
import { mayBeWords, reachOf, textChange, type Line, type Mark } from './text';

/** In pixels: as far as a line moves when an icon beside it is lost. */
const LINE_SHIFT = 48;
/** In pixels: a field's border and padding. */
const FIELD_INSET = 3;

const insideOf = (patch: Patch, fields: readonly Edges[]): Edges[] =>
  fields.map((field) => patch.own(widened(field, -FIELD_INSET)));

function linesIn({ before, after, contents, notes }: Pair): Line[] {
  const finder = new Finder(after, before);
  function lineAt(whole: Edges, isField: boolean, isStated: boolean): Line[] {
    const box = intersection(whole, after.whole);
    const share = after.shareKept(whole);
    if (thicknessOf(box) < 2 || share === 0) return [];
    const exact = finder.exactPlaceOf(box);
    const drawnAt = exact ?? (isField || isStated ? undefined : finder.placeNear(box, LINE_SHIFT));
    // Less than that is the edge of another artifact's line.
    const isOwn = share > 0.6;
    return [{ box, ink: isOwn ? inkIn(after, box) : undefined, drawnAt, isExact: !!exact, isField, isStated, isOwn }];
  }
  return [
    ...contents.lines.flatMap((line) => lineAt(after.own(line), false, !!notes && !!line.colour)),
    ...insideOf(after, contents.fields).flatMap((field) => lineAt(field, true, false)),
  ];
}

const largestFirst = (a: Edges, b: Edges): number => areaOf(b) - areaOf(a);

const markAt = (patch: Patch, box: Edges): Mark => ({ box, ink: lazily(() => inkIn(patch, box)) });

const withoutText = (patch: Patch, lines: readonly Edges[]): Patch =>
  patch.without(lines.map((line) => reachOf(patch.own(line))));

/** What the drawing shows beside its words. */
function drawnPictures({ before, notes }: Pair, lines: readonly Line[]): Edges[] {
  if (!notes) return marksIn(before).filter((box) => !mayBeWords(markAt(before, box), lines));
  const fields = insideOf(before, notes.fields);
  const pictures = [...notes.pictures, ...notes.patterns].map((picture) => before.own(picture));
  const isValue = (mark: Edges): boolean =>
    fields.some((field) => shareInside(mark, field) > 0.5) &&
    !pictures.some((picture) => shareInside(mark, picture) > 0.5 && areaOf(picture) < 8 * areaOf(mark));
  return marksIn(withoutText(before, notes.lines)).filter((mark) => !isValue(mark));
}

function lostPicture(pair: Pair, lines: readonly Line[], wordless: Patch): Edges | undefined {
  const { before, after, notes } = pair;
  const drawn = notes ? withoutText(before, notes.lines) : before;
  const forwards = new Finder(drawn, after, true);
  return (
    drawnPictures(pair, lines)
      .filter((box) => !forwards.exactPlaceOf(box))
      .filter((box) => !forwards.placeNear(box))
      .sort(largestFirst)
      // Words may have come to lie over a part of it.
      .find((box) => !forwards.findsAnywhere(box) && !forwards.isPartlyIn(wordless, box))
  );
}

function addedPicture(pair: Pair, lines: readonly Line[], wordless: Patch, pictures: Edges[]): Edges | undefined {
  const { before, photos, notes } = pair;
  // What shows now may have lain under the box of another artifact, or under words.
  const uncut = photos.before.cut(before.place);
  const backwards = new Finder(wordless, uncut);
  const rewordedOnPicture = notes ? [] : lines.filter(({ drawnAt, ink }) => !drawnAt && ink && !ink.isPlain);
  const drawnWords = [
    ...(notes?.lines ?? []).map((line) => reachOf(before.own(line))),
    ...rewordedOnPicture.map(({ box }) => widened(box, Infinity, 2 * heightOf(box))),
  ];
  const isOnPattern = (mark: Edges): boolean =>
    !notes || [...notes.patterns, ...notes.pictures].some((each) => overlaps(before.own(each), mark));
  const isClear = (mark: Edges): boolean => !isOnPattern(mark) || !drawnWords.some((words) => overlaps(words, mark));
  const uncutWordless = lazily(() => withoutText(uncut, notes?.lines ?? []));
  return [...pictures, ...marksIn(wordless).filter(isClear)]
    .sort(largestFirst)
    .filter((box) => !backwards.placeNear(box))
    .find((box) => !backwards.findsAnywhere(box) && !backwards.isPartlyIn(uncutWordless(), box));
}

function pictureChange(pair: Pair, lines: readonly Line[]): Change | undefined {
  const { after, contents } = pair;
  const wordless = after.without(lines.map(({ box }) => reachOf(box)));
  const pictures = contents.pictures
    .map((picture) => widened(intersection(after.own(picture), after.whole), -1))
    .filter((box) => thicknessOf(box) >= 4);
  const [lost, added] = [lostPicture(pair, lines, wordless), addedPicture(pair, lines, wordless, pictures)];
  const hasDetail = added && inkIn(wordless, added);
  if (lost && !hasDetail) return { problem: `a picture is gone: ${describePart(lost)}`, before: lost };
  if (!added) return undefined;
  const isInstead = lost || pictures.includes(added);
  const problem = `a picture ${isInstead ? 'has changed' : 'is new'}: ${describePart(added)}`;
  return { problem, before: lost, after: added };
}

function raggedChange({ before, after }: Pair, lines: readonly Line[], drawn: readonly Mark[]): Change | undefined {
  const isShared = lines.some(({ ink }) => ink && drawn.some((mark) => isSameInk(mark.ink(), ink)));
  return isShared ? undefined : textChange(before, after, lines, drawn);
}

function withoutBlinking(pair: Pair): Pair {
  const { before, after, contents, notes } = pair;
  const fields = insideOf(after, contents.fields);
  return {
    ...pair,
    before: withoutCarets(before, notes ? insideOf(before, notes.fields) : fields),
    after: withoutCarets(after, fields),
  };
}

/** A new background changes the edge of every letter and picture on it, so it is told alone. */
export function changesIn(taken: Pair): Change[] {
  if (taken.before.isSameAs(taken.after)) return [];
  const whole = withoutBlinking(taken);
  const backdrops = shiftedBackdrops(whole);
  const [before, after] = [whole.before.without(areasOf(backdrops)), whole.after.without(areasOf(backdrops))];
  const pair = { ...whole, before, after };
  const { contents, isRagged } = pair;
  const isPicture = contents.pictures.some((picture) => shareInside(after.place, picture) > 0.8);

  const background = backgroundChange(before, after);
  if (background && !isPicture) return [background];
  const lines = linesIn(whole);
  const drawn = marksIn(whole.before).map((box) => markAt(whole.before, box));
  if (isRagged) return [raggedChange(whole, lines, drawn) ?? []].flat();
  const inks = lines.flatMap(({ ink }) => (ink ? [ink.colour] : []));
  // A gradient that is stretched or moved has other colours.
  const hasFills = isAt(before.place, after.place) || !isBusy(before) || !isBusy(after);
  const fill = hasFills ? (background ?? fillChange(before, after, inks) ?? borderChange(before, after)) : undefined;
  const isInPicture = ({ after: area }: Change): boolean =>
    isPicture || !area || contents.pictures.some((picture) => shareInside(area, after.own(picture)) > 0.8);
  if (fill && !isInPicture(fill)) return [fill];
  const text = statedTextChange(whole) ?? textChange(whole.before, whole.after, lines, drawn);
  if (text) return fill ? [fill, text] : [text];
  const isRecoloured = fill && !isBusy(before) && !isBusy(after) && !fill.before && !fill.after;
  const picture = isRecoloured ? undefined : (changeOnBackdrops(whole, backdrops) ?? pictureChange(pair, lines));
  return [picture ?? fill ?? []].flat();
}
