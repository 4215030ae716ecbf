import { fork } from 'node:child_process';
import { once } from 'node:events';
import { builtFile } from '../../support/files/built-file';
import { shownPath } from '../../support/files/find-file';
import { SPARED_BY_CTRL_C } from '../../support/processes/cleanup-task';
import { registerCleanup } from '../../support/processes/register-cleanup';
import { listenTo } from '../parent-channel';
import { EXIT_CODES } from '../results/results';
import { Changes } from './changes';
import { ProjectWatcher, type Folders } from './project-watcher';

export interface WatchOptions {
  /** The arguments of one run. It sends its `Folders` to this process. */
  readonly args: readonly string[];
  readonly signal: AbortSignal;
  say(line: string): void;
}

const MOST_SHOWN = 3;

function listOf(files: readonly string[]): string {
  const shown = files.slice(0, MOST_SHOWN).map(shownPath).join(', ');
  return files.length > MOST_SHOWN ? `${shown} and ${files.length - MOST_SHOWN} more` : shown;
}

/** In a process of its own, so that the config and all that it imports are loaded afresh. */
async function runOnce({ args, signal }: WatchOptions, watcher: ProjectWatcher): Promise<number> {
  const child = fork(builtFile('cli/main.js'), args, { ...SPARED_BY_CTRL_C, stdio: ['ignore', 'pipe', 'pipe', 'ipc'] });
  const group = registerCleanup({ stopGroup: child.pid! });
  const stop = (): void => void group.close();
  signal.addEventListener('abort', stop);
  child.stdout!.on('data', (bytes: Buffer) => process.stdout.write(bytes));
  child.stderr!.on('data', (bytes: Buffer) => process.stderr.write(bytes));
  listenTo<Folders>(child, (folders) => watcher.learn(folders));
  const [code] = (await once(child, 'close')) as [number | null];
  signal.removeEventListener('abort', stop);
  await group.close();
  return code ?? EXIT_CODES.undecided;
}

/** Runs, and runs again after each change, until the signal. Returns the exit code of the last run. */
export async function watchAndRun(options: WatchOptions): Promise<number> {
  const { signal, say } = options;
  const watcher = new ProjectWatcher();
  const changes = new Changes();

  async function nextCauses(): Promise<readonly string[]> {
    const { causes, outputs } = changes.duringRun(await watcher.take());
    if (outputs.length > 0) say(`\nNot running again for ${listOf(outputs)}, which the run itself seems to write.`);
    if (causes.length > 0 || signal.aborted) return causes;
    say('\nWatching for changes. Press Ctrl-C to stop.');
    const edits = await watcher.next(signal);
    changes.betweenRuns(edits);
    return edits;
  }

  let code = EXIT_CODES.undecided;
  try {
    await watcher.start(say);
    while (!signal.aborted) {
      code = await runOnce(options, watcher);
      const causes = await nextCauses();
      if (causes.length === 0) continue;
      // The last verdict is not about the files as they are now.
      code = EXIT_CODES.undecided;
      if (!signal.aborted) say(`\nChanged: ${listOf(causes)}\n`);
    }
    return code;
  } finally {
    await watcher.close();
  }
}
