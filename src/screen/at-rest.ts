import { withNamesToSuggest } from '../scene/find-artifact';
import { placeOf, type Layout } from '../scene/layout';
import { membersBehind } from '../scene/lists';
import { AppError } from '../support/errors';
import { deadlineIn, eventually, nextPoll } from '../support/waiting';
import { MotionWatch } from './motion';
import type { Measurement, Measuring } from './screen';

/** A screen that has been seen to move must then hold still this long: a timer may move it again. */
const STILL_FOR = 200;

export interface Watched<T> extends Measurement {
  readonly outcome: T;
}

export interface Watch<T> {
  readonly artifacts: readonly string[];
  readonly timeout: number;
  measure(artifacts: readonly string[]): Promise<Measurement>;
  judge(layout: Layout): T | Promise<T>;
  isGood(outcome: T): boolean;
  /** The first look at a resting screen decides, good or not. */
  readonly looksOnce?: boolean;
  /** An artifact counts as at rest if it pulses, bobs or drifts for ever. */
  readonly mayPulse?: boolean;
  /** With `mayPulse`: it may not drift, and the outcome must be good all through a pulse. */
  readonly holdsThroughout?: boolean;
}

export function isSameLayout(a: Layout, b: Layout, artifacts: readonly string[]): boolean {
  const fingerprint = (layout: Layout): string =>
    JSON.stringify([layout.viewport, artifacts.map((name) => membersBehind(layout, name).map(placeOf))]);
  return fingerprint(a) === fingerprint(b);
}

/** Follows a series of measurements, and tells when the screen has been still for long enough. */
class MotionTracker {
  private previous?: Layout;
  private lastMovedAt = -Infinity;

  constructor(private readonly artifacts: readonly string[]) {}

  /** Returns why the screen is moving, if it is. */
  note({ layout, moving }: Measurement): string | undefined {
    const hasChanged = !!this.previous && !isSameLayout(this.previous, layout, this.artifacts);
    this.previous = layout;
    if (!moving && !hasChanged) return undefined;
    this.lastMovedAt = performance.now();
    return moving ?? 'it changes from one look to the next';
  }

  isAtRest(): boolean {
    return performance.now() - this.lastMovedAt >= STILL_FOR;
  }
}

/**
 * Measures until the screen is both at rest and good, and returns the last measurement either way. A screen that is at
 * rest and good from the start is measured once.
 */
export async function watchUntilGood<T>({
  artifacts,
  timeout,
  measure,
  judge,
  isGood,
  mayPulse,
  holdsThroughout,
  looksOnce,
}: Watch<T>): Promise<Watched<T>> {
  const motion = new MotionTracker(artifacts);
  const watches = mayPulse ? artifacts.map((artifact) => new MotionWatch(artifact)) : [];
  const goesOnForEver = (watch: MotionWatch): boolean =>
    holdsThroughout ? watch.wholePulse().length > 0 : watch.isPulsing() || watch.isDrifting();
  async function worstOutcome(latest: Layout): Promise<T> {
    for (const layout of holdsThroughout ? watches.flatMap((watch) => watch.wholePulse()) : []) {
      const outcome = await judge(layout);
      if (!isGood(outcome)) return outcome;
    }
    return judge(latest);
  }
  let measurement = await measure(artifacts);
  // The clock starts after the first measurement, which may have had to load the page.
  const timeIsUp = deadlineIn(timeout);

  while (true) {
    const { layout } = measurement;
    const change = motion.note(measurement);
    for (const watch of watches) watch.note(measurement);
    const isPulsing = watches.some(goesOnForEver) && watches.every((watch) => goesOnForEver(watch) || watch.isStill());
    const moving = isPulsing ? undefined : change;
    // Read before judging, so that a slow judgement cannot count as stillness.
    const isAtRest = isPulsing || motion.isAtRest();

    if (isAtRest || timeIsUp()) {
      const outcome = await worstOutcome(layout);
      // A good screen that stopped just before the deadline gets the time to show that it stays still.
      const hasJustStopped = !isAtRest && !moving;
      const isFinal = looksOnce || isGood(outcome) ? !hasJustStopped : timeIsUp();
      if (isFinal) {
        const hinted = isGood(outcome) ? layout : await withNamesToSuggest(layout, artifacts);
        return { layout: hinted, moving, outcome: hinted === layout ? outcome : await worstOutcome(hinted) };
      }
    }
    await nextPoll();
    measurement = await measure(artifacts);
  }
}

/** For an action that names no artifact. */
export async function untilStarted(screen: Measuring, timeout: number): Promise<void> {
  if (!(await screen.measure([])).isStarting) return;
  await eventually(async () => {
    const later = await screen.measure([]);
    if (later.isStarting) throw new AppError(`The screen is not ready: ${later.moving}`);
  }, timeout);
}
