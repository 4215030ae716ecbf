// `run --update`: runs the targets, then writes the drawings that their steps passed on, or else fails those steps.
import { isProposal } from '../../specs/updating/sighting';
import { addTo } from '../../support/add-to';
import { redact } from '../../support/secrets';
import { describeUpdate } from '../reports/updates-text';
import type { DrawingUpdate, ScenarioResult, TargetResult } from '../results/results';
import type { Runner } from '../run';
import { runSideBySide } from '../side-by-side';
import type { StepSighting } from './step-sighting';
import { refusal, updateDrawing } from './update-drawing';

type Refused = readonly (readonly [StepSighting, DrawingUpdate])[];

function withRefusals(result: ScenarioResult, target: string, refused: Refused): ScenarioResult {
  const own = refused.filter(
    ([{ scenario, target: name }]) => name === target && scenario.uri === result.uri && scenario.line === result.line,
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

function redacted(update: DrawingUpdate): DrawingUpdate {
  const { summary, causes, changes } = update;
  return { ...update, summary: redact(summary), causes: causes.map(redact), changes: changes.map(redact) };
}

export const runUpdating: Runner = async (targets, options) => {
  const byTarget = new Map<string, readonly StepSighting[]>();
  const finished = await runSideBySide(targets, {
    ...options,
    onSightings: (target, sightings) => void byTarget.set(target, sightings),
  });
  // In the order of the config, so that the result does not hang on which target finished first.
  const byPath = new Map<string, StepSighting[]>();
  for (const { name } of finished) for (const each of byTarget.get(name) ?? []) addTo(byPath, each.path, each);

  const incomplete = options.signal.aborted ? 'the run was interrupted' : whyIncomplete(finished);
  const updates: DrawingUpdate[] = [];
  const refused: [StepSighting, DrawingUpdate][] = [];
  for (const [path, sightings] of byPath) {
    const proposals = sightings.filter(isProposal);
    if (proposals.length === 0) continue;
    const update = redacted(incomplete ? refusal(path, sightings, incomplete) : updateDrawing(path, sightings));
    updates.push(update);
    if (update.outcome === 'refused') for (const proposal of proposals) refused.push([proposal, update]);
  }
  const amended = finished.map((target) => ({
    ...target,
    scenarios: target.scenarios.map((scenario) => withRefusals(scenario, target.name, refused)),
  }));
  return { finished: amended, updates };
};
