import { InputError } from '../../support/errors';
import { edgeFacing, marginClearOf, marginsBehind, marginsInside, reachOf, type Margin } from '../../geometry/margins';
import { centreOf, fromSize, type Parallelogram } from '../../geometry/parallelogram';
import { dot, lengthOf, times, unit, type Size, type Vector } from '../../geometry/vector';
import { checkIsKnown, findArtifact } from '../../scene/find-artifact';
import type { Candidate, Layout, Seen } from '../../scene/layout';
import { pixels, quoted } from '../../support/text';
import { spokenWordsOf, wordsOf } from '../../support/names';
import { hasEvery, textNamedBy } from '../../scene/list-names';
import { candidatesOf } from '../../scene/lists';
import { checkChoice, checkSize, checkType } from './arguments';
import { unlessRoleIsShown } from './bare-roles';
import { describeSize } from './describe';
import { findingFrom, isBroken, overLists, type ShapeSpecification, UNMARKED, whenSeen } from './specification';

const DIRECTIONS = { left: { x: -1, y: 0 }, right: { x: 1, y: 0 }, top: { x: 0, y: -1 }, bottom: { x: 0, y: 1 } };
const FACING = { 'left of': 'right', 'right of': 'left', above: 'bottom', below: 'top' } as const;
const ALIGNMENTS = [
  ...Object.keys(DIRECTIONS).map((side) => `${side} edge`),
  'horizontal centre',
  'vertical centre',
  'centre',
];

export type Placing = 'left of' | 'right of' | 'above' | 'below';
export type Alignment =
  `${'left' | 'right' | 'top' | 'bottom'} edge` | 'horizontal centre' | 'vertical centre' | 'centre';
export type Dimension = 'width' | 'height' | 'size';

/** In pixels. */
export interface Gap {
  readonly least: number;
  readonly most?: number;
}

export const reversed = (margin: Margin): Margin => ({
  ...margin,
  spare: -margin.spare,
  towards: times(margin.towards, -1),
});
const exactly = (margin: Margin): Margin[] => [margin, reversed(margin)];

export function alone(
  artifact: string,
  words: string,
  margins: (seen: Seen, layout: Layout) => Margin[],
): ShapeSpecification {
  const asked = { artifact, requirement: `“${words}”` };
  return whenSeen([artifact], asked, ([seen], layout, tolerance) => [
    findingFrom(asked, seen!, margins(seen!, layout), tolerance),
  ]);
}

function between(
  [artifact, other]: readonly [string, string],
  words: string,
  margins: (shape: Parallelogram, otherShape: Parallelogram) => Margin[],
): ShapeSpecification {
  if (wordsOf(artifact) === wordsOf(other)) throw new InputError(`${quoted(artifact)} is compared with itself`);
  const asked = { artifact, requirement: `“${words}”` };
  return whenSeen([artifact, other], asked, ([seen, beside], _, tolerance) => {
    const { shape } = beside!;
    return [findingFrom(asked, seen!, margins(seen!.shape, shape), tolerance, { label: other, shape })];
  });
}

/** The room of an edge that must reach at least to `goal`, measured along `direction`. */
function edgeMargin(shape: Parallelogram, direction: Vector, goal: number): Margin {
  const { reach, at } = reachOf(shape, direction);
  return { part: edgeFacing(direction), spare: reach - goal, towards: direction, at };
}

/** The room of the shape's own width or height, which must be at least `goal`. */
export function lengthMargin(shape: Parallelogram, dimension: 'width' | 'height', goal: number): Margin {
  const edge = edgeAlong(shape, dimension);
  return { ...edgeMargin(shape, unit(edge), 0), spare: lengthOf(edge) - goal };
}

const edgeAlong = ({ right, up }: Parallelogram, dimension: 'width' | 'height'): Vector =>
  dimension === 'width' ? right : times(up, -1);

function describeGap({ least, most }: Gap): string {
  if (most === undefined) return least ? ` by at least ${pixels(least)}` : '';
  return least === most ? ` by ${pixels(most)}` : ` by ${least} to ${pixels(most)}`;
}

export const isInside = (artifact: string, other: string): ShapeSpecification =>
  between([artifact, other], `is inside ${quoted(other)}`, marginsInside);

export const doesNotOverlap = (artifact: string, other: string): ShapeSpecification =>
  between([artifact, other], `does not overlap ${quoted(other)}`, (shape, beside) => [marginClearOf(shape, beside)]);

export function isPlaced(
  artifact: string,
  placing: Placing,
  other: string,
  gap: Gap = { least: 0 },
): ShapeSpecification {
  const { least, most } = gap;
  checkChoice('The placing', placing, Object.keys(FACING));
  checkType("The gap's least", least, 'number');
  if (most !== undefined) checkType("The gap's most", most, 'number');
  if (most !== undefined && most < least) throw new InputError(`No gap is both at least ${least} and at most ${most}`);
  const facing = DIRECTIONS[FACING[placing]];
  return between([artifact, other], `is ${placing} ${quoted(other)}${describeGap(gap)}`, (shape, beside) => {
    const touching = -reachOf(beside, times(facing, -1)).reach;
    const farEnough = reversed(edgeMargin(shape, facing, touching - least));
    return most === undefined ? [farEnough] : [farEnough, edgeMargin(shape, facing, touching - most)];
  });
}

