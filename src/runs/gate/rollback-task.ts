// The rollback, as the cleanup process runs it. The gate may be gone by then, or go in the middle of it.
import { runReleaseCommand } from './release-command';
import { amendVerdict } from './verdict';

export interface RollbackOrder {
  readonly command: string;
  readonly environment: NodeJS.ProcessEnv;
  readonly verdictPath: string;
  readonly runId: string;
}

/** A line of JSON on standard output, for the gate. */
export type RollbackMessage = { readonly line: string } | { readonly problems: readonly string[] };

/** Returns what went wrong, if anything did. */
export async function runRollback(order: RollbackOrder, say: (line: string) => void): Promise<string[]> {
  say('Rolling back');
  // No signal: a second Ctrl-C must not stop the rollback.
  const failure = await runReleaseCommand(order.command, order.environment, say);
  return failure ? [`The rollback command ${failure}. The release may still be live.`] : [];
}

/** Says whether the gate was there to hear it. */
const tellGate = (message: RollbackMessage): Promise<boolean> =>
  new Promise((resolve) => process.stdout.write(`${JSON.stringify(message)}\n`, (error) => resolve(!error)));

/** The command's output goes only through the gate, which knows the secrets to hide in it. */
export async function runTask(order: RollbackOrder): Promise<void> {
  const problems = await runRollback(order, (line) => void tellGate({ line }));
  try {
    amendVerdict(order.verdictPath, order.runId, ({ reasons }) => ({
      rolledBack: problems.length === 0,
      reasons: [...reasons, ...problems],
    }));
  } finally {
    const isHeard = await tellGate({ problems });
    if (!isHeard) process.stderr.write(`The gate ended before it had finished. ${problems[0] ?? 'Rolled back.'}\n`);
  }
}
