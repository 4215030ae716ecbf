// A drawing does not say where an artifact was, only where its boxes are. This works that out, along one axis.

export type Span = readonly [start: number, end: number];

export interface AxisEvidence {
  /** Where the artifact is now. */
  readonly now: Span;
  readonly inner?: Span;
  readonly outer?: Span;
  /** The margins that the boxes may have been recorded with, likeliest first. */
  readonly margins: readonly number[];
  /** How far the artifacts around it moved, if they moved together. */
  readonly jointMove?: number;
}

/** Editors round coordinates. */
const ROUNDING = 0.1;
const ANYWHERE: Span = [-Infinity, Infinity];

export const lengthOfSpan = ([start, end]: Span): number => end - start;
const isNear = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING;
const isIn = (value: number, [least, most]: Span): boolean => value >= least - ROUNDING && value <= most + ROUNDING;

/** For each edge, the shifts that would take it from where the boxes allow to where it is now. */
function possibleShifts({ now, inner, outer = ANYWHERE }: AxisEvidence): [Span, Span] {
  return [
    [now[0] - (inner?.[0] ?? Infinity), now[0] - outer[0]],
    [now[1] - outer[1], now[1] - (inner?.[1] ?? -Infinity)],
  ];
}

/** Where each box says that the artifact was, if nobody has edited that box. A recorded `inner` keeps a third. */
function recordedSpans({ inner, outer }: AxisEvidence, margin: number): Span[] {
  const spans: Span[] = [];
  if (inner) {
    const room = Math.min(margin, lengthOfSpan(inner));
    spans.push([inner[0] - room, inner[1] + room]);
  }
  if (outer) spans.push([outer[0] + margin, outer[1] - margin]);
  return spans;
}

/** The shift of an edge on which both boxes agree. */
function knownShift(evidence: AxisEvidence, edge: 0 | 1): number | undefined {
  const [one, other] = recordedSpans(evidence, evidence.margins[0]!);
  return one && other && isNear(one[edge], other[edge]) ? evidence.now[edge] - one[edge] : undefined;
}

/** Nothing if that will do. Otherwise just enough to leave the margin, or half of the room that there is. */
function leastShift([least, most]: Span, margin: number): number {
  if (isIn(0, [least, most])) return 0;
  const room = Math.max(0, Math.min(margin, (most - least) / 2));
  return least > 0 ? least + room : most - room;
}

/** How far each of the artifact's two edges has moved since it was drawn. A move is likelier than a change of size. */
export function edgeShifts(evidence: AxisEvidence): Span {
  const { now, margins, jointMove } = evidence;
  const [start, end] = [knownShift(evidence, 0), knownShift(evidence, 1)];
  if (start !== undefined && end !== undefined) return [start, end];

  const [ofStart, ofEnd] = possibleShifts(evidence);
  const ofBoth: Span = [Math.max(ofStart[0], ofEnd[0]), Math.min(ofStart[1], ofEnd[1])];
  const ofSameSize = margins
    .flatMap((margin) => recordedSpans(evidence, margin))
    .filter((span) => isNear(lengthOfSpan(span), lengthOfSpan(now)))
    .map((span) => now[0] - span[0]);
  // If one box was nudged by hand, the two disagree. The right one says that it moved with the others, or not at all.
  const expected = ofSameSize.find((shift) => isNear(shift, jointMove ?? 0));
  const known = start ?? end;
  const guesses = known === undefined ? [expected, ...ofSameSize, jointMove, leastShift(ofBoth, margins[0]!)] : [known];
  const move = guesses.find((guess) => guess !== undefined && isIn(guess, ofBoth));
  const isLoneBox = !evidence.inner || !evidence.outer;
  // A lone box fits a move however the artifact grew, so it is taken to have moved only on better evidence than that.
  const isTooTight =
    isLoneBox && ofSameSize.length === 0 && move !== jointMove && lengthOfSpan(ofBoth) < margins[0]! * 2;
  if (move !== undefined && !isTooTight) return [move, move];
  return [start ?? leastShift(ofStart, margins[0]!), end ?? leastShift(ofEnd, margins[0]!)];
}
