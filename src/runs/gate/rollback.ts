import { resolve } from 'node:path';
import { builtFile } from '../../support/files/built-file';
import { CleanupProcess } from '../../support/processes/register-cleanup';
import { GRACE_PERIOD } from './release-command';
import { runRollback, type RollbackMessage, type RollbackOrder } from './rollback-task';
import type { VerdictFile } from './verdict';

const UNHEARD = 'The process that ran the rollback command died. The release may still be live.';

/**
 * A rollback that runs unless it is disarmed, whatever becomes of the gate. It has a cleanup process to itself, and the
 * gate starts it just as its death would, by letting go of that process. So it cannot run twice, or stop halfway.
 */
export class ArmedRollback {
  private readonly cleanup = new CleanupProcess();
  private readonly order: RollbackOrder;
  readonly disarm: () => void;

  constructor(command: string, environment: NodeJS.ProcessEnv, { path, verdict }: VerdictFile) {
    this.order = { command, environment, verdictPath: resolve(path), runId: verdict.runId };
    this.disarm = this.cleanup.add({ module: builtFile('runs/gate/rollback-task.js'), argument: this.order });
  }

  /** Until the returned function is called. A promotion that outlived the gate could otherwise undo the rollback. */
  waitFor(promotion: number): () => void {
    return this.cleanup.add({ stopGroup: promotion, unlessEndedWithin: GRACE_PERIOD });
  }

  /** Returns what went wrong, if anything did. */
  async run(say: (line: string) => void): Promise<readonly string[]> {
    let problems: readonly string[] | undefined;
    await this.cleanup.finish((json) => {
      const message = JSON.parse(json) as RollbackMessage;
      if ('line' in message) say(message.line);
      problems = 'problems' in message ? message.problems : [UNHEARD];
    });
    // It speaks before it starts the command, so silence means that it was killed while it waited.
    return problems ?? runRollback(this.order, say);
  }
}
