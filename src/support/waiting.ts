import { setTimeout as pause } from 'node:timers/promises';
import { EnvironmentError, InputError, leavesUndecided } from './errors';

const POLL_INTERVAL = 25;

export const nextPoll = (): Promise<void> => pause(POLL_INTERVAL);

/** Returns a function that says whether the time is up. */
export function deadlineIn(milliseconds: number): () => boolean {
  const end = performance.now() + milliseconds;
  return () => performance.now() >= end;
}

/** Polls, then reports the last real failure. Bad input will not get better, so it is not retried. */
export async function eventually<T>(attempt: () => T | Promise<T>, timeout: number): Promise<T> {
  for (const timeIsUp = deadlineIn(timeout); ; await nextPoll()) {
    try {
      return await attempt();
    } catch (error) {
      if (timeIsUp() || leavesUndecided((error as Error | undefined)?.name)) throw error;
    }
  }
}

export async function answeredWithin<T>(milliseconds: number, who: string, work: T | Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new EnvironmentError(`${who} did not answer within ${milliseconds} ms`)),
      milliseconds,
    );
  });
  try {
    return await Promise.race([work, late]);
  } finally {
    clearTimeout(timer);
  }
}

export function checkDuration(milliseconds: number, longest: number): void {
  if (milliseconds >= 0 && milliseconds <= longest) return;
  throw new InputError(`The duration must be from 0 to ${longest} ms, but is ${milliseconds}.`);
}
