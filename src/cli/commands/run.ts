import { Command, Option } from 'commander';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { failuresFolderOf, type Settings } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import { slotAt } from '../../contexts/servers/http';
import { clearFailureDrawings } from '../../runs/reports/write-reports';
import { takeChannel } from '../../runs/parent-channel';
import { EXIT_CODES, outcomeOf, type Shard } from '../../runs/results/results';
import { chooseTargets, defaultTargets, runTargets, targetsForUrl } from '../../runs/run';
import { checkedPaths, placeIn } from '../../runs/selection';
import { runUpdating } from '../../runs/update/run-updating';
import type { Folders } from '../../runs/watch/project-watcher';
import { watchAndRun } from '../../runs/watch/watch';
import { InputError } from '../../support/errors';
import * as parse from '../arguments';
import { complain, say } from '../output';
import { printResults, progress } from '../print-results';
import { expandWildcards } from '../wildcards';

/** Turns Ctrl-C and its like into a signal, for a command that has something to write or undo before it ends. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());
  return controller.signal;
}

export interface RunFlags {
  readonly target?: string[];
  readonly tags?: string;
  readonly parallel?: number;
  readonly trace?: boolean;
}

export const withRunFlags = (command: Command): Command =>
  command
    .option('--target <name...>', 'the targets to run')
    .option('--tags <expression>', 'only the scenarios that match')
    .option('--trace', 'keep a Playwright trace of each scenario that fails')
    .option('--parallel <n>', 'workers for each target', parse.count);

interface Flags extends RunFlags {
  readonly name?: string[];
  readonly url?: string;
  readonly headed?: boolean;
  readonly watch?: boolean;
  /** One of the runs of `--watch`. */
  readonly watched?: boolean;
  readonly jobs?: number;
  readonly shard?: Shard;
  readonly slack?: boolean;
  readonly update?: boolean;
  readonly out?: string;
}

/** `--target` takes any number of names, so it also takes the paths that follow it. */
function targetsAndPaths(
  settings: Settings,
  { target }: Flags,
  given: string[],
): { named?: string[]; paths: string[] } {
  const isPath = (word: string, index: number): boolean =>
    index > 0 && !Object.hasOwn(settings.targets, word) && (/\.feature|[\\/]/.test(word) || existsSync(word));
  return {
    named: target?.filter((word, index) => !isPath(word, index)),
    paths: checkedPaths(expandWildcards([...(target?.filter(isPath) ?? []), ...given])),
  };
}

const PARTIAL_UPDATE =
  'Warning: the rewritten drawings were tried only on the scenarios and targets of this run. Run the rest too.';

function checkUpdateFlags({ update, shard, watch }: Flags): void {
  if (update && shard) throw new InputError('--update cannot go with --shard: it must see all that use a drawing');
  if (update && watch) throw new InputError('--update cannot go with --watch: it would accept every change unseen');
}

async function runOnce(givenPaths: string[], flags: Flags): Promise<void> {
  const tellWatcher = flags.watched ? takeChannel<Folders>() : undefined;
  const settings = loadSettings();
  const { shard, url, name: names } = flags;
  const folder = flags.out ?? join(settings.outputDir, shard ? `shard-${shard.index}-of-${shard.total}` : '');
  const { named, paths } = targetsAndPaths(settings, flags, givenPaths);
  if (tellWatcher) {
    const inputs = [settings.specsDir, ...paths.map((path) => placeIn(path).file)];
    tellWatcher({ inputs, outputs: [settings.outputDir, folder] });
  }
  if (names?.some((name) => name.trim() === '')) throw new InputError('--name is empty');
  // Unlike the gate, it may pass through another site, such as a sign-in.
  const runningApp = url === undefined ? undefined : { ...slotAt(url), stayInSlot: false };
  const chosen = runningApp ? targetsForUrl(settings, named, complain) : (named ?? defaultTargets(settings));
  const targets = chooseTargets(settings, chosen, runningApp);
  // Shards may be running side by side.
  if (!shard) for (const name of chosen) clearFailureDrawings(failuresFolderOf(settings, name));
  const signal = interruption();
  const options = { ...flags, names, paths, runningApp, signal, progress };
  const results = await runTargets(targets, folder, options, flags.update ? runUpdating : undefined);
  printResults(results, folder);
  const isPartial = !!(named ?? names ?? flags.tags) || paths.length > 0;
  if (isPartial && results.updates?.some(({ outcome }) => outcome === 'rewritten')) complain(PARTIAL_UPDATE);
  process.exitCode = EXIT_CODES[signal.aborted ? 'undecided' : outcomeOf(results.targets)];
}

async function run(paths: string[], flags: Flags): Promise<void> {
  checkUpdateFlags(flags);
  if (!flags.watch || flags.watched) return runOnce(paths, flags);
  const args = ['run', '--watched', ...process.argv.slice(process.argv.indexOf('run', 2) + 1)];
  process.exitCode = await watchAndRun({ args, signal: interruption(), say });
}

export const runCommand = withRunFlags(new Command('run'))
  .description('run the features on several targets, and show one matrix')
  .argument('[paths...]', 'feature files or folders, or FILE:LINE for one scenario')
  .option('--name <text>', 'only the scenarios whose name has the text, or matches it as a pattern', parse.repeated)
  .option('--url <url>', "an app that is already running, in place of the targets' own servers")
  .option('--headed', "show the browser's window")
  .option('--update', 'record missing drawings, and move the rules that the app no longer meets')
  .option('--watch', 'run again whenever a file changes')
  .addOption(new Option('--watched').hideHelp())
  .option('--jobs <n>', 'targets to run side by side (default: 1)', parse.count)
  .option('--shard <i/n>', "this machine's share of the scenarios", parse.shard)
  .option('--slack', 'print the pixels that each passing rule has to spare')
  .option('--out <dir>', 'where reports go (default: reports, or reports/shard-I-of-N)')
  .action(run);
