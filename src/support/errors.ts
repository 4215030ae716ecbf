/** An error whose message says all there is to say. A stack trace would only bury it. */
abstract class ExplainedError extends Error {
  constructor(message: string) {
    super(message);
    this.name = new.target.name;
    this.stack = `${this.name}: ${message}`;
  }
}

/** The app under test is wrong. Exit code 1. */
export class AppError extends ExplainedError {}

/** A drawing, feature, config or argument is wrong, so nothing can be decided. Exit code 2. */
export class InputError extends ExplainedError {}

/** A server, browser or disk let us down, so nothing can be decided. Exit code 2. */
export class EnvironmentError extends ExplainedError {}

/** Goes by name, because that is all that survives in Cucumber's messages. */
export function leavesUndecided(errorName: string | undefined): boolean {
  return errorName === InputError.name || errorName === EnvironmentError.name;
}

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const message = error instanceof AggregateError && !error.message ? messageOf(error.errors[0]) : error.message;
  return error.cause === undefined ? message : `${message}: ${messageOf(error.cause)}`;
}

export const missingCapability = (capability: string, who = 'This target'): InputError =>
  new InputError(
    `${who} lacks the capability "${capability}". Tag the scenario @needs:${capability} to leave it out here.`,
  );