export function isAligned(artifact: string, other: string, on: Alignment): ShapeSpecification {
  checkChoice('The alignment', on, ALIGNMENTS);
  return between([artifact, other], `is aligned with ${quoted(other)} on the ${on}`, (shape, beside) => {
    const side = DIRECTIONS[on.replace(' edge', '') as keyof typeof DIRECTIONS] as Vector | undefined;
    if (side) return exactly(edgeMargin(shape, side, reachOf(beside, side).reach));
    const axes = [on !== 'vertical centre' && DIRECTIONS.right, on !== 'horizontal centre' && DIRECTIONS.bottom];
    const at = centreOf(shape);
    return axes.flatMap((towards) =>
      towards ? exactly({ part: 'centre', spare: dot(at, towards) - dot(centreOf(beside), towards), towards, at }) : [],
    );
  });
}

export function hasSame(artifact: string, dimension: Dimension, other: string): ShapeSpecification {
  checkChoice('The dimension', dimension, ['width', 'height', 'size']);
  const compared = dimension === 'size' ? (['width', 'height'] as const) : [dimension];
  return between([artifact, other], `is the same ${dimension} as ${quoted(other)}`, (shape, beside) =>
    compared.flatMap((each) => exactly(lengthMargin(shape, each, lengthOf(edgeAlong(beside, each))))),
  );
}

export function isAtLeast(artifact: string, size: Size): ShapeSpecification {
  checkSize(size);
  return alone(artifact, `is at least ${describeSize(size)}`, ({ visible }) => [
    lengthMargin(visible, 'width', size.width),
    lengthMargin(visible, 'height', size.height),
  ]);
}

export function isFullyOnScreen(artifact: string): ShapeSpecification {
  const asReported = alone(artifact, 'is fully on screen', ({ shape, visible, cuts = [] }, { viewport }) => [
    ...marginsInside(shape, fromSize(viewport)),
    ...marginsInside(shape, visible).filter(({ spare }) => spare < -1e-6),
    ...marginsBehind(shape, cuts),
  ]);
  return overLists({
    artifacts: asReported.artifacts,
    mayPulse: true,
    holdsThroughout: true,
    judge(layout, tolerance) {
      const findings = asReported.judge(layout, tolerance);
      const found = findArtifact(layout, artifact);
      if (found.state === 'seen' && found.isScrolledAway)
        return findings.map((finding) => ({ ...finding, problems: ['it is scrolled out of view'] }));
      // A part that is off screen proves a failure, but a part that is on screen proves no pass.
      if (findings.some(isBroken) || found.state !== 'seen' || !found.mayBeCut) return findings;
      throw new InputError(
        `Whether ${quoted(artifact)} is fully on screen cannot be decided: ${found.mayBeCut}. ` +
          'Check its size with "is at least", or check a view inside it that is clear of that edge',
      );
    },
  });
}

/** Waiting for the page's requests would outlast these. The page has to confirm that the artifact is one. */
const LOADING_INDICATOR = /\b(loading|loader|spinner|skeleton|shimmer|progress|busy|pending|saving|placeholder)\b/;

export function isShown(artifact: string): ShapeSpecification {
  const asked = { artifact, requirement: '“is shown”' };
  const specification = whenSeen([artifact], asked, () => [{ ...asked, ...UNMARKED, problems: [] }]);
  return {
    ...specification,
    mayPulse: true,
    inquiry: LOADING_INDICATOR.test(spokenWordsOf(artifact))
      ? { whileLoading: true, details: ['isLoadingIndicator'] }
      : { mayLeave: true },
  };
}

/** A line for each of which a person sees anything, even if its own box is hidden. */
export function whatShowsOf(candidates: readonly Candidate[]): string[] {
  return candidates.flatMap((each) => {
    const shown = each.state === 'hidden' ? (each.visibleContent ?? each.remnant) : 'is shown';
    return shown ? `${each.description} ${shown}` : [];
  });
}

export function isNotShown(artifact: string): ShapeSpecification {
  const absence = overLists({
    artifacts: [artifact],
    judge(layout) {
      const candidates = candidatesOf(layout, artifact);
      checkIsKnown(textNamedBy(artifact) ?? artifact, candidates);
      const measured = candidates.flatMap((each) =>
        each.state === 'seen' ? { label: artifact, shape: each.shape } : [],
      );
      const problems = whatShowsOf(candidates);
      if (candidates.length === 0 && hasEvery(artifact))
        problems.push('there are none. To check for that, leave out "every"');
      return [{ artifact, requirement: '“is not shown”', ...UNMARKED, measured, problems }];
    },
  });
  return unlessRoleIsShown(artifact, absence);
}
