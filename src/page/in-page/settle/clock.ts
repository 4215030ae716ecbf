// The entry of dist/clock.js. Not Playwright's clock or a library of fake timers: this one has to work under any driver,
// and to leave the browser's own timers and frames in charge for as long as time runs.
import type { ClockSetting } from '../../protocol';
import { CLOCK_KEY, clockOf, timersOf, type PageClock } from '../dom/real-time';

interface Timer {
  due: number;
  readonly interval?: number;
  run(): void;
  /** The browser's own, while time runs. */
  real?: number;
}

/** Engines skip a frame whose time is that of the last. */
const LEAST_TICK = 0.01;
/** Above the ids that the browser gave out before the clock was installed. */
const FIRST_ID = 1e9;

function guarded(callback: () => void): void {
  try {
    callback();
  } catch (error) {
    reportError(error);
  }
}

class Clock implements PageClock {
  readonly real = timersOf(window);
  private readonly RealDate = Date;
  private readonly timers = new Map<number, Timer>();
  /** The page's requests for a frame, by the browser's id for each. */
  private readonly frames = new Map<number, FrameRequestCallback>();
  private lastId = FIRST_ID;
  private offset = 0;
  private pausedAt?: number;
  private epoch = Date.now() - this.real.now();

  get isPaused(): boolean {
    return this.pausedAt !== undefined;
  }

  now(): number {
    return this.pausedAt ?? this.real.now() + this.offset;
  }

  setDate(time: number): void {
    this.epoch = time - this.now();
  }

  setPaused(isPaused: boolean): void {
    if (isPaused === this.isPaused) return;
    const now = this.now();
    this.pausedAt = isPaused ? now : undefined;
    this.offset = now - this.real.now();
    for (const [id, timer] of this.timers) this.arm(id, timer);
    if (!isPaused) this.real.requestAnimationFrame(() => this.isPaused || this.runFrames());
  }

  async advance(milliseconds: number, frameLength: number): Promise<void> {
    const wasPaused = this.isPaused;
    this.setPaused(true);
    const end = this.now() + milliseconds;
    while (this.now() < end) {
      const nextFrame = Math.min(this.now() + frameLength, end);
      for (let next = this.dueBy(nextFrame); next; next = this.dueBy(nextFrame)) {
        this.pausedAt = Math.max(this.now(), next[1].due);
        this.fire(...next);
        await this.nextTask();
      }
      this.pausedAt = nextFrame;
      if (this.runFrames()) await this.nextTask();
    }
    this.setPaused(wasPaused);
  }

  runFrame(): void {
    if (this.pausedAt === undefined) return;
    this.pausedAt += LEAST_TICK;
    this.runFrames();
  }

  install(): void {
    const { RealDate } = this;
    const dateNow = (): number => Math.floor(this.epoch + this.now());
    const clear = (id?: number): void => {
      this.real.clearTimeout(this.timers.get(id!)?.real ?? id);
      this.timers.delete(id!);
    };
    Object.assign(window, {
      setTimeout: (handler: TimerHandler, delay?: number, ...rest: unknown[]) => this.add(handler, delay, rest, false),
      setInterval: (handler: TimerHandler, delay?: number, ...rest: unknown[]) => this.add(handler, delay, rest, true),
      clearTimeout: clear,
      clearInterval: clear,
      requestAnimationFrame: (callback: FrameRequestCallback) => this.requestFrame(callback),
      cancelAnimationFrame: (id: number) => void (this.frames.delete(id), this.real.cancelAnimationFrame(id)),
      Date: new Proxy(RealDate, {
        apply: () => new RealDate(dateNow()).toString(),
        construct: (target, args, newTarget) =>
          Reflect.construct(target, args.length > 0 ? args : [dateNow()], newTarget),
        get: (target, key) => (key === 'now' ? dateNow : Reflect.get(target, key)),
      }),
    });
    performance.now = () => this.now();
  }

  private add(handler: TimerHandler, delay: unknown, rest: unknown[], repeats: boolean): number {
    // At least a millisecond, or a timer that sets itself again would keep time from passing.
    const wait = Math.max(Number(delay) || 0, this.isPaused || repeats ? 1 : 0);
    const run = (): void => (typeof handler === 'function' ? handler.apply(window, rest) : window.eval(handler));
    const timer = { due: this.now() + wait, interval: repeats ? wait : undefined, run };
    this.timers.set(++this.lastId, timer);
    this.arm(this.lastId, timer);
    return this.lastId;
  }

  private arm(id: number, timer: Timer): void {
    this.real.clearTimeout(timer.real);
    if (!this.isPaused)
      timer.real = this.real.setTimeout(() => this.fire(id, timer), Math.ceil(timer.due - this.now()));
  }

  private fire(id: number, timer: Timer): void {
    if (timer.interval === undefined) this.timers.delete(id);
    else {
      timer.due = Math.max(timer.due + timer.interval, this.now());
      this.arm(id, timer);
    }
    guarded(timer.run);
  }

  private dueBy(time: number): [number, Timer] | undefined {
    return [...this.timers].filter(([, { due }]) => due <= time + LEAST_TICK).sort(([, a], [, b]) => a.due - b.due)[0];
  }

  private requestFrame(callback: FrameRequestCallback): number {
    const id = this.real.requestAnimationFrame((time) => {
      if (!this.isPaused && this.frames.delete(id)) callback(time + this.offset);
    });
    this.frames.set(id, callback);
    return id;
  }

  /** Says whether the page had asked for any. */
  private runFrames(): boolean {
    const due = [...this.frames];
    for (const [id, callback] of due) {
      this.real.cancelAnimationFrame(id);
      if (this.frames.delete(id)) guarded(() => callback(this.now()));
    }
    return due.length > 0;
  }

  /** Lets the promises that a timer has settled run their course. */
  private nextTask(): Promise<void> {
    const { port1, port2 } = new MessageChannel();
    return new Promise((resolve) => {
      port1.onmessage = () => resolve(port1.close());
      port2.postMessage(undefined);
    });
  }
}

/** Installs the clock if it is not there yet, and sets it. A new document starts from the latest setting. */
export function install({ isPaused, date, since }: ClockSetting): void {
  if (!clockOf(window)) {
    const clock = new Clock();
    clock.install();
    Object.defineProperty(window, CLOCK_KEY, { value: clock });
  }
  const clock = clockOf(window)!;
  if (isPaused !== undefined) clock.setPaused(isPaused);
  const elapsed = since === undefined ? 0 : Math.max(0, performance.timeOrigin + clock.real.now() - since);
  if (date !== undefined) clock.setDate(date + elapsed);
}
