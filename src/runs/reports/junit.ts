import { lines, tag, type Markup } from '../../specs/pictures/markup';
import { countsOf, problemsOf, type Results, type ScenarioResult, type TargetResult } from '../results/results';
import { statusWord } from './wording';

const ELEMENTS = {
  passed: undefined,
  failed: 'failure',
  undecided: 'error',
  'not-applicable': 'skipped',
  skipped: 'skipped',
};

const detail = (element: string, message: string): Markup => tag(element, { message: message.split('\n')[0] }, message);

function testCase(
  target: string,
  { feature, name, uri, line, status, message, durationMs, steps }: ScenarioResult,
): Markup {
  const element = ELEMENTS[status];
  const log = steps.map((step) => `${step.text} ... ${statusWord(step)}`).join('\n');
  const attributes = { classname: `${target}.${feature}`, name, file: uri, line, time: durationMs / 1000 };
  return tag('testcase', attributes, element && detail(element, message), tag('system-out', {}, log));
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
  const { name, scenarios } = target;
  const problems = problemsOf(target).map((problem) =>
    tag('testcase', { classname: name, name: 'The run itself' }, detail('error', problem)),
  );
  return tag(
    'testsuite',
    { name, ...totalsOf([target]) },
    lines([...scenarios.map((each) => testCase(name, each)), ...problems]),
  );
}

export function junitReport({ targets }: Results): string {
  const suites = tag('testsuites', { name: 'multibound', ...totalsOf(targets) }, lines(targets.map(testSuite)));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${suites.text}\n`;
}
