import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtFile } from '../files/built-file';
import { runCleanupTask, type CleanupTask } from './cleanup-task';
import type { Closable } from '../resources';

let cleanupProcess: Socket | undefined;
let lastId = 0;

function startCleanupProcess(): Socket {
  // Detached, so that Ctrl-C spares it. It shares standard error, so that whoever reads ours waits for it.
  const child = spawn(process.execPath, [builtFile('support/processes/cleanup-process.js')], {
    detached: true,
    windowsHide: true,
    stdio: ['pipe', 'ignore', 'inherit'],
    env: { ...process.env, NODE_OPTIONS: '' },
  });
  child.unref();
  return (child.stdin as Socket).on('error', () => undefined).unref();
}

const tellCleanupProcess = (...message: [number, CleanupTask?]): boolean =>
  (cleanupProcess ??= startCleanupProcess()).write(`${JSON.stringify(message)}\n`);

/** Closing does the task. If this process ends first, however it ends, the cleanup process does. */
export function registerCleanup(task: CleanupTask): Closable {
  const id = ++lastId;
  tellCleanupProcess(id, task);
  let done: Promise<void> | undefined;
  return { close: () => (done ??= runCleanupTask(task).finally(() => tellCleanupProcess(id))) };
}

export function temporaryFolder(): Closable & { readonly path: string } {
  const path = mkdtempSync(join(tmpdir(), 'multibound-'));
  return { path, ...registerCleanup({ removeFolder: path }) };
}
