import { randomUUID } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { printable } from '../../support/printable';
import { writeAtomically } from '../../support/files/write-file';
import type { Outcome, Status } from '../results/results';
import type { NotRun } from './not-run';

export interface SideVerdict {
  url: string;
  /** Every version that it gave before, during and after the run. */
  versions: { before: string[]; during: string[]; after: string[] };
  counts?: Record<Status, number>;
  notRun?: NotRun[];
  warnings?: string[];
}

export interface Verdict {
  readonly formatVersion: 1;
  readonly runId: string;
  readonly startedAt: string;
  finishedAt?: string;
  outcome: Outcome;
  reasons: string[];
  expectedVersion?: string;
  slot?: SideVerdict;
  live?: SideVerdict;
  promoted: boolean;
  rolledBack: boolean;
}

const write = (path: string, verdict: Verdict): void => writeAtomically(path, `${JSON.stringify(verdict, null, 2)}\n`);

/** For a process other than the gate. It leaves alone a later run's verdict, and a pipe, which cannot be read back. */
export function amendVerdict(path: string, runId: string, changesTo: (verdict: Verdict) => Partial<Verdict>): void {
  if (!statSync(path).isFile()) return;
  const verdict = JSON.parse(readFileSync(path, 'utf8')) as Verdict;
  if (verdict.runId === runId) write(path, { ...verdict, ...changesTo(verdict) });
}

/** Written at once as undecided, so that however the gate ends, an earlier run's pass is gone. */
export class VerdictFile {
  readonly verdict: Verdict = {
    formatVersion: 1,
    runId: randomUUID(),
    startedAt: new Date().toISOString(),
    outcome: 'undecided',
    reasons: ['The gate has not finished.'],
    promoted: false,
    rolledBack: false,
  };

  constructor(readonly path: string) {
    this.update({});
  }

  update(changes: Partial<Verdict>): void {
    Object.assign(this.verdict, changes);
    write(this.path, this.verdict);
  }

  finish(outcome: Outcome, reasons: readonly string[]): void {
    this.update({ outcome, reasons: reasons.map(printable), finishedAt: new Date().toISOString() });
  }
}
