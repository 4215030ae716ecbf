/** Under this symbol of the window, once a scenario controls the page's clock. */
export const CLOCK_KEY = Symbol.for('multibound.clock');

export type Timers = Pick<Window, 'setTimeout' | 'clearTimeout' | 'requestAnimationFrame' | 'cancelAnimationFrame'> & {
  now(): number;
};

export interface PageClock {
  readonly real: Timers;
  readonly isPaused: boolean;
  setPaused(isPaused: boolean): void;
  /** Runs the timers and frames of that many milliseconds. */
  advance(milliseconds: number, frameLength: number): Promise<void>;
  /** Lets the page draw, though no time passes. */
  runFrame(): void;
  setDate(time: number): void;
}

interface Clocks {
  [CLOCK_KEY]?: PageClock;
  /** Playwright's, which a step may have installed through `client.page()`. */
  __pwClock?: { builtins?: Window };
}

export const clockOf = (view: Window): PageClock | undefined => (view as Clocks)[CLOCK_KEY];

export function timersOf(source: Window): Timers {
  const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame, performance } = source;
  return {
    setTimeout: setTimeout.bind(window),
    clearTimeout: clearTimeout.bind(window),
    requestAnimationFrame: requestAnimationFrame.bind(window),
    cancelAnimationFrame: cancelAnimationFrame.bind(window),
    now: performance.now.bind(performance),
  };
}

/** Timers that keep running while the page's own are paused. */
export const realTime = (): Timers =>
  clockOf(window)?.real ?? timersOf((window as Clocks).__pwClock?.builtins ?? window);

export const realPause = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => realTime().setTimeout(resolve, milliseconds));
