import { countsOf, outcomeOf, problemsOf, type Results, type ScenarioResult, type Status } from '../results/results';

const WORDS: Record<Status, string> = {
  passed: 'passed',
  failed: 'failed',
  undecided: 'undecided',
  'not-applicable': 'not applicable',
  skipped: 'skipped',
};

export const statusWord = (cell: { status: Status } | undefined): string => (cell ? WORDS[cell.status] : 'not run');

export const placeOf = ({ uri, line }: Pick<ScenarioResult, 'uri' | 'line'>): string => `${uri}:${line}`;

export function summaryOf({ targets, shard }: Results): string {
  const counts = Object.entries(countsOf(targets)).filter(
    ([status, count]) => count > 0 || /passed|failed/.test(status),
  );
  const verdict = { passed: 'Passed', failed: 'Failed', undecided: 'Could not decide' }[outcomeOf(targets)];
  const scope = shard ? ` (shard ${shard.index}/${shard.total})` : '';
  return `${verdict}${scope}: ${counts.map(([status, count]) => `${count} ${WORDS[status as Status]}`).join(', ')}`;
}

export const allProblems = ({ targets }: Results): string[] =>
  targets.flatMap((target) => problemsOf(target).map((problem) => `${target.name}: ${problem}`));

export const allWarnings = ({ targets }: Results): string[] => [
  ...new Set(targets.flatMap(({ warnings }) => warnings)),
];
