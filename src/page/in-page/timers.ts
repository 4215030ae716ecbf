// A page that answers an input or a resize with a timer still shows the old layout, and nothing about it moves.

const WATCH = Symbol.for('multibound.timerWatch');
/** A longer timer is not there to lay the page out. */
const LONGEST_DELAY = { resize: 1000, input: 500 };
const INPUT_EVENT = /^(pointer|mouse|touch|key|focus|drag|drop|click|blur|(before)?input|change|submit|scroll)/;
/** A debounce may set its timer again from the timer itself, and a poll does so for ever. */
const LONGEST_CHAIN = 2;
const LEEWAY = 10;

type SetTimer = Window['setTimeout'];

interface Watch {
  due: number;
  readonly originals: Record<'setTimeout' | 'setInterval', SetTimer>;
}

const page = window as Window & { [WATCH]?: Watch };

/** A timer that one of our events led to. */
interface Link {
  readonly depth: number;
  readonly longestDelay: number;
}

function firstLink(eventType = ''): Link | undefined {
  if (eventType === 'resize') return { depth: 1, longestDelay: LONGEST_DELAY.resize };
  return INPUT_EVENT.test(eventType) ? { depth: 1, longestDelay: LONGEST_DELAY.input } : undefined;
}

/** Notes the timers that the page's input and resize handlers set, until the next measurement. */
export function watchTimers(): void {
  if (page[WATCH]) return;
  const { setTimeout, setInterval } = page;
  const watch = (page[WATCH] = { due: 0, originals: { setTimeout, setInterval } });
  let running: Link | undefined;
  const noting =
    (original: SetTimer): SetTimer =>
    (handler, delay, ...rest: unknown[]) => {
      const wait = Number(delay) || 0;
      const link = running ? { ...running, depth: running.depth + 1 } : firstLink(page.event?.type);
      if (!link || link.depth > LONGEST_CHAIN || wait > link.longestDelay || typeof handler !== 'function') {
        return original.call(page, handler, delay, ...rest);
      }
      watch.due = Math.max(watch.due, performance.now() + wait);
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

/** Says whether there were any. */
export async function waitForTimers(): Promise<boolean> {
  const watch = page[WATCH];
  if (!watch) return false;
  const end = performance.now() + LONGEST_CHAIN * LONGEST_DELAY.resize;
  for (let waitedFor = 0; watch.due > waitedFor && performance.now() < end;) {
    waitedFor = watch.due;
    await new Promise((resolve) => setTimeout(resolve, waitedFor + LEEWAY - performance.now()));
  }
  Object.assign(page, watch.originals);
  delete page[WATCH];
  return watch.due > 0;
}
