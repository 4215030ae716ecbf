import { realTime } from '../dom/real-time';

/** A hidden or off-screen document may never be drawn, so it is given a moment only. */
const WAIT_OUT_OF_SIGHT = 250;
const WAIT_IN_SIGHT = 2000;

export const FRAME_IS_OVERDUE = `the browser has drawn no frame for ${WAIT_IN_SIGHT} ms`;

/**
 * `busy`: the page itself asked for another frame. `overdue`: none came, which is no sign of rest, since resize
 * handlers and observers only run with a frame.
 */
export type Pace = 'idle' | 'busy' | 'overdue';

export function nextFrame(isOffScreen = false): Promise<Pace> {
  // Where a sandbox forbids scripts, no callback would ever come.
  if (matchMedia('(scripting: none)').matches) return Promise.resolve('idle');
  const { setTimeout, clearTimeout, requestAnimationFrame, cancelAnimationFrame } = realTime();
  return new Promise((resolve) => {
    const timer =
      isOffScreen || document.hidden
        ? setTimeout(() => resolve('idle'), WAIT_OUT_OF_SIGHT)
        : setTimeout(() => resolve('overdue'), WAIT_IN_SIGHT);
    const ours = requestAnimationFrame(() => {
      clearTimeout(timer);
      // Ids count up, so a gap is the page's own request.
      const next = requestAnimationFrame(() => undefined);
      cancelAnimationFrame(next);
      resolve(next > ours + 1 ? 'busy' : 'idle');
    });
  });
}
