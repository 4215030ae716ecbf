import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { builtFile } from '../files/built-file';
import { doChore, type Chore } from './cleanup-task';
import type { Closable } from '../resources';

let janitor: Socket | undefined;
let lastId = 0;

function startJanitor(): Socket {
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

const tellJanitor = (...message: [number, Chore?]): boolean =>
  (janitor ??= startJanitor()).write(`${JSON.stringify(message)}\n`);

/** Closing does the chore. If this process ends first, however it ends, the janitor does. */
export function undoLater(chore: Chore): Closable {
  const id = ++lastId;
  tellJanitor(id, chore);
  let done: Promise<void> | undefined;
  return { close: () => (done ??= doChore(chore).finally(() => tellJanitor(id))) };
}

export function temporaryFolder(): Closable & { readonly path: string } {
  const path = mkdtempSync(join(tmpdir(), 'multibound-'));
  return { path, ...undoLater({ removeFolder: path }) };
}
