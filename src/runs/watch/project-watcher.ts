import type { FSWatcher } from 'chokidar';
import { EventEmitter, once } from 'node:events';
import { relative, resolve, sep } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { messageOf } from '../../support/errors';
import { isWithin } from '../selection';

/** What a run reads and writes. Only the run knows, since it loads the config afresh. */
export interface Folders {
  readonly inputs: readonly string[];
  readonly outputs: readonly string[];
}

/** A save is often several writes, and their events arrive a little late. */
const SETTLING_TIME = 200;
const SCRATCH_FILE = /(\.log|\.tmp|\.tsbuildinfo|~)$/;

const isHidden = (name: string): boolean => /^\.(?!\.$|env(\.|$))/.test(name);

/** Collects the files that change under the working directory. */
export class ProjectWatcher {
  private readonly changed = new Set<string>();
  private readonly events = new EventEmitter();
  private readonly roots = new Set([resolve('.')]);
  private outputs: readonly string[] = [];
  private watcher?: FSWatcher;

  async start(warn: (line: string) => void): Promise<void> {
    // Loaded here, so that other commands do not pay for it.
    const { watch } = await import('chokidar');
    const watcher = watch([...this.roots], { ignoreInitial: true, ignored: (path) => this.isIgnored(path) });
    this.watcher = watcher;
    watcher.on('error', (error) => warn(`Warning: some changes may be missed: ${messageOf(error)}`));
    for (const event of ['add', 'change', 'unlink'] as const) {
      watcher.on(event, (path: string) => {
        this.changed.add(resolve(path));
        this.events.emit('change');
      });
    }
    await new Promise<void>((ready) => watcher.once('ready', ready));
  }

  learn({ inputs, outputs }: Folders): void {
    // With `--out .`, the whole project would be ignored.
    this.outputs = outputs.filter((folder) => !['.', ...inputs].some((input) => isWithin(folder, input)));
    for (const input of inputs) {
      if ([...this.roots].some((root) => isWithin(root, input))) continue;
      this.roots.add(resolve(input));
      this.watcher?.add(resolve(input));
    }
  }

  /** What has changed since the last call. */
  async take(): Promise<string[]> {
    await pause(SETTLING_TIME);
    const files = [...this.changed].filter((path) => !this.isIgnored(path));
    this.changed.clear();
    return files;
  }

  /** Waits for a change. Gives none if the signal comes first. */
  async next(signal: AbortSignal): Promise<string[]> {
    while (!signal.aborted) {
      if (this.changed.size === 0) await once(this.events, 'change', { signal }).catch(() => undefined);
      const files = await this.take();
      if (files.length > 0) return files;
    }
    return [];
  }

  async close(): Promise<void> {
    await this.watcher?.close();
  }

  private isIgnored(path: string): boolean {
    const names = relative('.', path).split(sep);
    if (names.some((name) => name === 'node_modules' || isHidden(name))) return true;
    return SCRATCH_FILE.test(path) || this.outputs.some((folder) => isWithin(folder, path));
  }
}
