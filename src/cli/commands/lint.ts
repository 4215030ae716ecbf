import { Command } from 'commander';
import { loadSettingsIfAny } from '../../contexts/config/load-config';
import { lint, type LintReport } from '../../runs/lint/lint';
import { EXIT_CODES, type Outcome } from '../../runs/results/results';
import { describeWarning } from '../../specs/drawing/drawing';
import { counted } from '../../support/text';
import { complain, say, sayJson } from '../output';
import { expandWildcards } from '../wildcards';

function outcomeOf({ problems, refusals }: LintReport): Outcome {
  if (refusals.length > 0) return 'undecided';
  return problems.length > 0 ? 'failed' : 'passed';
}

export const lintCommand = new Command('lint')
  .description('find mistakes in drawings and features, with no browser or app')
  .argument('[spec...]', 'SVG files (default: all in the specs folder)')
  .option('--json', 'print JSON')
  .action(async (specs: string[], { json }: { json?: boolean }) => {
    const report = await lint(expandWildcards(specs), loadSettingsIfAny());
    const { checked, problems, refusals, warnings } = report;
    const outcome = outcomeOf(report);
    process.exitCode = EXIT_CODES[outcome];
    refusals.map(describeWarning).forEach(complain);
    for (const warning of warnings) complain(`Warning: ${warning}`);
    if (json) return sayJson({ problems: [...refusals, ...problems], warnings });
    problems.map(describeWarning).forEach(say);
    if (outcome === 'passed') say(`No problems in ${counted(checked, 'drawing')}`);
  });
