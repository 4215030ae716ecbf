import { Command } from 'commander';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { writeReports } from '../../runs/reports/write-reports';
import { mergeResults } from '../../runs/results/merge';
import { EXIT_CODES, outcomeOf } from '../../runs/results/results';
import { printResults } from '../print-results';
import { expandWildcards } from '../wildcards';

export const mergeCommand = new Command('merge')
  .description('join the results of all shards into one set of reports')
  .argument('<results...>', "each shard's results.json, or its folder")
  .option('--out <dir>', 'where reports go', 'reports')
  .action((paths: string[], { out }: { out: string }) => {
    const files = expandWildcards(paths).map((path) =>
      statSync(path, { throwIfNoEntry: false })?.isDirectory() ? join(path, 'results.json') : path,
    );
    const results = mergeResults(files);
    writeReports(results, out);
    printResults(results, out);
    process.exitCode = EXIT_CODES[outcomeOf(results.targets)];
  });
