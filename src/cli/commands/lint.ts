import { Command } from 'commander';
import { loadSettingsIfAny } from '../../contexts/config/load-config';
import { lint } from '../../runs/lint/lint';
import { EXIT_CODES } from '../../runs/results/results';
import { describeWarning } from '../../specs/drawing/drawing';
import { counted } from '../../support/text';
import { complain, say, sayJson } from '../output';
import { expandWildcards } from '../wildcards';

export const lintCommand = new Command('lint')
  .description('find mistakes in drawings and features, with no browser or app')
  .argument('[spec...]', 'SVG files (default: all in the specs folder)')
  .option('--json', 'print JSON')
  .action(async (specs: string[], { json }: { json?: boolean }) => {
    const { checked, problems, refusals } = await lint(expandWildcards(specs), loadSettingsIfAny());
    process.exitCode = EXIT_CODES[refusals.length > 0 ? 'undecided' : problems.length > 0 ? 'failed' : 'passed'];
    refusals.map(describeWarning).forEach(complain);
    if (json) return sayJson({ problems: [...refusals, ...problems] });
    problems.map(describeWarning).forEach(say);
    if (process.exitCode === 0) say(`No problems in ${counted(checked, 'drawing')}`);
  });
