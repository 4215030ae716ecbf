import { join } from 'node:path';
import { failuresText, matrixText } from '../runs/reports/text';
import { allProblems, allWarnings, statusWord, summaryOf } from '../runs/reports/summaries';
import { updatesText } from '../runs/reports/updates-text';
import { HTML_REPORT } from '../runs/reports/write-reports';
import type { Results } from '../runs/results/results';
import type { Progress } from '../runs/run-target';
import { shownPath } from '../support/files/find-file';
import { describeSlack } from '../specs/judging/describe';
import { complain, say } from './output';

export const progress: Progress = {
  onScenario: (target, result) => say(`${statusWord(result).padEnd(14)} ${target}: ${result.name}`),
  onOutput: complain,
};

export function printResults(results: Results, folder: string): void {
  const slack = results.targets.flatMap(({ scenarios }) => scenarios.flatMap((scenario) => scenario.slack));
  const parts = [
    slack.length > 0 && describeSlack(slack),
    failuresText(results),
    matrixText(results),
    results.updates && updatesText(results.updates),
  ];
  say(`\n${parts.filter(Boolean).join('\n\n')}\n`);
  for (const warning of allWarnings(results)) complain(`Warning: ${warning}`);
  for (const problem of allProblems(results)) complain(problem);
  say(`${summaryOf(results)}\nReport: ${shownPath(join(folder, HTML_REPORT))}`);
}
