import { fork } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { HEADED_VARIABLE } from '../contexts/clients/headed';
import { SLOT_VARIABLE } from '../contexts/scenario/worker-setup';
import type { Target } from '../contexts/target';
import { REPORTING_VARIABLE, type Reporting } from '../steps/support/notes';
import { builtFile } from '../support/files/built-file';
import type { Slot } from '../support/network/slot';
import { SPARED_BY_CTRL_C } from '../support/processes/cleanup-task';
import { registerCleanup } from '../support/processes/register-cleanup';
import { redact } from '../support/secrets';
import { Collector } from './cucumber/collector';
import type { Assignment, TargetMessage } from './cucumber/target-process';
import { outcomeOf, type ScenarioResult, type Shard, type TargetResult } from './results/results';
import { describeSelection, missesOf, type Selection } from './selection';
import type { StepSighting } from './update/step-sighting';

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
  readonly onSightings?: (target: string, sightings: readonly StepSighting[]) => void;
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

const isUpdating = ({ onSightings, slot }: RunOptions): boolean => !!onSightings && !slot;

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
  if (result.problems.length > 0 && !options.slot) return result;
  const hasPassed = outcomeOf([result]) === 'passed';
  if (options.slot) {
    const problems = hasPassed ? gapsInProof(result, target, collector) : result.problems;
    return { ...result, problems, unselected: collector.unselected() };
  }
  const problems = missesOf(options, collector.features.selectables()).map(redact);
  if (options.runningApp && hasPassed && !collector.hasSlotAnswered()) problems.push(URL_UNUSED);
  return { ...result, problems };
}

/** In a process of its own, so that one target's modules, crashes and leftovers cannot reach another. */
export async function runTarget(name: string, target: Target, options: RunOptions): Promise<TargetResult> {
  const { tags, names, paths, parallel, shard, slot, signal, progress } = options;
  const collector = new Collector((result) => progress.onScenario(name, result));
  if (!signal.aborted) {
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
    const child = fork(builtFile('runs/cucumber/target-process.js'), [JSON.stringify(assignment)], {
      env: environmentFor(options),
      ...SPARED_BY_CTRL_C,
      stdio: ['ignore', 'pipe', 'pipe', 'ipc'],
    });
    const group = registerCleanup({ stopGroup: child.pid! });
    const stop = (): void => void group.close();
    signal.addEventListener('abort', stop);
    for (const input of [child.stdout!, child.stderr!])
      createInterface({ input }).on('line', (line) => progress.onOutput(redact(line)));
    child.on('message', (message: TargetMessage) => {
      if ('envelope' in message) collector.read(message.envelope);
      if ('error' in message) collector.addProblem(message.error);
    });
    // Parallel workers that it leaves behind would hold its pipes open.
    child.on('exit', stop);
    const [code, killedBy] = (await once(child, 'close')) as [number | null, string | null];
    signal.removeEventListener('abort', stop);
    await group.close();
    if (code !== 0 && !signal.aborted) collector.addProblem(`Its process died (${killedBy ?? `exit code ${code}`}).`);
  }
  if (signal.aborted) collector.addProblem('The run was interrupted.');
  options.onSightings?.(name, collector.sightings(name));
  return verdictOn(name, target, collector, options);
}
