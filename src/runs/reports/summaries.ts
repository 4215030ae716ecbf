import { indented } from '../../support/text';
import {
  countsOf,
  isBad,
  isFlaky,
  outcomeOf,
  problemsOf,
  type FailedAttempt,
  type Results,
  type ScenarioResult,
  type Status,
} from '../results/results';

const WORDS: Record<Status, string> = {
  passed: 'passed',
  failed: 'failed',
  undecided: 'undecided',
  'not-applicable': 'not applicable',
  skipped: 'skipped',
};

type Cell = Pick<ScenarioResult, 'status' | 'earlierFailures' | 'clientUnused'>;

export function statusWord(cell: Cell | undefined): string {
  if (!cell) return 'not run';
  const word = isFlaky(cell) ? 'flaky' : WORDS[cell.status];
  return cell.clientUnused ? `${word} (no client)` : word;
}

/** The step that went wrong, and its message in brief. */
export const describeAttempt = ({ steps, message, brief = message }: FailedAttempt): string =>
  [steps.find(isBad)?.text, indented(brief)].filter(Boolean).join('\n');

export function summaryOf({ targets, shard }: Results): string {
  const counts = Object.entries(countsOf(targets)).filter(
    ([status, count]) => count > 0 || /passed|failed/.test(status),
  );
  const verdict = { passed: 'Passed', failed: 'Failed', undecided: 'Could not decide' }[outcomeOf(targets)];
  const scope = shard ? ` (shard ${shard.index}/${shard.total})` : '';
  const parts = counts.map(([status, count]) => `${count} ${WORDS[status as Status]}`);
  const flaky = targets.flatMap(({ scenarios }) => scenarios).filter(isFlaky).length;
  if (flaky > 0) parts[0] += ` (${flaky} flaky)`;
  return `${verdict}${scope}: ${parts.join(', ')}`;
}

export const allProblems = ({ targets }: Results): string[] =>
  targets.flatMap((target) => problemsOf(target).map((problem) => `${target.name}: ${problem}`));

export const allWarnings = ({ targets }: Results): string[] => [
  ...new Set(targets.flatMap(({ warnings }) => warnings)),
];
