// A page that debounces its resize handler still shows the old layout, and nothing about it moves.

const WATCH = Symbol.for('multibound.resizeWatch');
/** A longer timer is not there to lay the page out. */
const LONGEST_DELAY = 1000;
/** A debounce may set its timer again from the timer itself, and a poll does so for ever. */
const LONGEST_CHAIN = 2;
const LEEWAY = 10;

type SetTimer = Window['setTimeout'];

interface Watch {
  due: number;
  readonly originals: Record<'setTimeout' | 'setInterval', SetTimer>;
}

const page = window as Window & { [WATCH]?: Watch };

/** Notes the timers that the page's resize handlers set, until the next measurement. */
export function watchResizes(): void {
  if (page[WATCH]) return;
  const { setTimeout, setInterval } = page;
  const watch = (page[WATCH] = { due: 0, originals: { setTimeout, setInterval } });
  let running = 0;

  const noting =
    (original: SetTimer): SetTimer =>
    (handler, delay, ...rest: unknown[]) => {
      const wait = Number(delay) || 0;
      const link = page.event?.type === 'resize' ? 1 : running && running + 1;
      if (!link || link > LONGEST_CHAIN || wait > LONGEST_DELAY || typeof handler !== 'function') {
        return original.call(page, handler, delay, ...rest);
      }
      watch.due = Math.max(watch.due, performance.now() + wait);
      const noted = (): void => {
        running = link;
        try {
          handler.apply(page, rest);
        } finally {
          running = 0;
        }
      };
      return original.call(page, noted, delay);
    };
  Object.assign(page, { setTimeout: noting(setTimeout), setInterval: noting(setInterval) });
}

/** Says whether there were any. */
export async function waitForResizeTimers(): Promise<boolean> {
  const watch = page[WATCH];
  if (!watch) return false;
  const end = performance.now() + LONGEST_CHAIN * LONGEST_DELAY;
  for (let waitedFor = 0; watch.due > waitedFor && performance.now() < end;) {
    waitedFor = watch.due;
    await new Promise((resolve) => setTimeout(resolve, waitedFor + LEEWAY - performance.now()));
  }
  Object.assign(page, watch.originals);
  delete page[WATCH];
  return watch.due > 0;
}
