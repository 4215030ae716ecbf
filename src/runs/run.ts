import { targetNamed, type Settings } from '../contexts/config/config';
import { aimedAt } from '../contexts/scenario/worker-setup';
import type { Target } from '../contexts/target';
import { InputError } from '../support/errors';
import { quotedList } from '../support/text';
import { clearReports, writeReports } from './reports/write-reports';
import { printableResults } from './results/printable-results';
import { FORMAT_VERSION, type Results, type TargetResult } from './results/results';
import type { RunOptions } from './run-target';
import { runSideBySide } from './side-by-side';

const isNamedAsGate = (name: string): boolean => /^gate(-|$)/.test(name);

const isOptIn = (name: string, target: Target): boolean =>
  target.optIn ?? (isNamedAsGate(name) || !!target.server?.optIn || !!target.client?.optIn);

/** All but the gate's, and those that need a device or an outside driver. */
export function defaultTargets({ targets }: Settings): string[] {
  const names = Object.keys(targets).filter((name) => !isOptIn(name, targets[name]!));
  if (names.length > 0) return names;
  throw new InputError(`No target runs by default. Name one with --target: ${Object.keys(targets).join(', ')}`);
}

/** The project's gate targets, or else its browser target. One that is named as a gate and cannot be is refused later. */
export function defaultGateTargets({ targets }: Settings): string[] {
  const aimable = Object.entries(targets).filter(([, { server }]) => server?.aimedAt);
  const gates = Object.entries(targets)
    .filter(([name, { server }]) => isNamedAsGate(name) || (server?.optIn && server.aimedAt))
    .map(([name]) => name);
  const browsers = aimable.filter(
    ([name, target]) => target.client?.capabilities.includes('browser') && !isOptIn(name, target),
  );
  const browser = browsers.find(([name]) => name === 'browser') ?? browsers[0];
  if (gates.length > 0) return gates;
  if (browser) return [browser[0]];
  throw new InputError(
    'The config has no gate target and no browser target. Add one whose server is deployedServer().',
  );
}

/** Throws for a name that is unknown, or that cannot be aimed at the slot, before anything has run. */
export function chooseTargets(
  settings: Settings,
  names: readonly string[],
  slot?: RunOptions['slot'],
): Map<string, Target> {
  const targetFor = (name: string): Target =>
    slot ? aimedAt(slot, targetNamed(settings, name), name) : targetNamed(settings, name);
  return new Map(names.map((name) => [name, targetFor(name)]));
}

const NOT_AIMABLE = 'Only a childProcessServer or a deployedServer can be aimed at --url';

/** The targets of `run --url`. One that cannot be aimed there is refused if it was named, and otherwise left out. */
export function targetsForUrl(
  settings: Settings,
  named: readonly string[] | undefined,
  warn: (line: string) => void,
): string[] {
  const canBeAimed = (name: string): boolean => !!targetNamed(settings, name).server?.aimedAt;
  const names = named ?? defaultTargets(settings);
  const aimable = names.filter(canBeAimed);
  const others = names.filter((name) => !canBeAimed(name));
  if (others.length === 0) return aimable;
  if (named || aimable.length === 0) {
    const choices = quotedList(Object.keys(settings.targets).filter(canBeAimed)) || 'none';
    throw new InputError(`${NOT_AIMABLE}, so ${quotedList(others)} cannot. Targets that can: ${choices}`);
  }
  warn(`Left out: ${quotedList(others)}. ${NOT_AIMABLE}.`);
  return aimable;
}

export type Runner = (
  targets: ReadonlyMap<string, Target>,
  options: RunOptions,
) => Promise<{ finished: readonly TargetResult[]; updates?: Results['updates'] }>;

const runAsItIs: Runner = async (targets, options) => ({ finished: await runSideBySide(targets, options) });

/** Targets run one after another unless `jobs` is given, since they may share something that nobody has declared. */
export async function collectResults(
  targets: ReadonlyMap<string, Target>,
  options: RunOptions,
  runAll: Runner = runAsItIs,
): Promise<Results> {
  const { finished, updates } = await runAll(targets, options);
  return printableResults({ formatVersion: FORMAT_VERSION, shard: options.shard, targets: finished, updates });
}

/** Also writes the reports into `folder`. */
export async function runTargets(
  targets: ReadonlyMap<string, Target>,
  folder: string,
  options: RunOptions,
  runAll?: Runner,
): Promise<Results> {
  clearReports(folder);
  const results = await collectResults(targets, options, runAll);
  writeReports(results, folder);
  return results;
}
