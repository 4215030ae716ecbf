import { printable } from '../../support/printable';
import type { DrawingUpdate, FailedAttempt, Results, Scenario, TargetResult } from './results';

function printableAttempt<Attempt extends FailedAttempt>(attempt: Attempt): Attempt {
  return {
    ...attempt,
    message: printable(attempt.message),
    brief: attempt.brief && printable(attempt.brief),
    causes: attempt.causes?.map(printable),
    steps: attempt.steps.map((step) => ({ ...step, text: printable(step.text) })),
  };
}

function printableNames<Named extends Scenario>(scenario: Named): Named {
  return { ...scenario, feature: printable(scenario.feature), name: printable(scenario.name) };
}

function printableTarget(target: TargetResult): TargetResult {
  return {
    ...target,
    scenarios: target.scenarios.map((scenario) => ({
      ...printableNames(printableAttempt(scenario)),
      earlierFailures: scenario.earlierFailures?.map(printableAttempt),
    })),
    unselected: target.unselected?.map(printableNames),
    problems: target.problems.map(printable),
    warnings: target.warnings.map(printable),
  };
}

function printableUpdate(update: DrawingUpdate): DrawingUpdate {
  const { summary, causes, changes } = update;
  return { ...update, summary: printable(summary), causes: causes.map(printable), changes: changes.map(printable) };
}

/** At the end of a run, since a later target may be the first to learn that some text is a password. */
export function printableResults(results: Results): Results {
  return { ...results, targets: results.targets.map(printableTarget), updates: results.updates?.map(printableUpdate) };
}
