import { passwordIn } from '../../steps/language/typing';
import { NOTE_MEDIA_TYPE } from '../../steps/support/notes';
import { keepPassword, redact } from '../../support/secrets';
import { describeWarning } from '../../specs/drawing/drawing';
import { inFileOrder } from '../results/matrix';
import { isBad, type Scenario, type ScenarioResult, type TargetResult } from '../results/results';
import type { StepObservation } from '../update/step-observation';
import { explanationOf, notesOf, resultOf, withPictureOnDisk, type Attempt } from './attempt';
import { Features } from './features';
import type { Envelope, Message } from './messages';

const freshAttempt = (testCase: Message<'testCase'>, earlier?: Attempt): Attempt => ({
  testCase,
  earlier,
  outcomes: new Map(),
  attachments: [],
  finished: false,
});

function keepPasswordsIn({ pickle, attachment }: Envelope): void {
  const inSteps = pickle?.steps.map(({ text }) => passwordIn(text)) ?? [];
  const typed = attachment ? notesOf({ attachments: [attachment] }).map(({ password }) => password) : [];
  for (const password of [...inSteps, ...typed]) if (password) keepPassword(password);
}

/** Turns one target's messages into its result. Cucumber's own verdict counts against a run, never for it. */
export class Collector {
  readonly features = new Features();
  /** The latest attempt at each planned scenario, so that one that never ran is still there to count. */
  private readonly planned = new Map<string, Attempt>();
  private readonly running = new Map<string | undefined, Attempt>();
  private readonly problems: string[] = [];
  private ending?: Message<'testRunFinished'>;

  /** Plain Cucumber gives no `onScenario`: it reports each scenario itself, pictures and all. */
  constructor(private readonly onScenario?: (result: ScenarioResult) => void) {}

  read(envelope: Envelope): void {
    const { testCase, testCaseStarted, testStepFinished, attachment, testCaseFinished, testRunHookFinished } = envelope;
    keepPasswordsIn(envelope);
    this.features.read(envelope);
    this.ending ??= envelope.testRunFinished;
    if (testCase) this.planned.set(testCase.id, freshAttempt(testCase));
    if (testCaseStarted) {
      const latest = this.planned.get(testCaseStarted.testCaseId)!;
      const attempt = freshAttempt(latest.testCase, latest.finished ? latest : undefined);
      this.planned.set(testCaseStarted.testCaseId, attempt);
      this.running.set(testCaseStarted.id, attempt);
    }
    if (testStepFinished) {
      this.running
        .get(testStepFinished.testCaseStartedId)
        ?.outcomes.set(testStepFinished.testStepId, testStepFinished.testStepResult);
    }
    if (attachment) {
      const kept = this.onScenario ? withPictureOnDisk(attachment) : attachment;
      if (kept.mediaType === NOTE_MEDIA_TYPE) this.running.get(kept.testCaseStartedId)?.attachments.push(kept);
    }
    if (testCaseFinished) {
      const attempt = this.running.get(testCaseFinished.testCaseStartedId)!;
      attempt.finished = true;
      if (!testCaseFinished.willBeRetried) this.onScenario?.(resultOf(attempt, this.features));
    }
    if ((testRunHookFinished?.result.status as string) === 'FAILED') {
      this.addProblem(`A BeforeAll or AfterAll hook failed: ${explanationOf(testRunHookFinished!.result, '')}`);
    }
  }

  addProblem(problem: string): void {
    this.problems.push(redact(problem));
  }

  /** Only a scenario that passed is proof. */
  hasSlotAnswered(): boolean {
    return [...this.planned.values()].some(
      (attempt) =>
        notesOf(attempt).some((note) => note.slotAnswered) && resultOf(attempt, this.features).status === 'passed',
    );
  }

  /** Of each scenario's last attempt, in file order. */
  observations(target: string): StepObservation[] {
    const all = [...this.planned.values()].flatMap(({ testCase, attachments }) => {
      const scenario = this.features.scenarioOf(this.features.pickles.get(testCase.pickleId)!);
      const stepIds = testCase.testSteps.filter(({ pickleStepId }) => pickleStepId).map(({ id }) => id);
      return attachments.flatMap((attachment) => {
        const observation = notesOf({ attachments: [attachment] })[0]?.observation;
        return observation
          ? { ...observation, target, scenario, step: stepIds.indexOf(attachment.testStepId ?? '') }
          : [];
      });
    });
    return all.sort((a, b) => inFileOrder(a.scenario, b.scenario));
  }

  unselected(): Scenario[] {
    const selected = new Set([...this.planned.values()].map(({ testCase }) => testCase.pickleId));
    const others = [...this.features.pickles.values()].filter(({ id }) => !selected.has(id));
    return others.map((pickle) => this.features.scenarioOf(pickle));
  }

  result(name: string, layers: readonly string[] = [], tags = ''): TargetResult {
    const scenarios = [...this.planned.values()].map((attempt) => resultOf(attempt, this.features)).sort(inFileOrder);
    const problems = [...new Set([...this.features.parseErrors.map(describeWarning), ...this.problems])];
    if (problems.length === 0 && !this.ending) problems.push('The run ended before Cucumber had finished.');
    if (problems.length === 0 && !this.ending?.success && !scenarios.some(isBad)) {
      problems.push('Cucumber reports a failure outside any scenario, such as a worker that died.');
    }
    const noted = [...this.running.values()].flatMap(notesOf).flatMap((note) => note.warning ?? []);
    const warnings = [...this.features.mistakes.map(describeWarning), ...new Set(noted.map(redact))];
    return { name, layers, suite: this.features.digest(tags), scenarios, problems, warnings };
  }
}
