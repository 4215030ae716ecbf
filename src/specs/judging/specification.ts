import type { Edges } from '../../geometry/edges';
import type { Margin } from '../../geometry/margins';
import type { Parallelogram } from '../../geometry/parallelogram';
import type { Rectangle } from '../../geometry/vector';
import { boxesOf } from '../../scene/covers';
import type { MeasureOptions } from '../../scene/details';
import type { Fault } from '../../scene/faults';
import { findArtifact, type Absence } from '../../scene/find-artifact';
import type { Layout, Seen } from '../../scene/layout';
import { hasEvery } from '../../scene/list-names';
import { itemNamesFor, standingFor } from '../../scene/lists';
import { groupedBy } from '../../support/add-to';
import { InputError } from '../../support/errors';
import { quoted } from '../../support/text';
import type { Drawing, Rule } from '../drawing/drawing';
import { describeMove } from './describe-move';

/** In CSS pixels of the measured viewport. */
export const DEFAULT_TOLERANCE = 0.5;

/** Absorbs floating-point error, so that an overshoot of exactly the tolerance holds. */
const EPSILON = 1e-7;

export interface Labelled {
  readonly label: string;
  readonly shape: Parallelogram;
}

/** What is asked of one artifact. */
export interface Requirement {
  readonly artifact: string;
  /** A rule with its file and line, or a relation in words. */
  readonly requirement: string;
}

/** A rule of a drawing, and what it was held against. */
export interface Trial {
  readonly drawing: Drawing;
  readonly rule: Rule;
  readonly seen: Seen;
  /** What the drawing was stretched over: the viewport, or the artifact that `within` names. */
  readonly frame: Parallelogram;
  readonly within?: string;
  readonly tolerance: number;
}

/** @internal */
export interface Screenshot {
  readonly png: Uint8Array;
  /** What it shows, measured from the viewport. */
  readonly area: Rectangle;
}

/** An artifact in one picture, for a failure drawing. @internal */
export interface LookView {
  readonly box: Edges;
  /** The box and its surroundings. */
  readonly area: Edges;
  /** The parts that have changed. */
  readonly marked: readonly Edges[];
  pngOf(part: Edges): Uint8Array;
}

/** One requirement, judged. It holds when it has no problems. */
export interface Finding extends Requirement {
  readonly problems: readonly string[];
  /** The pixels left on the tightest edge. */
  readonly spare?: number;
  /** Only for a drawn rule whose artifact was seen. @internal */
  readonly trial?: Trial;
  /** For what an audit found. */
  readonly fault?: Pick<Fault, 'kind' | 'identity' | 'id'>;
  /** In a sweep, it is enough that it holds at some width. */
  readonly isNeededAtOneWidth?: boolean;
  /** The rest is for the failure drawing. */
  readonly measured: readonly Labelled[];
  readonly boxes: readonly Labelled[];
  readonly overshoots: readonly Margin[];
  readonly backdrop?: { readonly drawing: Drawing; readonly frame: Parallelogram };
  /** For a look that has changed. @internal */
  readonly looks?: { readonly before: LookView; readonly after: LookView };
}

export interface ShapeSpecification {
  /** The artifacts to measure. */
  readonly artifacts: readonly string[];
  readonly inquiry?: MeasureOptions;
  /** Where exactly the artifact is does not matter, so it may pulse or bob. */
  readonly mayPulse?: boolean;
  /** @internal With `mayPulse`: it must hold at every moment of the pulse. */
  readonly holdsThroughout?: boolean;
  /** The drawing whose arrangement it checks. Its findings cite no rules, though they hang on them all. @internal */
  readonly arrangedAs?: Drawing;
  judge(layout: Layout, tolerance: number): Finding[];
  /** What only a picture can tell, beside what `judge` finds. @internal */
  judgeLooks?(layout: Layout, screenshot: Screenshot): Finding[];
}

export const isBroken = ({ problems }: Finding): boolean => problems.length > 0;

/** A `spare` of NaN is never tolerated. */
export const isTolerated = (spare: number, tolerance: number): boolean => spare >= -tolerance - EPSILON;

/** The part of a finding that has nothing to mark in a failure drawing. */
export const UNMARKED = { measured: [], boxes: [], overshoots: [] } as const;

/** One measurement must answer all the parts. */
function jointOptions(parts: readonly ShapeSpecification[]): MeasureOptions | undefined {
  const all = parts.flatMap(({ inquiry }) => inquiry ?? []);
  if (all.length === 0) return undefined;
  const audits = all.flatMap(({ audit }) => audit ?? []);
  if (audits.length > 1) throw new InputError('allOf takes only one isSound(). Give that one all the exceptions.');
  const { part, whileLoading } = new Set(parts.map(needsOf)).size === 1 ? all[0]! : ({} as MeasureOptions);
  const styles = new Set(all.flatMap((each) => each.style ?? []));
  const [style] = styles;
  // One measurement compares one style. With several it compares none, so that no part passes on another's answer.
  const details = [...new Set(all.flatMap((each) => each.details ?? []))].filter(
    (detail) => detail !== 'styleDifferences' || styles.size === 1,
  );
  return { part, style, whileLoading, details, counts: all.some(({ counts }) => counts), audit: audits[0] };
}

