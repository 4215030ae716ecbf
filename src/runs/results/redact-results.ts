import { redact } from '../../support/secrets';
import type { FailedAttempt, TargetResult } from './results';

function redactedAttempt<Attempt extends FailedAttempt>(attempt: Attempt): Attempt {
  return {
    ...attempt,
    message: redact(attempt.message),
    brief: attempt.brief && redact(attempt.brief),
    causes: attempt.causes?.map(redact),
    steps: attempt.steps.map((step) => ({ ...step, text: redact(step.text) })),
  };
}

/** Once more at the end of a run, since a later target may be the first to learn that some text is a password. */
export function redactedResult(target: TargetResult): TargetResult {
  const scenarios = target.scenarios.map((scenario) => ({
    ...redactedAttempt(scenario),
    name: redact(scenario.name),
    earlierFailures: scenario.earlierFailures?.map(redactedAttempt),
  }));
  return { ...target, scenarios, warnings: target.warnings.map(redact), problems: target.problems.map(redact) };
}
