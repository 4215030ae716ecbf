import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { builtFile } from '../../support/files/built-file';
import { SPARED_BY_CTRL_C } from '../../support/processes/cleanup-task';
import { registerCleanup } from '../../support/processes/register-cleanup';
import { listenTo } from '../parent-channel';
import type { Envelope } from './messages';
import type { Assignment, TargetMessage } from './target-process';

export interface ForkOptions {
  readonly env?: NodeJS.ProcessEnv;
  readonly signal: AbortSignal;
  readonly onEnvelope: (envelope: Envelope) => void;
  /** What went wrong outside any scenario. */
  readonly onProblem: (problem: string) => void;
  /** A line that the steps or the app printed. */
  readonly onOutput: (line: string) => void;
}

/** Runs Cucumber in a process of its own, so that one target's modules, crashes and leftovers cannot reach another. */
export async function forkTarget(assignment: Assignment, options: ForkOptions): Promise<void> {
  const { env, signal, onEnvelope, onProblem, onOutput } = options;
  if (signal.aborted) return;
  const child = fork(builtFile('runs/cucumber/target-process.js'), [JSON.stringify(assignment)], {
    env,
    ...SPARED_BY_CTRL_C,
    stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
  });
  const group = registerCleanup({ stopGroup: child.pid! });
  const stop = (): void => void group.close();
  signal.addEventListener('abort', stop);
  for (const input of [child.stdout!, child.stderr!]) createInterface({ input }).on('line', onOutput);
  listenTo<TargetMessage>(child, ({ envelope, problem }) => {
    if (envelope) onEnvelope(envelope);
    if (problem !== undefined) onProblem(problem);
  });
  // Parallel workers that it leaves behind would hold its pipes open.
  child.on('exit', stop);
  const [code, killedBy] = (await once(child, 'close')) as [number | null, string | null];
  signal.removeEventListener('abort', stop);
  await group.close();
  if (code !== 0 && !signal.aborted) onProblem(`Its process died (${killedBy ?? `exit code ${code}`}).`);
}
