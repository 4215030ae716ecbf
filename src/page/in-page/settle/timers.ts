// A page that answers an input or a resize with a timer still shows the old layout, and nothing about it moves.
import { clockOf, realPause, realTime } from '../dom/real-time';

const WATCH = Symbol.for('multibound.timerWatch');
/** A longer timer is not there to lay the page out. */
const LONGEST_DELAY = { resize: 1000, input: 500 };
const INPUT_EVENT = /^(pointer|mouse|touch|key|focus|drag|drop|click|blur|(before)?input|change|submit|scroll)/;
/** A debounce may set its timer again from the timer itself, and a poll does so for ever. */
const LONGEST_CHAIN = 2;
const LEEWAY = 10;
/** A browser reports a form's request only some frames after the form was submitted. */
const TIME_TO_SUBMIT = 300;

/** A toast stays for at least this long. */
const SHORTEST_STAY = 1000;

type SetTimer = Window['setTimeout'];

interface Watch {
  due: number;
  submit?: SubmitEvent;
  readonly listening: AbortController;
  readonly originals: Record<'setTimeout' | 'setInterval', SetTimer>;
}

const page = window as Window & { [WATCH]?: Watch };

let longTimerFiredAt = -Infinity;

/** Milliseconds since a long timer fired that was set after an input, if one has. */
export const sinceLongTimer = (): number | undefined =>
  Number.isFinite(longTimerFiredAt) ? realTime().now() - longTimerFiredAt : undefined;

/** A timer that one of our events led to. */
interface Link {
  readonly depth: number;
  readonly longestDelay: number;
}

function firstLink(event: Event | undefined): Link | undefined {
  if (event?.type === 'resize') return { depth: 1, longestDelay: LONGEST_DELAY.resize };
  // React runs its effects, and so its debounces, in a message that it posts to itself.
  const followsInput = INPUT_EVENT.test(event?.type ?? '') || event?.target instanceof MessagePort;
  return followsInput ? { depth: 1, longestDelay: LONGEST_DELAY.input } : undefined;
}

/** Notes the timers that the page's input and resize handlers set, until the next measurement. */
export function watchTimers(): void {
  // A timer that is paused will not fire, however long it is waited for.
  if (page[WATCH] || clockOf(window)?.isPaused) return;
  const { setTimeout, setInterval } = page;
  const watch: Watch = { due: 0, originals: { setTimeout, setInterval }, listening: new AbortController() };
  page[WATCH] = watch;
  addEventListener('submit', (event) => (watch.submit = event), { capture: true, signal: watch.listening.signal });
  let running: Link | undefined;
  const noting =
    (original: SetTimer): SetTimer =>
    (handler, delay, ...rest: unknown[]) => {
      const wait = Number(delay) || 0;
      const link = running ? { ...running, depth: running.depth + 1 } : firstLink(page.event);
      if (!link || link.depth > LONGEST_CHAIN || wait > link.longestDelay || typeof handler !== 'function') {
        if (original !== setTimeout || wait < SHORTEST_STAY || typeof handler !== 'function')
          return original.call(page, handler, delay, ...rest);
        const timed = (): void => {
          longTimerFiredAt = realTime().now();
          handler.apply(page, rest);
        };
        return original.call(page, timed, delay);
      }
      watch.due = Math.max(watch.due, realTime().now() + wait);
      const noted = (): void => {
        running = link;
        try {
          handler.apply(page, rest);
        } finally {
          running = undefined;
        }
      };
      return original.call(page, noted, delay);
    };
  Object.assign(page, { setTimeout: noting(setTimeout), setInterval: noting(setInterval) });
}

/** A browser puts off the tasks that an input queues until it has drawn a frame. This gets in line behind them. */
export async function waitForQueuedTasks(): Promise<void> {
  // Where a sandbox forbids scripts, no callback would ever come.
  if (!page[WATCH] || matchMedia('(scripting: none)').matches) return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(undefined);
  });
  port1.close();
}

/** Says whether there were any. */
export async function waitForTimers(): Promise<boolean> {
  const watch = page[WATCH];
  if (!watch) return false;
  if (watch.submit && !watch.submit.defaultPrevented)
    watch.due = Math.max(watch.due, watch.submit.timeStamp + TIME_TO_SUBMIT);
  const end = realTime().now() + LONGEST_CHAIN * LONGEST_DELAY.resize;
  for (let waitedFor = 0; watch.due > waitedFor && realTime().now() < end;) {
    waitedFor = watch.due;
    await realPause(waitedFor + LEEWAY - realTime().now());
  }
  Object.assign(page, watch.originals);
  watch.listening.abort();
  delete page[WATCH];
  return watch.due > 0;
}
