// Compares the colours that the screen states for its text, where the drawing has them too. Pixels only estimate these.
import { heightOf, overlaps, widthOf, type Edges } from '../../geometry/edges';
import type { TextLine } from '../../scene/details';
import { differenceOf, hexOf, painted, type Colour } from './colour';
import { anchorsBetween } from './finder';
import { inkIn } from './ink';
import type { Change, Pair } from './pair';
import { shifted, snapped, type Patch } from './patch';

/** By CIEDE2000. */
const SAME_COLOUR = 2.5;
const WHITE: Colour = [255, 255, 255];
const BLACK: Colour = [0, 0, 0];

interface Stated {
  /** From the corner of its patch, and not rounded. */
  readonly box: Edges;
  readonly colour: string;
  readonly opacity: number;
  /** Equal for lines of one colour. */
  readonly key: string;
  /** It is not another artifact's. */
  readonly isOwn: boolean;
}

function statedIn(patch: Patch, lines: readonly TextLine[]): Stated[] {
  return lines.flatMap(({ colour, opacity = 1, ...line }) => {
    if (!colour || !overlaps(line, patch.place)) return [];
    const box = shifted(line, -patch.place.left, -patch.place.top);
    return { box, colour, opacity, key: `${colour} ${opacity}`, isOwn: patch.shareKept(box) > 0.6 };
  });
}

const on = (paper: Colour, { colour, opacity }: Stated): Colour => painted(colour, opacity, paper);

const looksLike = (a: Stated, b: Stated): boolean =>
  a.key === b.key || [WHITE, BLACK].every((paper) => differenceOf(on(paper, a), on(paper, b)) < SAME_COLOUR);

/** One line of each colour. */
const paletteOf = (lines: readonly Stated[]): Stated[] => [...new Map(lines.map((line) => [line.key, line])).values()];

const distanceBetween = (a: Edges, b: Edges): number => Math.hypot(a.left - b.left, 4 * (a.top - b.top));

export function statedTextChange({ before, after, contents, notes }: Pair): Change | undefined {
  if (!notes) return undefined;
  const [drawn, shown] = [statedIn(before, notes.lines), statedIn(after, contents.lines)];
  const [ownDrawn, ownShown] = [drawn.filter(({ isOwn }) => isOwn), shown.filter(({ isOwn }) => isOwn)];

  /** Pixels have the last word: a line that neither picture shows has not changed. */
  function changeOf(old: Stated | undefined, now: Stated | undefined): Change | undefined {
    const [was, is] = [old && inkIn(before, snapped(old.box)), now && inkIn(after, snapped(now.box))];
    const paper = (is ?? was)?.paper;
    if (!paper) return undefined;
    const hex = (line: Stated): string => hexOf(on(paper, line));
    const areas = { before: old && snapped(old.box), after: now && snapped(now.box) };
    if (!now) return { problem: `its text in ${hex(old!)} is gone`, ...areas };
    if (!old) return { problem: `it had no text, and now has some in ${hex(now)}`, ...areas };
    return {
      problem: `its text ${was ? `was ${hex(old)}` : 'could not be seen'}, and ${is ? `is ${hex(now)}` : 'cannot be seen'}`,
      ...areas,
    };
  }

  const moves = anchorsBetween(before, after);
  const isSameLine = (old: Edges, now: Edges): boolean =>
    Math.abs(widthOf(old) - widthOf(now)) + Math.abs(heightOf(old) - heightOf(now)) < 0.3 &&
    moves.some(({ x, y }) => Math.abs(old.left + x - now.left) <= 1 && Math.abs(old.top + y - now.top) <= 1);
  const [drawnColours, shownColours] = [paletteOf(drawn), paletteOf(shown)];
  for (const now of ownShown) {
    const inPlace = ownDrawn.filter((old) => isSameLine(old.box, now.box));
    if ((inPlace.length > 0 ? inPlace : drawnColours).some((old) => looksLike(old, now))) continue;
    const [nearest] = ownDrawn.toSorted((a, b) => distanceBetween(a.box, now.box) - distanceBetween(b.box, now.box));
    const change = changeOf(inPlace[0] ?? nearest, now);
    if (change) return change;
  }
  const lost = paletteOf(ownDrawn).filter((old) => !shownColours.some((now) => looksLike(old, now)));
  return lost.map((old) => changeOf(old, undefined)).find(Boolean);
}
