// Finds a rule's new box, so that it keeps the distances that it had from its artifact.
import { wordsOf } from '../../support/names';
import { rounded } from '../../support/text';
import { placesIn } from '../arrangement/places';
import type { Drawing, Rule } from '../drawing/drawing';
import { compose, inverse, mapVector, scaling, type Matrix } from '../../geometry/matrix';
import {
  cornersOf,
  fromRectangle,
  mapShape,
  sizeOf,
  stretchOver,
  type Parallelogram,
  isUpright,
} from '../../geometry/parallelogram';
import { boundsOf, unit, type Point, type Size, type Vector } from '../../geometry/vector';
import { marginsOf } from '../judging/joint-moves';
import { groupByArtifact } from '../judging/rules';
import { isTolerated, type Trial } from '../judging/specification';
import { DEFAULT_MARGIN } from '../pictures/first-drawing';
import { edgeShifts, lengthOfSpan, type Span } from './edge-shifts';

function spanOf(points: readonly Point[], axis: keyof Point): Span {
  const { x, y, width, height } = boundsOf(points);
  return axis === 'x' ? [x, x + width] : [y, y + height];
}

/** To coordinates in which the box is an upright rectangle, with its lengths unchanged. */
function alongAxesOf({ right, up }: Parallelogram): Matrix {
  return inverse(stretchOver({ origin: { x: 0, y: 0 }, right: unit(right), up: unit(up) }));
}

export const holdsWith = (box: Parallelogram, trial: Trial): boolean =>
  marginsOf({ ...trial, rule: { ...trial.rule, box } }).every(({ spare }) => isTolerated(spare, trial.tolerance));

export class BoxMover {
  /** From a rule's box to pixels in the drawing's own proportions, in which a recording's margins are even. */
  private readonly toPixels: Matrix;
  private readonly margins: readonly number[];
  private readonly outlines = new Map<string, Rule[]>();

  /** `frame` is what the drawing is stretched over. */
  constructor({ rules, view }: Drawing, frame: Parallelogram) {
    const { width } = sizeOf(frame);
    const size: Size = { width, height: (width * view.height) / view.width };
    this.toPixels = scaling(size.width, size.height);
    const even = placesIn(rules, size).flatMap(({ margin }) => margin ?? []);
    const usual = even.sort((a, b) => a - b)[Math.floor((even.length - 1) / 2)];
    this.margins = usual === undefined ? [DEFAULT_MARGIN] : [usual, DEFAULT_MARGIN];
    for (const group of groupByArtifact(rules.filter(({ kind }) => kind.followsOutline))) {
      this.outlines.set(wordsOf(group[0]!.path), group);
    }
  }

  /** The box as `record` would draw it. */
  recordedBox({ rule, seen, frame }: Trial): Parallelogram {
    return mapShape(inverse(stretchOver(frame)), rule.kind.recordedBox!(seen, this.margins[0]!));
  }

  /**
   * Boxes that would suit the first trial, best first. A box that contains its artifact is also tried around those of
   * all the trials, as for a list. `jointMove` is in the screen's pixels.
   */
  boxesFor(trials: readonly Trial[], jointMove?: Vector): Parallelogram[] {
    const trial = trials[0]!;
    const { rule, seen, frame } = trial;
    const isList = !rule.kind.isCoveredByArtifact && trials.every(({ within }) => !within);
    const shifted = this.shiftedBox(isList ? trials : [trial], jointMove);
    const onScreen = mapShape(stretchOver(frame), rule.box);
    const hasTurned = !isUpright(onScreen) && !isUpright(mapShape(alongAxesOf(onScreen), seen.shape));
    return hasTurned ? [this.recordedBox(trial), shifted] : [shifted, this.recordedBox(trial)];
  }

  private shiftedBox(trials: readonly Trial[], jointMove?: Vector): Parallelogram {
    const { rule, seen, frame } = trials[0]!;
    const isInner = !!rule.kind.isCoveredByArtifact;
    const toAxes = compose(alongAxesOf(mapShape(this.toPixels, rule.box)), this.toPixels);
    const fromScreen = compose(toAxes, inverse(stretchOver(frame)));
    const corners = trials.flatMap((each) =>
      cornersOf(mapShape(fromScreen, isInner ? each.seen.visible : each.seen.shape)),
    );
    // The two boxes of a clipped artifact follow different outlines, so one says nothing about the other.
    const isAlone = trials.length > 1 || JSON.stringify(seen.shape) !== JSON.stringify(seen.visible);
    const partner = this.outlines
      .get(wordsOf(rule.path))!
      .find(({ kind, box }) => !isAlone && kind !== rule.kind && isUpright(mapShape(toAxes, box)));

    const [across, down] = (['x', 'y'] as const).map((axis): Span => {
      const [own, other] = [rule, partner].map((each) => each && spanOf(cornersOf(mapShape(toAxes, each.box)), axis));
      const now = spanOf(corners, axis);
      const [start, end] = edgeShifts({
        now,
        inner: isInner ? own : other,
        outer: isInner ? other : own,
        margins: this.margins,
        jointMove: jointMove && mapVector(fromScreen, jointMove)[axis],
      });
      const moved: Span = [own![0] + rounded(start), own![1] + rounded(end)];
      const third = lengthOfSpan(now) / 3;
      const hasCollapsed = lengthOfSpan(moved) < Math.min(third, lengthOfSpan(own!)) - 0.1;
      return hasCollapsed ? [now[0] + third, now[1] - third] : moved;
    }) as [Span, Span];
    const box = { x: across[0], y: down[0], width: lengthOfSpan(across), height: lengthOfSpan(down) };
    return mapShape(inverse(toAxes), fromRectangle(box));
  }
}
