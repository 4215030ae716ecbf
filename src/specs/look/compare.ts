// What has changed in one artifact's look.
import { intersection, shareInside, thicknessOf, type Edges } from '../../geometry/edges';
import { lazily } from '../../support/lazily';
import { areasOf, changeOnBackdrops, shiftedBackdrops } from './backdrop';
import { withoutCarets } from './caret';
import { Finder } from './finder';
import { inkIn, isSameInk } from './ink';
import { marksIn } from './marks';
import type { Change, Pair } from './pair';
import { isAt } from './patch';
import { pictureChange } from './pictures';
import { statedTextChange } from './stated-text';
import { backgroundChange, borderChange, fillChange, isBusy } from './surfaces';
import { insideOf, markAt, textChange, type Line, type Marks } from './text';

/** In pixels: as far as a line moves when an icon beside it is lost. */
const LINE_SHIFT = 48;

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
    const ink = lazily(() => (isOwn ? inkIn(after, box) : undefined));
    return [{ box, ink, drawnAt, isExact: !!exact, isField, isStated, isOwn }];
  }
  return [
    ...contents.lines.flatMap((line) => lineAt(after.own(line), false, !!notes && !!line.colour)),
    ...insideOf(after, contents.fields).flatMap((field) => lineAt(field, true, false)),
  ];
}

function raggedChange({ before, after }: Pair, lines: readonly Line[], drawn: Marks): Change | undefined {
  const isShared = lines.some((line) => drawn().some((mark) => isSameInk(mark.ink(), line.ink())));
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
  const wide = backdrops.filter(({ isGlimpse }) => !isGlimpse);
  const [before, after] = [whole.before.without(areasOf(wide, 'before')), whole.after.without(areasOf(wide, 'after'))];
  const { contents, isRagged } = whole;
  const isPicture = contents.pictures.some((picture) => shareInside(after.place, picture) > 0.8);

  const background = backgroundChange(before, after);
  if (background && !isPicture) return [background];
  const lines = linesIn(whole);
  const drawn = lazily(() => marksIn(whole.before).map((box) => markAt(whole.before, box)));
  if (isRagged) return [raggedChange(whole, lines, drawn) ?? []].flat();
  const inks = lazily(() => lines.flatMap((line) => line.ink() ?? []).map(({ colour }) => colour));
  // A gradient that is stretched or moved has other colours.
  const hasFills = isAt(before.place, after.place) || !isBusy(before) || !isBusy(after);
  const fill = hasFills ? (background ?? fillChange(before, after, inks) ?? borderChange(before, after)) : undefined;
  const isInPicture = ({ after: area }: Change): boolean =>
    isPicture || !area || contents.pictures.some((picture) => shareInside(area, after.own(picture)) > 0.8);
  if (fill && !isInPicture(fill)) return [fill];
  const text = statedTextChange(whole) ?? textChange(whole.before, whole.after, lines, drawn);
  if (text) return fill ? [fill, text] : [text];
  const isRecoloured = fill && !isBusy(before) && !isBusy(after) && !fill.before && !fill.after;
  const picture = isRecoloured
    ? undefined
    : (changeOnBackdrops(whole, backdrops) ?? pictureChange(whole, lines, backdrops));
  return [picture ?? fill ?? []].flat();
}
