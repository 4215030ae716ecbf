import { randomUUID } from 'node:crypto';
import { redact } from '../../support/secrets';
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
    writeAtomically(this.path, `${JSON.stringify(this.verdict, null, 2)}\n`);
  }

  finish(outcome: Outcome, reasons: readonly string[]): void {
    this.update({ outcome, reasons: reasons.map(redact), finishedAt: new Date().toISOString() });
  }
}
