// Makes one drawing out of what all steps saw of it, or refuses.
import type { Drawing } from '../../specs/drawing/drawing';
import { parseDrawing } from '../../specs/drawing/read-drawing';
import { causesOf } from '../../specs/judging/causes';
import { isBroken } from '../../specs/judging/specification';
import { specificationFor } from '../../specs/updating/drawing-check';
import { rewritten } from '../../specs/updating/rewrite-drawing';
import { restoredLayout, screenshotFrom, type Rewrite } from '../../specs/updating/observation';
import { drawingOfSketches } from '../../specs/updating/sketches';
import { InputError } from '../../support/errors';
import { decodeText } from '../../support/files/decode-text';
import { quoted } from '../../support/text';
import { describeStep, type StepObservation } from './step-observation';

export interface Merged {
  readonly bytes: Buffer;
  readonly drawing: Drawing;
  /** The proposal that had the last word. */
  readonly leader: StepObservation;
}

/** If none of so many proposals suits all steps, they do not differ by a mere rounding. */
const MOST_TRIED = 6;

const ADVICE = 'Give each a drawing of its own, or edit the boxes by hand';

/** The first thing that the step would find wrong with the drawing. */
function objectionOf({ measured, look }: StepObservation, drawing: Drawing): string | undefined {
  if (!measured) return undefined;
  const layout = restoredLayout(measured.layout);
  try {
    const findings = measured.checks.flatMap((each) => {
      const specification = specificationFor(drawing, each);
      const ofLooks = look && specification.judgeLooks?.(layout, screenshotFrom(look.picture, layout.viewport));
      return [...specification.judge(layout, measured.tolerance), ...(ofLooks ?? [])];
    });
    return findings.some(isBroken) ? causesOf(findings)[0]!.text : undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Lets each proposal lead in turn, and takes the first result that every step passes on. */
function firstToSuitAll(
  proposals: readonly StepObservation[],
  observations: readonly StepObservation[],
  file: string,
  ledBy: (leader: StepObservation) => Buffer,
): Merged {
  let refusal: string | undefined;
  for (const leader of proposals.slice(0, MOST_TRIED)) {
    const bytes = ledBy(leader);
    const drawing = parseDrawing(decodeText(bytes), file);
    const objector = observations.find((each) => objectionOf(each, drawing));
    if (!objector) return { bytes, drawing, leader };
    const other = objector === leader ? proposals.find((each) => each !== leader) : leader;
    const objection = objectionOf(objector, drawing);
    refusal ??= other
      ? `${describeStep(other)} and ${describeStep(objector)} need different ${objector.look ? 'pictures' : 'boxes'}. ${ADVICE}. The second would fail with: ${objection}`
      : `it would still fail with: ${objection}`;
  }
  throw new InputError(refusal!);
}

function refuseLocked(
  proposals: readonly StepObservation[],
  observations: readonly StepObservation[],
  drawing: Drawing,
): void {
  const moved = new Set(
    [
      ...proposals.flatMap(({ rewrite }) => [...rewrite!.moves, ...(rewrite!.renames ?? [])]),
      ...observations.flatMap(({ look }) => look?.moves ?? []),
    ].map(([index]) => index),
  );
  for (const observation of observations) {
    const index = observation.locked?.rules.find((each) => moved.has(each));
    if (index === undefined) continue;
    const rule = quoted(drawing.rules[index]!.name);
    throw new InputError(
      `${rule} must move, but it holds for ${describeStep(observation)}, which ${observation.locked!.why}. ${ADVICE}`,
    );
  }
}

export function mergeRewrites(observations: readonly StepObservation[], bytes: Buffer, drawing: Drawing): Merged {
  // One at the drawing's own width comes first, since its picture needs no stretching.
  const isAsDrawn = ({ measured }: StepObservation): number =>
    Number(measured!.layout.viewport.width === drawing.view.width);
  const proposals = observations.filter(({ rewrite }) => rewrite).sort((a, b) => isAsDrawn(b) - isAsDrawn(a));
  refuseLocked(proposals, observations, drawing);
  return firstToSuitAll(proposals, observations, drawing.file, (leader) => {
    // A new picture must keep its boxes over the artifacts, or a look that holds now would fail afterwards.
    const look = leader.look ?? observations.find((each) => each.look)?.look;
    const all: Rewrite[] = [...(look ? [look] : []), ...[leader, ...proposals].map(({ rewrite }) => rewrite!)];
    const moves = [...new Map(all.toReversed().flatMap((each) => each.moves))].sort(([a], [b]) => a - b);
    const renames = [...new Map(all.toReversed().flatMap((each) => each.renames ?? []))];
    const picture = all.find((each) => each.picture)?.picture;
    return rewritten(bytes, drawing.file, { moves, renames, picture, shown: all.flatMap((each) => each.shown) });
  });
}

export function mergeRecordings(observations: readonly StepObservation[], file: string): Merged {
  // A whole screen's recording may serve the tables too, and one with a picture is the easier to review.
  const rankOf = ({ recording, sketch }: StepObservation): number =>
    recording ? 2 + Number(recording.svg.includes('<image ')) : Number(!!sketch!.picture);
  const proposals = observations.filter((each) => each.recording ?? each.sketch).sort((a, b) => rankOf(b) - rankOf(a));
  const sketches = proposals.flatMap(({ sketch }) => sketch ?? []);
  return firstToSuitAll(proposals, observations, file, ({ recording, sketch }) =>
    recording ? Buffer.from(recording.svg) : drawingOfSketches([sketch!, ...sketches]),
  );
}
