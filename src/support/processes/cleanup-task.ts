import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as pause } from 'node:timers/promises';

interface Deletion {
  readonly deleteUrl: string;
  readonly headers: Record<string, string>;
  readonly proxy?: string;
}

/** For work that this folder knows nothing of: a built file that exports `runTask`. */
interface Call {
  readonly module: string;
  readonly argument: unknown;
}

/** One thing to undo, as plain data so that another process can do it. */
export type CleanupTask =
  | { readonly stopGroup: number; readonly unlessEndedWithin?: number }
  | { readonly removeFolder: string }
  | Deletion
  | Call
  | { readonly run: readonly [string, ...string[]] };

/**
 * Spawn options under which Ctrl-C reaches only this process, which decides what to do about it. Elsewhere that takes a
 * process group. On Windows it takes a console of the child's own, which `windowsHide` gives when no stream is inherited.
 */
export const SPARED_BY_CTRL_C = { detached: process.platform !== 'win32', windowsHide: true };

const GRACE = 2000;
const TIMEOUT = 10_000;

function signalGroup(pid: number, signal: NodeJS.Signals | 0, wholeGroup = true): boolean {
  try {
    return process.kill(wholeGroup ? -pid : pid, signal);
  } catch {
    return false;
  }
}

async function endsWithin(time: number, pid: number): Promise<boolean> {
  for (const end = Date.now() + time; Date.now() < end; await pause(5)) {
    if (!signalGroup(pid, 0, false)) return true;
  }
  return false;
}

async function stopGroup(pid: number, unlessEndedWithin = 0): Promise<void> {
  if (unlessEndedWithin > 0 && (await endsWithin(unlessEndedWithin, pid))) return;
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  if (!signalGroup(pid, 'SIGTERM')) return;
  await endsWithin(GRACE, pid);
  signalGroup(pid, 'SIGKILL');
}

async function sendDeletion({ deleteUrl, headers, proxy }: Deletion): Promise<void> {
  const request = { method: 'DELETE', headers, signal: AbortSignal.timeout(TIMEOUT) };
  if (!proxy) return void (await fetch(deleteUrl, request));
  const undici = await import('undici');
  const dispatcher = new undici.ProxyAgent(proxy);
  await undici.fetch(deleteUrl, { ...request, dispatcher }).finally(() => dispatcher.destroy());
}

function call({ module, argument }: Call): Promise<void> {
  const { runTask } = createRequire(__filename)(module) as { runTask: (argument: unknown) => Promise<void> };
  return runTask(argument);
}

export async function runCleanupTask(task: CleanupTask): Promise<void> {
  if ('stopGroup' in task) await stopGroup(task.stopGroup, task.unlessEndedWithin);
  else if ('removeFolder' in task) rmSync(task.removeFolder, { recursive: true, force: true, maxRetries: 5 });
  else if ('run' in task) spawnSync(task.run[0], task.run.slice(1), { timeout: TIMEOUT });
  else if ('module' in task) await call(task);
  else await sendDeletion(task);
}
