/**
 * A process that outlives its parent by a moment, to do the tasks that the parent did not get to. Signal
 * handlers could not do this: they miss SIGKILL, crashes and worker threads, and would fight the user's own.
 */
import { createInterface } from 'node:readline';
import { runCleanupTask, type CleanupTask } from './cleanup-task';

const pending = new Map<number, CleanupTask>();

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const [id, task] = JSON.parse(line) as [number, CleanupTask?];
    if (task) pending.set(id, task);
    else pending.delete(id);
  })
  .on('close', async () => {
    for (const task of [...pending.values()].reverse()) await runCleanupTask(task).catch(() => undefined);
    process.exit();
  });
