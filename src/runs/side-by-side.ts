import { setMaxListeners } from 'node:events';
import type { Target } from '../contexts/target';
import type { TargetResult } from './results/results';
import { runTarget, type Progress, type RunOptions } from './run-target';

/** A kind that does not say what it shares may hold anything: a device, a Grid's slot or a fixed port. */
const UNKNOWN = 'whatever an undeclared kind uses';

function sharedBy({ server, client, laterClients, otherClients = [], shares = [] }: Target): string[] {
  const kinds = [server, client, laterClients, ...otherClients].filter((kind) => !!kind);
  return [...shares, ...kinds.flatMap((kind) => kind.shares ?? UNKNOWN)];
}

/** Keeps one target's progress back until it is that target's turn to print. */
class HeldProgress implements Progress {
  private held: (() => void)[] | undefined = [];

  constructor(private readonly progress: Progress) {}

  onScenario(...report: Parameters<Progress['onScenario']>): void {
    this.pass(() => this.progress.onScenario(...report));
  }

  onOutput(line: string): void {
    this.pass(() => this.progress.onOutput(line));
  }

  release(): void {
    for (const print of this.held ?? []) print();
    this.held = undefined;
  }

  private pass(print: () => void): void {
    if (this.held) this.held.push(print);
    else print();
  }
}

interface Job {
  readonly name: string;
  readonly target: Target;
  readonly shares: readonly string[];
  readonly progress: HeldProgress;
  result?: TargetResult;
}

/** Runs up to `options.jobs` targets at once. What they print, and their results, are in the order of `targets`. */
export async function runSideBySide(
  targets: ReadonlyMap<string, Target>,
  options: RunOptions,
): Promise<TargetResult[]> {
  const jobs = [...targets].map(([name, target]): Job => ({
    name,
    target,
    shares: sharedBy(target),
    progress: new HeldProgress(options.progress),
  }));
  const waiting = new Set(jobs);
  const running = new Map<Job, Promise<void>>();
  // Each running target listens for it.
  setMaxListeners(0, options.signal);

  function mayStart({ shares }: Job): boolean {
    const inUse = [...running.keys()].flatMap((job) => job.shares);
    return running.size < (options.jobs ?? 1) && !shares.some((each) => inUse.includes(each));
  }

  function printInOrder(): void {
    for (const job of jobs) {
      job.progress.release();
      if (!job.result) return;
    }
  }

  async function run(job: Job): Promise<void> {
    job.result = await runTarget(job.name, job.target, { ...options, progress: job.progress });
    running.delete(job);
    printInOrder();
  }

  printInOrder();
  while (waiting.size + running.size > 0) {
    for (const job of waiting) {
      if (!mayStart(job)) continue;
      waiting.delete(job);
      running.set(job, run(job));
    }
    await Promise.race(running.values());
  }
  return jobs.map((job) => job.result!);
}
