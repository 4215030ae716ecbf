import { HEADED_VARIABLE } from '../contexts/clients/headed';
import { SLOT_VARIABLE } from '../contexts/scenario/worker-setup';
import type { Target } from '../contexts/target';
import { REPORTING_VARIABLE, type Reporting } from '../steps/support/notes';
import type { Slot } from '../support/network/slot';
import { redact } from '../support/secrets';
import { Collector } from './cucumber/collector';
import { forkTarget } from './cucumber/fork-target';
import { StepMatches } from './cucumber/step-matches';
import type { Assignment } from './cucumber/target-process';
import { outcomeOf, type ScenarioResult, type Shard, type TargetResult } from './results/results';
import { describeSelection, type Selection } from './selection';
import { missedStepsOf, type MissedStep } from './update/missed-steps';
import type { StepObservation } from './update/step-observation';

export interface Progress {
  onScenario(target: string, result: ScenarioResult): void;
  /** A line that the steps or the app printed. */
  onOutput(line: string): void;
}

export interface RunOptions extends Selection {
  /** How many targets may run at once. */
  readonly jobs?: number;
  readonly headed?: boolean;
  readonly parallel?: number;
  readonly shard?: Shard;
  readonly slack?: boolean;
  readonly trace?: boolean;
  /** Aims the target at a deployment, in place of its own server, and holds it to the gate's proof. */
  readonly slot?: Slot;
  /** Aims it at an app that is already running, for an everyday run. */
  readonly runningApp?: Slot;
  /** Lets steps pass on drawings that are yet to be written. Whoever sets it must write those, or fail the steps. */
  readonly onObservations?: (
    target: string,
    observations: readonly StepObservation[],
    missed: readonly MissedStep[],
  ) => void;
  readonly signal: AbortSignal;
  readonly progress: Progress;
}

const SLOT_UNUSED =
  'No scenario used the slot, so their passes prove nothing about it: none had an answer from it other than a 404 or a 5xx. ' +
  "Steps reach it through the TestContext's server and clients.";

const URL_UNUSED =
  'No scenario had an answer from --url other than a 404 or a 5xx, so their passes say nothing about that app.';

const clientUnused = (kind: string): string =>
  `No scenario opened its ${kind} client, so their passes prove nothing about that client. ` +
  'Add a scenario that uses it, or take the client off the target.';

/** Why the passes of a gate's target do not show what it is there to show. */
function gapsInProof({ scenarios }: TargetResult, { client }: Target, collector: Collector): string[] {
  const gaps = collector.hasSlotAnswered() ? [] : [SLOT_UNUSED];
  const usedClient = scenarios.some((each) => each.status === 'passed' && !each.clientUnused);
  if (client && !usedClient) gaps.push(clientUnused(client.name));
  return gaps;
}

const layersOf = ({ server, client }: Target): string[] => [...(server?.layers ?? []), ...(client?.layers ?? [])];

const isUpdating = ({ onObservations, slot }: RunOptions): boolean => !!onObservations && !slot;

function environmentFor(options: RunOptions): NodeJS.ProcessEnv {
  const { slot, runningApp, slack, trace, headed } = options;
  const address = slot ?? runningApp;
  return {
    ...process.env,
    [SLOT_VARIABLE]: address && JSON.stringify(address),
    [REPORTING_VARIABLE]: JSON.stringify({ slack, trace, update: isUpdating(options) } satisfies Reporting),
    ...(headed && { [HEADED_VARIABLE]: '1' }),
  };
}

function verdictOn(name: string, target: Target, collector: Collector, options: RunOptions): TargetResult {
  const result = collector.result(name, layersOf(target), describeSelection(options));
  const hasPassed = outcomeOf([result]) === 'passed';
  if (options.slot) {
    const problems = hasPassed ? gapsInProof(result, target, collector) : result.problems;
    return { ...result, problems, unselected: collector.unselected() };
  }
  const isUnproven = options.runningApp && hasPassed && !collector.hasSlotAnswered();
  return isUnproven ? { ...result, problems: [URL_UNUSED] } : result;
}

export async function runTarget(name: string, target: Target, options: RunOptions): Promise<TargetResult> {
  const { tags, names, paths, parallel, shard, slot, signal, progress } = options;
  const collector = new Collector((result) => progress.onScenario(name, result));
  const matches = new StepMatches(collector.features);
  const assignment: Assignment = {
    target: name,
    isGate: !!slot,
    update: isUpdating(options),
    tags,
    names,
    paths,
    parallel,
    shard: shard && `${shard.index}/${shard.total}`,
  };
  await forkTarget(assignment, {
    env: environmentFor(options),
    signal,
    onEnvelope(envelope) {
      collector.read(envelope);
      matches.read(envelope);
    },
    onProblem: (problem) => collector.addProblem(problem),
    onOutput: (line) => progress.onOutput(redact(line)),
  });
  if (signal.aborted) collector.addProblem('The run was interrupted.');
  const result = verdictOn(name, target, collector, options);
  options.onObservations?.(name, collector.observations(name), missedStepsOf(result, collector.features, matches));
  return { ...result, warnings: [...result.warnings, ...matches.replacements()] };
}
