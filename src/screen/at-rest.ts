import { setTimeout as pause } from 'node:timers/promises';
import type { Layout } from '../specs/layout/layout';
import type { Client, Measurement } from '../contexts/target';
import { deadlineIn, nextPoll } from '../support/waiting';

/** A screen that has been seen to move must then hold still this long: a timer may move it again. */
const STILL_FOR = 200;
const ONE_FRAME = 17;

export interface Watched<T> extends Measurement {
  readonly outcome: T;
}

export interface Watch<T> {
  readonly artifacts: readonly string[];
  readonly timeout: number;
  measure(artifacts: readonly string[]): Promise<Measurement>;
  judge(layout: Layout): T | Promise<T>;
  isGood(outcome: T): boolean;
}

const fingerprint = (layout: Layout, artifacts: readonly string[]): string =>
  JSON.stringify([layout.viewport, artifacts.map((name) => layout.candidates(name))]);

/**
 * Measures until the screen is both at rest and good, and returns the last look either way. A screen that is
 * at rest and good from the start is measured once.
 */
export async function watchUntilGood<T>({ artifacts, timeout, measure, judge, isGood }: Watch<T>): Promise<Watched<T>> {
  let timeIsUp: (() => boolean) | undefined;
  let hasBeenStill = (): boolean => true;
  let previous: Layout | undefined;
  for (; ; await nextPoll()) {
    const { layout, moving: reported } = await measure(artifacts);
    // The clock starts after the first look, which may have had to load the page.
    timeIsUp ??= deadlineIn(timeout);
    const changed = !!previous && fingerprint(previous, artifacts) !== fingerprint(layout, artifacts);
    const moving = reported ?? (changed ? 'it changes from one look to the next' : undefined);
    previous = layout;
    if (moving) hasBeenStill = deadlineIn(STILL_FOR);
    // Read before judging, so that a slow judgement cannot count as stillness.
    const isAtRest = !moving && hasBeenStill();
    if (!isAtRest && !timeIsUp()) continue;
    const outcome = await judge(layout);
    if (isGood(outcome) ? isAtRest || moving : timeIsUp()) return { layout, moving, outcome };
  }
}

/** Another process draws at its own pace, so only two looks a frame apart can show that it is at rest. */
export function lookingTwice(measure: Client['measure']): Client['measure'] {
  return async (artifacts) => {
    const before = await measure(artifacts);
    await pause(ONE_FRAME);
    const after = await measure(artifacts);
    const isSame = fingerprint(before.layout, artifacts) === fingerprint(after.layout, artifacts);
    return isSame ? after : { ...after, moving: 'it changes from one frame to the next' };
  };
}
