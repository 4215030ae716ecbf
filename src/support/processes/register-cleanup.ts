import { spawn } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { builtFile } from '../files/built-file';
import { runCleanupTask, type CleanupTask } from './cleanup-task';
import type { Closable } from '../resources';

/** Does the tasks that it holds, the latest first, once this process has ended or lets go of it. */
export class CleanupProcess {
  private readonly input: Socket;
  private readonly output: Socket;
  private lastId = 0;

  constructor() {
    // Detached, so that Ctrl-C spares it. It shares standard error, so that whoever reads ours waits for it.
    const child = spawn(process.execPath, [builtFile('support/processes/cleanup-process.js')], {
      detached: true,
      windowsHide: true,
      stdio: ['pipe', 'pipe', 'inherit'],
      env: { ...process.env, NODE_OPTIONS: '' },
    });
    child.unref();
    this.input = (child.stdin as Socket).on('error', () => undefined).unref();
    this.output = (child.stdout as Socket).unref();
  }

  /** Returns a function that takes the task back. */
  add(task: CleanupTask): () => void {
    const id = ++this.lastId;
    this.tell(id, task);
    return () => this.tell(id);
  }

  /** Has it do its tasks now, and passes on what they print. */
  async finish(onLine: (line: string) => void): Promise<void> {
    this.input.end();
    if (!this.output.readable) return;
    for await (const line of createInterface({ input: this.output.ref() })) onLine(line);
  }

  private tell(...message: [number, CleanupTask?]): void {
    this.input.write(`${JSON.stringify(message)}\n`);
  }
}

let shared: CleanupProcess | undefined;

/** Closing does the task. If this process ends first, however it ends, the cleanup process does. */
export function registerCleanup(task: CleanupTask): Closable {
  const takeBack = (shared ??= new CleanupProcess()).add(task);
  let done: Promise<void> | undefined;
  return { close: () => (done ??= runCleanupTask(task).finally(takeBack)) };
}

export function temporaryFolder(): Closable & { readonly path: string } {
  const path = mkdtempSync(join(tmpdir(), 'multibound-'));
  return { path, ...registerCleanup({ removeFolder: path }) };
}
