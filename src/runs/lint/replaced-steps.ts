import { Features } from '../cucumber/features';
import { forkTarget } from '../cucumber/fork-target';
import { StepMatches } from '../cucumber/step-matches';

/** A step file may wait for ever for something that only a real run has. */
const LOADING_TIME = 60_000;

/** Warns of the suite's steps that run in place of built-in ones. Only a dry run, which loads the steps, can tell. */
export async function replacedSteps(target: string): Promise<string[]> {
  const features = new Features();
  const matches = new StepMatches(features);
  const signal = AbortSignal.timeout(LOADING_TIME);
  let hasFinished = false;
  let problem: string | undefined;
  await forkTarget(
    { target, dryRun: true },
    {
      signal,
      onEnvelope(envelope) {
        features.read(envelope);
        matches.read(envelope);
        hasFinished ||= !!envelope.testRunFinished;
      },
      onProblem: (each) => (problem = each),
      onOutput: () => undefined,
    },
  );
  if (hasFinished) return matches.replacements();
  const why = signal.aborted ? `it took over ${LOADING_TIME / 1000} s` : (problem ?? 'their process ended early');
  return [`The steps could not be loaded to see whether any takes the place of a built-in one: ${why}`];
}
