/**
 * A process that outlives its parent by a moment, to do the tasks that the parent did not get to. Signal
 * handlers could not do this: they miss SIGKILL, crashes and worker threads, and would fight the user's own.
 */
import { createInterface } from 'node:readline';
import { runCleanupTask, type CleanupTask } from './cleanup-task';

const pending = new Map<number, CleanupTask>();

function messageIn(line: string): [number, CleanupTask?] {
  try {
    return JSON.parse(line) as [number, CleanupTask?];
  } catch {
    // The parent died in the middle of the line. No task has this id.
    return [0];
  }
}

// A signal for every process of a job must leave this one to clear up. It ends when its parent does.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => undefined);
// A task's readers may be gone.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const [id, task] = messageIn(line);
    if (task) pending.set(id, task);
    else pending.delete(id);
  })
  .on('close', async () => {
    for (const task of [...pending.values()].reverse()) await runCleanupTask(task).catch(() => undefined);
    process.exit();
  });
