import { minus, plus, times, type Point } from '../../geometry/vector';
import { InputError } from '../../support/errors';
import type { Probe } from './probe';

/** Drag handlers wait for a few moves before they take a press for a drag. */
const DRAG_SHARES = [0, 0.05, 0.25, 0.5, 0.75, 0.95, 1, 1];
const SWIPE_SHARES = [0, 0.2, 0.4, 0.6, 0.8, 1];

const pointsBetween = (from: Point, to: Point, shares: readonly number[]): Point[] =>
  shares.map((share) => plus(from, times(minus(to, from), share)));

export const pathBetween = (from: Point, to: Point): Point[] => pointsBetween(from, to, DRAG_SHARES);

export const swipeBetween = (from: Point, to: Point): Point[] => pointsBetween(from, to, SWIPE_SHARES);

/** A probe whose missing methods throw `NotImplemented`. */
export type WholeProbe = Required<Omit<Probe, 'close'>>;

/** The probe has no such method or route. */
export class NotImplemented extends InputError {
  // Only the name of an error's class survives in Cucumber's messages.
  static override readonly name: string = InputError.name;
}

/** Only worth a warning, since a probe that was written before the route existed may answer it with an error. */
export class ScreenshotFailed extends NotImplemented {}

async function orElse(first: () => unknown, second: () => Promise<void>): Promise<void> {
  try {
    await first();
  } catch (error) {
    if (!(error instanceof NotImplemented)) throw error;
    await second().catch((other: unknown) =>
      Promise.reject(other instanceof NotImplemented ? error : (other as Error)),
    );
  }
}

/** A person's input, as a probe takes it: whole, or failing that, event by event. */
export class ProbeInput {
  /** `nextFrame` lets an app that polls its input see each event. */
  constructor(
    private readonly probe: WholeProbe,
    private readonly nextFrame: () => Promise<void>,
  ) {}

  tap(point: Point): Promise<void> {
    return orElse(
      () => this.probe.tap(point),
      () => this.pressAlong([point]),
    );
  }

  async hover(point: Point): Promise<void> {
    await this.probe.pointer({ type: 'move', ...point });
  }

  /** Goes down at the first point, through the others, and up at the last. */
  async pressAlong(path: readonly Point[], hold = this.nextFrame): Promise<void> {
    for (const [index, point] of path.entries()) {
      await this.hover(point);
      if (index === 0) await this.probe.pointer({ type: 'down', ...point });
      await hold();
    }
    await this.probe.pointer({ type: 'up', ...path.at(-1)! });
  }

  press(keys: readonly string[]): Promise<void> {
    return orElse(
      () => this.probe.press({ key: keys.join('+') }),
      () => this.holdKeys(keys),
    );
  }

  async holdKeys(keys: readonly string[], hold = this.nextFrame): Promise<void> {
    for (const key of keys) await this.probe.key({ type: 'down', key });
    await hold();
    for (const key of keys.toReversed()) await this.probe.key({ type: 'up', key });
  }
}
