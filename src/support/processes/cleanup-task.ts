import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';

interface Deletion {
  readonly deleteUrl: string;
  readonly headers: Record<string, string>;
  readonly proxy?: string;
}

/** One thing to undo, as plain data so that another process can do it. */
export type CleanupTask =
  | { readonly stopGroup: number }
  | { readonly removeFolder: string }
  | Deletion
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

async function stopGroup(pid: number): Promise<void> {
  if (process.platform === 'win32') return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  if (!signalGroup(pid, 'SIGTERM')) return;
  for (const end = Date.now() + GRACE; signalGroup(pid, 0, false) && Date.now() < end;) await pause(5);
  signalGroup(pid, 'SIGKILL');
}

async function sendDeletion({ deleteUrl, headers, proxy }: Deletion): Promise<void> {
  const request = { method: 'DELETE', headers, signal: AbortSignal.timeout(TIMEOUT) };
  if (!proxy) return void (await fetch(deleteUrl, request));
  const undici = await import('undici');
  const dispatcher = new undici.ProxyAgent(proxy);
  await undici.fetch(deleteUrl, { ...request, dispatcher }).finally(() => dispatcher.destroy());
}

export async function runCleanupTask(task: CleanupTask): Promise<void> {
  if ('stopGroup' in task) await stopGroup(task.stopGroup);
  else if ('removeFolder' in task) rmSync(task.removeFolder, { recursive: true, force: true, maxRetries: 5 });
  else if ('run' in task) spawnSync(task.run[0], task.run.slice(1), { timeout: TIMEOUT });
  else await sendDeletion(task);
}
