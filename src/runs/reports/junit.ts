import { lines, tag, type Markup } from '../../svg/markup';
import { countsOf, problemsOf, type Results, type ScenarioResult, type TargetResult } from '../results/results';
import { statusWord } from './summaries';

const ELEMENTS = {
  passed: undefined,
  failed: 'failure',
  undecided: 'error',
  'not-applicable': 'skipped',
  skipped: 'skipped',
};

export const detail = (element: string, message: string): Markup =>
  tag(element, { message: message.split('\n')[0] }, message);

function testCase(target: string, result: ScenarioResult): Markup {
  const { feature, uri, line, status, message, durationMs, steps, namesake, earlierFailures = [] } = result;
  // CI servers merge the cases that share a name, and show one result for all of them.
  const name = namesake ? `${result.name} #${namesake}` : result.name;
  // Maven Surefire's elements for retries.
  const retries = earlierFailures.map((each) =>
    detail(status === 'passed' ? 'flakyFailure' : 'rerunFailure', each.message),
  );
  const element = ELEMENTS[status];
  const log = [...steps.map((step) => `${step.text} ... ${statusWord(step)}`), `Result: ${statusWord(result)}`].join(
    '\n',
  );
  const attributes = { classname: `${target}.${feature}`, name, file: uri, line, time: durationMs / 1000 };
  return tag('testcase', attributes, element && detail(element, message), retries, tag('system-out', {}, log));
}

function totalsOf(targets: readonly TargetResult[]): Record<string, number> {
  const counts = countsOf(targets);
  const problems = targets.flatMap(problemsOf).length;
  return {
    tests: Object.values(counts).reduce((sum, count) => sum + count, problems),
    failures: counts.failed,
    errors: counts.undecided + problems,
    skipped: counts.skipped + counts['not-applicable'],
  };
}

/** A problem outside any scenario becomes a test in error, or a CI page would show the target as green. */
function testSuite(target: TargetResult): Markup {
  const { name, scenarios, warnings } = target;
  const problems = problemsOf(target).map((problem) =>
    tag('testcase', { classname: name, name: 'The run itself' }, detail('error', problem)),
  );
  const log = warnings.length > 0 && tag('system-err', {}, warnings.map((each) => `Warning: ${each}`).join('\n'));
  return tag(
    'testsuite',
    { name, ...totalsOf([target]) },
    lines([...scenarios.map((each) => testCase(name, each)), ...problems, log]),
  );
}

export function junitFile(totals: Record<string, number>, suites: readonly Markup[]): string {
  const root = tag('testsuites', { name: 'multibound', ...totals }, lines(suites));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root.text}\n`;
}

export const junitReport = ({ targets }: Results): string => junitFile(totalsOf(targets), targets.map(testSuite));
