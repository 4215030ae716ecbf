import { Command } from 'commander';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { writeReports } from '../../runs/reports/write-reports';
import { mergeResults } from '../../runs/results/merge';
import { EXIT_CODES, outcomeOf } from '../../runs/results/results';
import { printResults } from '../print-results';
import { expandWildcards } from '../wildcards';

function resultsFileAt(path: string): string {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? join(path, 'results.json') : path;
}

export const mergeCommand = new Command('merge')
  .description('join the results of all shards into one set of reports')
  .argument('<results...>', "each shard's results.json, or its folder")
  .option('--out <dir>', 'where reports go', 'reports')
  .action((paths: string[], { out }: { out: string }) => {
    const results = mergeResults(expandWildcards(paths).map(resultsFileAt));
    writeReports(results, out);
    printResults(results, out);
    process.exitCode = EXIT_CODES[outcomeOf(results.targets)];
  });
