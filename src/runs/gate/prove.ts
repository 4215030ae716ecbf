import type { Settings } from '../../contexts/config/config';
import { messageOf } from '../../support/errors';
import type { Slot } from '../../support/network/slot';
import { redact } from '../../support/secrets';
import { allProblems, allWarnings } from '../reports/summaries';
import { countsOf, isBad, outcomeOf, type Outcome, type Results } from '../results/results';
import { chooseTargets, collectResults } from '../run';
import type { RunOptions } from '../run-target';
import { scenariosNotRun } from './not-run';
import { SlotWatch, type Expectation } from './slot-watch';
import type { SideVerdict } from './verdict';

export interface ProofOptions
  extends Expectation, Pick<RunOptions, 'tags' | 'parallel' | 'trace' | 'signal' | 'progress'> {
  readonly settings: Settings;
  readonly targets: readonly string[];
  say(line: string): void;
}

export interface Proof {
  readonly outcome: Outcome;
  readonly reasons: readonly string[];
  readonly side: SideVerdict;
  /** Missing if the features were never run. */
  readonly results?: Results;
}

export const INTERRUPTED = 'The gate was interrupted.';

const reasonsIn = (results: Results): string[] => [
  ...allProblems(results),
  ...results.targets.flatMap(({ name, scenarios }) =>
    scenarios.filter(isBad).map((each) => `${name}: ${each.name}: ${each.brief ?? each.message}`),
  ),
];

/**
 * Runs the features against one deployment, and makes sure that it was the expected one throughout. It never throws,
 * and writes no report, since a rollback may be waiting for the outcome.
 */
export async function prove(slot: Slot, options: ProofOptions): Promise<Proof> {
  const [before, during, after] = [new Set<string>(), new Set<string>(), new Set<string>()];
  let results: Results | undefined;
  const proof = (outcome: Outcome, reasons: string[]): Proof => {
    const versions = { before: [...before], during: [...during], after: [...after] };
    return {
      outcome,
      reasons,
      results,
      side: {
        url: redact(slot.url),
        versions,
        counts: results && countsOf(results.targets),
        notRun: results && scenariosNotRun(results),
        warnings: results && allWarnings(results),
      },
    };
  };
  const runIsOver = new AbortController();
  try {
    const targets = chooseTargets(options.settings, options.targets, slot);
    const watch = new SlotWatch(slot, options, options.signal);
    options.say(`Waiting for ${slot.url}${options.expectVersion ? ` to be ${options.expectVersion}` : ''}`);
    await watch.untilReady(before);

    const watching = watch.during(during, runIsOver.signal);
    results = await collectResults(targets, { ...options, slot });
    runIsOver.abort();
    options.signal.throwIfAborted();

    const doubt = (await watching) ?? (await watch.afterwards(after));
    if (doubt) {
      const what = doubt.isOtherVersion ? 'changed' : 'went away';
      return proof('undecided', [`${slot.url} ${what} during the run, so the results prove nothing: ${doubt.message}`]);
    }
    return proof(outcomeOf(results.targets), reasonsIn(results));
  } catch (error) {
    return proof('undecided', [options.signal.aborted ? INTERRUPTED : messageOf(error)]);
  } finally {
    runIsOver.abort();
  }
}