/** Parts can share a measurement if these are the same. */
const needsOf = ({ mayPulse, holdsThroughout, inquiry }: ShapeSpecification): string =>
  JSON.stringify([!!mayPulse, !!holdsThroughout, !!inquiry?.whileLoading, inquiry?.part, inquiry?.style]);

/** By its `judge`, so that a copy with another `judge` is not taken apart. */
const partsByJudge = new WeakMap<ShapeSpecification['judge'], readonly ShapeSpecification[]>();

/** What `allOf` joined, at any depth. */
export const leavesOf = (specification: ShapeSpecification): ShapeSpecification[] =>
  partsByJudge.get(specification.judge)?.flatMap(leavesOf) ?? [specification];

export function allOf(parts: readonly ShapeSpecification[]): ShapeSpecification {
  const judge: ShapeSpecification['judge'] = (layout, tolerance) =>
    parts.flatMap((part) => part.judge(layout, tolerance));
  partsByJudge.set(judge, parts);
  return {
    inquiry: jointOptions(parts),
    mayPulse: parts.length > 0 && parts.every(({ mayPulse }) => mayPulse),
    holdsThroughout: parts.some(({ holdsThroughout }) => holdsThroughout),
    artifacts: [...new Set(parts.flatMap(({ artifacts }) => artifacts))],
    judge,
  };
}

/** The fewest specifications that together say the same, and of which each needs only one way of measuring. */
export function byNeeds(specification: ShapeSpecification): ShapeSpecification[] {
  const groups = groupedBy(leavesOf(specification), needsOf);
  return groups.length > 1 ? groups.map(allOf) : [specification];
}

/** Judges once for each item where a name has "every" in it. The findings name the item: "2nd card". */
export function overLists(specification: ShapeSpecification): ShapeSpecification {
  const { artifacts } = specification;
  if (!artifacts.some(hasEvery)) return specification;
  return {
    ...specification,
    judge: (layout, tolerance) =>
      itemNamesFor(layout, artifacts).flatMap((items) => {
        const itemFor = (name: string): string => items[artifacts.indexOf(name)] ?? name;
        const findings = specification.judge(standingFor(layout, artifacts, items), tolerance);
        return findings.map((finding) => ({
          ...finding,
          artifact: itemFor(finding.artifact),
          measured: finding.measured.map((each) => ({ ...each, label: itemFor(each.label) })),
        }));
      }),
  };
}

function shapesToShow(found: Seen | Absence): readonly { shape: Parallelogram }[] {
  if (found.state === 'seen') return [found];
  return found.covered ? [found.covered] : found.rivals;
}

/** Judges only once every named artifact is seen, so that no requirement can pass on an absence. */
export function whenSeen(
  names: readonly string[],
  asked: Requirement,
  judge: (seen: Seen[], layout: Layout, tolerance: number) => Finding[],
): ShapeSpecification {
  return overLists({
    artifacts: names,
    judge(layout, tolerance) {
      const found = names.map((name) => findArtifact(layout, name));
      if (found.every((each) => each.state === 'seen')) return judge(found, layout, tolerance);
      const problems = found.flatMap((each, index) => {
        if (each.state === 'seen') return [];
        return index === 0 ? each.problem : each.problem.replace(/^it/, () => quoted(names[index]!));
      });
      const measured = found.flatMap((each, index) =>
        shapesToShow(each).map(({ shape }) => ({
          label: names[index]!,
          shape,
        })),
      );
      const boxes = found.flatMap((each) =>
        each.state !== 'seen' && each.covered ? boxesOf(each.covered.covers) : [],
      );
      return [{ ...asked, ...UNMARKED, problems, measured, boxes }];
    },
  });
}

const isPartlyClipped = ({ shape, visible, cuts }: Seen): boolean =>
  !!cuts || JSON.stringify(shape) !== JSON.stringify(visible);

/** `box` is what the margins were measured against. */
export function findingFrom(
  { artifact, requirement }: Requirement,
  seen: Seen,
  margins: readonly Margin[],
  tolerance: number,
  box?: Labelled,
): Finding {
  const overshoots = margins.filter(({ spare }) => !isTolerated(spare, tolerance));
  const problems = overshoots.length > 0 ? [...new Set(overshoots.map(describeMove))] : [];
  const measured = [{ label: artifact, shape: seen.shape }];
  if (problems.length > 0 && isPartlyClipped(seen)) {
    problems.push('part of it is clipped away');
    measured.push({ label: '', shape: seen.visible });
  }
  const spare = margins.reduce((least, margin) => Math.min(least, margin.spare), Infinity);
  return { artifact, requirement, problems, spare, measured, boxes: box ? [box] : [], overshoots };
}
