/**
 * A process that outlives its parent by a moment, to do the chores that the parent did not get to. Signal
 * handlers could not do this: they miss SIGKILL, crashes and worker threads, and would fight the user's own.
 */
import { createInterface } from 'node:readline';
import { doChore, type Chore } from './cleanup-task';

const pending = new Map<number, Chore>();

createInterface({ input: process.stdin })
  .on('line', (line) => {
    const [id, chore] = JSON.parse(line) as [number, Chore?];
    if (chore) pending.set(id, chore);
    else pending.delete(id);
  })
  .on('close', async () => {
    for (const chore of [...pending.values()].reverse()) await doChore(chore).catch(() => undefined);
    process.exit();
  });
