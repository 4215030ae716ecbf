import type { Slack } from '../../specs/judging/describe';

export const FORMAT_VERSION = 1;

/** `undecided` is neither a pass nor the app's fault: bad input, a broken environment, or nothing ran. */
export type Outcome = 'passed' | 'failed' | 'undecided';
export type Status = Outcome | 'not-applicable' | 'skipped';

export const EXIT_CODES: Record<Outcome, number> = { passed: 0, failed: 1, undecided: 2 };

export interface StepResult {
  readonly text: string;
  readonly status: Status;
}

/** During a run it has only a `file`. The reports hold its content in place of that, while their budget lasts. */
export interface Picture {
  /** Where the run wrote it, as messages give it. */
  readonly path: string;
  /** In the reports, a path from their folder, with `/` between names. */
  readonly file?: string;
  readonly svg?: string;
  /** In Base64. */
  readonly png?: string;
}

export interface ScenarioResult {
  readonly feature: string;
  readonly name: string;
  readonly uri: string;
  readonly line: number;
  readonly status: Status;
  readonly durationMs: number;
  readonly steps: readonly StepResult[];
  readonly message: string;
  /** Where `message` lists many broken rules: the same with only the first few causes, as the terminal shows it. */
  readonly brief?: string;
  /** With `brief`: a line for every cause. */
  readonly causes?: readonly string[];
  readonly drawings: readonly Picture[];
  /** Of each screen, when a step failed. */
  readonly screenshots?: readonly Picture[];
  /** The paths of Playwright traces, under `--trace`. */
  readonly traces?: readonly string[];
  readonly slack: readonly Slack[];
  /** The attempts that Cucumber's `retry` threw away. A pass with any is flaky. */
  readonly earlierFailures?: readonly FailedAttempt[];
  /** The target has a client, and the scenario never opened it. */
  readonly clientUnused?: boolean;
  /** Counts from 1 among the scenarios that share its feature and name, such as the rows of an outline. */
  readonly namesake?: number;
}

export type FailedAttempt = Pick<
  ScenarioResult,
  'steps' | 'message' | 'brief' | 'causes' | 'drawings' | 'screenshots' | 'traces'
>;

/** Which scenario it is, whatever became of it. */
export type Scenario = Pick<ScenarioResult, 'feature' | 'name' | 'uri' | 'line'>;

export interface TargetResult {
  readonly name: string;
  readonly layers: readonly string[];
  /** A digest of the features and tags, the same in every shard of a run. */
  readonly suite: string;
  readonly scenarios: readonly ScenarioResult[];
  /** Under the gate: those that tags or names left out. */
  readonly unselected?: readonly Scenario[];
  /** What went wrong outside any scenario. */
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

export interface Shard {
  readonly index: number;
  readonly total: number;
}

/** What `run --update` did about one drawing. */
export interface DrawingUpdate {
  readonly path: string;
  readonly outcome: 'recorded' | 'rewritten' | 'refused';
  /** One line: how much changed, or why nothing did. */
  readonly summary: string;
  /** What had changed on screen, or what a recording left out. */
  readonly causes: readonly string[];
  /** A line for each rule that moved, or each artifact that was recorded. */
  readonly changes: readonly string[];
  /** The file's content, for the HTML report only. */
  readonly before?: Uint8Array;
  readonly after?: Uint8Array;
}

export interface Results {
  readonly formatVersion: typeof FORMAT_VERSION;
  readonly shard?: Shard;
  readonly targets: readonly TargetResult[];
  /** Only under `run --update`. */
  readonly updates?: readonly DrawingUpdate[];
}

/** It also tells a scenario from all others. */
export const placeOf = ({ uri, line }: Pick<Scenario, 'uri' | 'line'>): string => `${uri}:${line}`;

export const isBad = ({ status }: { status: Status }): boolean => status === 'failed' || status === 'undecided';

export const isFlaky = ({ status, earlierFailures }: Pick<ScenarioResult, 'status' | 'earlierFailures'>): boolean =>
  status === 'passed' && !!earlierFailures?.length;

export function countsOf(targets: readonly TargetResult[]): Record<Status, number> {
  const counts = { passed: 0, failed: 0, undecided: 0, 'not-applicable': 0, skipped: 0 };
  for (const { status } of targets.flatMap(({ scenarios }) => scenarios)) counts[status]++;
  return counts;
}

/** A target on which nothing passed has proved nothing. */
export function problemsOf(target: TargetResult): readonly string[] {
  const { scenarios, problems } = target;
  if (problems.length > 0 || scenarios.some((each) => each.status === 'passed' || isBad(each))) return problems;
  const why = scenarios.length
    ? 'every scenario was skipped or not applicable'
    : 'none was selected. Check the tags and paths';
  return [`No scenario passed: ${why}.`];
}

export function outcomeOf(targets: readonly TargetResult[]): Outcome {
  const { failed, undecided, passed } = countsOf(targets);
  if (failed > 0) return 'failed';
  const hasProblems = targets.some((target) => problemsOf(target).length > 0);
  return undecided > 0 || passed === 0 || hasProblems ? 'undecided' : 'passed';
}
