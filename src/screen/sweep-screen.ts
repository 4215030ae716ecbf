import type { Size } from '../geometry/vector';
import type { Finding, ShapeSpecification } from '../specs/judging/specification';
import { InputError } from '../support/errors';
import { judgeAtRest, type Judgement, type Judging } from './check-layout';
import type { FailedJudgement } from './failure';
import type { Resizing, SkippingFrames } from './screen';
import { MOST_SHOTS, photograph, type Photographable, type Shot } from './screenshots';
import { type Breakage, breakagesIn, describeSweep, type Sweep, sweepWidths, type Widths } from './sweep';
import { checkViewport } from './viewport';

export interface Sweeping extends Judging {
  /** Gives the height, and is put back at the end. */
  readonly viewport: Size;
  readonly widths: Widths;
  onJudged?(width: number, judgement: Judgement): void;
}

export interface Swept extends Sweep {
  /** Only if something broke. */
  readonly failure?: FailedJudgement;
}

/** A shorter sweep could be over before a page's timer has shown that it polls. */
const LEAST_WIDTHS_TO_SKIP_FRAMES = 200;
const WIDTHS_BETWEEN_CHECKS = 16;

class NeedsFrames extends Error {}

/** Each of an audit's faults gets a picture. Of other breakages, only the first does. */
const worthDrawing = (breakages: readonly Breakage[]): Breakage[] =>
  breakages.filter(({ worst }, index) => index === 0 || worst.fault).slice(0, MOST_SHOTS);

/** Judges a screen at each of the widths, and photographs what broke where it was worst. */
export async function sweepScreen(
  screen: Photographable & Resizing & Partial<SkippingFrames>,
  specification: ShapeSpecification,
  sweeping: Sweeping,
): Promise<Swept> {
  const { viewport, widths } = sweeping;
  if (widths.from > widths.to || widths.step < 1) {
    throw new InputError('A sweep goes from narrow to wide, in steps of 1 or more.');
  }
  for (const width of [widths.to, widths.from]) checkViewport({ ...viewport, width });

  let last: Judgement | undefined;
  async function judgeAt(width: number): Promise<Judgement> {
    // A screen that does not come to rest would take the whole time-out again at every width.
    if (last?.neverRested) return last;
    await screen.resize({ ...viewport, width });
    // Only the first width waits for late elements.
    const isFirst = !last;
    return (last = await judgeAtRest(screen, specification, sweeping, isFirst));
  }

  async function shotsOf({ worst, worstAt }: Breakage): Promise<Shot[]> {
    const { layout, findings } = await judgeAt(worstAt);
    // The page may have made its elements anew since, or have scrolled.
    const fresh = worst.fault && findings.find(({ fault }) => fault?.identity === worst.fault!.identity);
    return photograph(screen, specification, { layout, findings: [fresh ?? worst] });
  }

  async function findingsAt(width: number): Promise<readonly Finding[]> {
    const judgement = await judgeAt(width);
    sweeping.onJudged?.(width, judgement);
    return judgement.findings;
  }

  /** Gives nothing if the screen needs frames, even if that shows only on the way. */
  async function sweepWithoutFrames(): Promise<Sweep | undefined> {
    const skipping = await screen.skipFrames?.();
    if (!skipping) return undefined;
    let count = 0;
    try {
      const sweep = await sweepWidths(widths, async (width) => {
        if (++count % WIDTHS_BETWEEN_CHECKS === 0 && (await skipping.hasStirred())) throw new NeedsFrames();
        return findingsAt(width);
      });
      return (await skipping.wasRight()) ? sweep : undefined;
    } catch (error) {
      if (error instanceof NeedsFrames) return undefined;
      throw error;
    } finally {
      await skipping.close();
    }
  }

  async function sweepAll(): Promise<Sweep> {
    const isLong = (widths.to - widths.from) / widths.step >= LEAST_WIDTHS_TO_SKIP_FRAMES;
    if (!isLong || !screen.skipFrames) return sweepWidths(widths, findingsAt);
    // The page must have loaded and come to rest before it can tell what it needs.
    const first = await findingsAt(widths.from);
    const sweep = await sweepWithoutFrames();
    return sweep ?? sweepWidths(widths, async (width) => (width === widths.from ? first : findingsAt(width)));
  }

  try {
    const sweep = await sweepAll();
    if (last?.neverRested) {
      const shots = await photograph(screen, specification, last);
      return { ...sweep, findings: [], failure: { ...last, shots } };
    }
    if (sweep.ranges.length === 0) return sweep;
    const shots: Shot[] = [];
    for (const breakage of worthDrawing(breakagesIn(sweep))) shots.push(...(await shotsOf(breakage)));
    return {
      ...sweep,
      failure: { layout: last!.layout, findings: [], shots, headline: describeSweep(sweep, widths) },
    };
  } finally {
    await screen.resize(viewport);
  }
}
