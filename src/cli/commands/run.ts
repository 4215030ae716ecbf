import { Command } from 'commander';
import { join } from 'node:path';
import { failuresFolderOf } from '../../contexts/config/config';
import { loadSettings } from '../../contexts/config/load-config';
import { clearFailureDrawings } from '../../runs/reports/write-reports';
import { EXIT_CODES, outcomeOf, type Shard } from '../../runs/results/results';
import { chooseTargets, defaultTargets, runTargets } from '../../runs/run';
import * as parse from '../arguments';
import { interruption } from '../interruption';
import { printResults, progress } from '../print-results';

export interface RunFlags {
  readonly target?: string[];
  readonly tags?: string;
  readonly parallel?: number;
}

export const withRunFlags = (command: Command): Command =>
  command
    .option('--target <name...>', 'the targets to run')
    .option('--tags <expression>', 'only the scenarios that match')
    .option('--parallel <n>', 'workers for each target', parse.count);

export const runCommand = withRunFlags(new Command('run'))
  .description('run the features on several targets, and show one matrix')
  .option('--shard <i/n>', "this machine's share of the scenarios", parse.shard)
  .option('--slack', 'print the pixels that each passing rule has to spare')
  .option('--out <dir>', 'where reports go (default: reports, or reports/shard-I-of-N)')
  .action(async (flags: RunFlags & { shard?: Shard; slack?: boolean; out?: string }) => {
    const settings = loadSettings();
    const { shard, target = defaultTargets(settings) } = flags;
    const folder = flags.out ?? join(settings.outputDir, shard ? `shard-${shard.index}-of-${shard.total}` : '');
    const targets = chooseTargets(settings, target);
    // Shards may be running side by side.
    if (!shard) for (const name of target) clearFailureDrawings(failuresFolderOf(settings, name));
    const signal = interruption();
    const results = await runTargets(targets, folder, { ...flags, signal, progress });
    printResults(results, folder);
    process.exitCode = EXIT_CODES[signal.aborted ? 'undecided' : outcomeOf(results.targets)];
  });
