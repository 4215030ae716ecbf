// `run --update`: runs the targets, then writes the drawings that their steps passed on, or else fails those steps.
import { loadSettings } from '../../contexts/config/load-config';
import { isProposal } from '../../specs/updating/observation';
import { addTo } from '../../support/add-to';
import { describeUpdate } from '../reports/updates-text';
import { placeOf, type DrawingUpdate, type ScenarioResult, type TargetResult } from '../results/results';
import type { Runner } from '../run';
import { runSideBySide } from '../side-by-side';
import { mayRead, type MissedStep } from './missed-steps';
import { describeStep, type StepObservation } from './step-observation';
import { refusal, updateDrawing } from './update-drawing';

type Refused = readonly (readonly [StepObservation, DrawingUpdate])[];

function withRefusals(result: ScenarioResult, target: string, refused: Refused): ScenarioResult {
  const own = refused.filter(
    ([{ scenario, target: name }]) => name === target && placeOf(scenario) === placeOf(result),
  );
  if (own.length === 0) return result;
  const reasons = [...new Set(own.map(([, update]) => describeUpdate(update)))];
  const withReasons = (message: string): string => [...reasons, message].filter(Boolean).join('\n');
  return {
    ...result,
    status: 'failed',
    steps: result.steps.map((each, index) =>
      own.some(([{ step }]) => step === index) ? { ...each, status: 'failed' } : each,
    ),
    message: withReasons(result.message),
    brief: result.brief && withReasons(result.brief),
  };
}

/** A target that broke off may have held scenarios that need the drawings as they are. */
function whyIncomplete(finished: readonly TargetResult[]): string | undefined {
  const troubled = finished.find(({ problems }) => problems.length > 0);
  return troubled && `the target ${troubled.name} had a problem, so not all that uses the drawing may have run`;
}

/** A drawing that is yet to be recorded has no old boxes to lose. */
function whoMayNeed(
  path: string,
  observations: readonly StepObservation[],
  missed: readonly MissedStep[],
): string | undefined {
  if (!observations.some(({ rewrite }) => rewrite)) return undefined;
  const step = missed.find((each) => mayRead(each, path, loadSettings().specsDir));
  return (
    step &&
    `${describeStep(step)} may need the old boxes, but its scenario broke off. Mend that scenario, or leave it out of the update`
  );
}

export const runUpdating: Runner = async (targets, options) => {
  const byTarget = new Map<string, readonly StepObservation[]>();
  const missedByTarget = new Map<string, readonly MissedStep[]>();
  const finished = await runSideBySide(targets, {
    ...options,
    onObservations(target, observations, missed) {
      byTarget.set(target, observations);
      missedByTarget.set(target, missed);
    },
  });
  // In the order of the config, so that the result does not hang on which target finished first.
  const byPath = new Map<string, StepObservation[]>();
  for (const { name } of finished) for (const each of byTarget.get(name) ?? []) addTo(byPath, each.path, each);
  const missed = finished.flatMap(({ name }) => missedByTarget.get(name) ?? []);

  const incomplete = options.signal.aborted ? 'the run was interrupted' : whyIncomplete(finished);
  const updates: DrawingUpdate[] = [];
  const refused: [StepObservation, DrawingUpdate][] = [];
  for (const [path, observations] of byPath) {
    const proposals = observations.filter(isProposal);
    if (proposals.length === 0) continue;
    const obstacle = incomplete ?? whoMayNeed(path, observations, missed);
    const update = obstacle ? refusal(path, observations, obstacle) : updateDrawing(path, observations);
    updates.push(update);
    if (update.outcome === 'refused') for (const proposal of proposals) refused.push([proposal, update]);
  }
  const amended = finished.map((target) => ({
    ...target,
    scenarios: target.scenarios.map((scenario) => withRefusals(scenario, target.name, refused)),
  }));
  return { finished: amended, updates };
};
