// A page that debounces its resize handler still shows the old layout, and nothing about it moves.

const WATCH = Symbol.for('multibound.resizeWatch');
/** A longer timer is not there to lay the page out. */
const LONGEST_DELAY = 1000;
const LEEWAY = 10;

const page = window as Window & { [WATCH]?: { due: number; readonly original: Window['setTimeout'] } };

/** Notes the timers that the page's resize handlers set, until the next measurement. */
export function watchResizes(): void {
  if (page[WATCH]) return;
  const watch = (page[WATCH] = { due: 0, original: page.setTimeout });
  page.setTimeout = (handler, delay, ...rest: unknown[]) => {
    const wait = Number(delay) || 0;
    if (page.event?.type === 'resize' && wait <= LONGEST_DELAY)
      watch.due = Math.max(watch.due, performance.now() + wait);
    return watch.original.call(page, handler, delay, ...rest);
  };
}

/** Says whether there were any. */
export async function waitForResizeTimers(): Promise<boolean> {
  const watch = page[WATCH];
  if (!watch) return false;
  page.setTimeout = watch.original;
  delete page[WATCH];
  if (watch.due) await new Promise((resolve) => setTimeout(resolve, watch.due + LEEWAY - performance.now()));
  return watch.due > 0;
}
