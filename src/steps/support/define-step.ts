import { defineStep as defineCucumberStep, type DataTable } from '@cucumber/cucumber';
import { assert } from 'chai';
import type { MultiboundWorld, TestContext, Verdict } from '../../contexts/test-context';
import type { ShapeSpecification } from '../../specs/judging/specification';
import type { Parts, Phrase } from '../language/phrase';

/** Every wait in these steps has its own deadline and reports the real failure. Cucumber's would only hide it. */
const NO_TIMEOUT = { timeout: -1 };

export function defineStep(wording: Phrase, run: (context: TestContext, parts: Parts) => unknown): void {
  defineCucumberStep(wording.pattern, NO_TIMEOUT, function (this: MultiboundWorld, text: string) {
    return run(this.testContext, wording.partsOf(text)!);
  });
}

export function defineTableStep(
  wording: Phrase,
  run: (context: TestContext, parts: Parts, table?: string[][]) => unknown,
): void {
  defineCucumberStep(
    wording.pattern,
    NO_TIMEOUT,
    function (this: MultiboundWorld, text: string, table: Partial<DataTable>) {
      // Where the table is missing, Cucumber passes a callback or a doc string.
      return run(this.testContext, wording.partsOf(text)!, table.raw?.());
    },
  );
}

/** Judges on the client, and over the widths, that the step's text names. */
export function judge(
  context: TestContext,
  { client, clientNamedFirst, from, to, step }: Parts,
  specification: ShapeSpecification,
): Promise<Verdict> {
  const { screen } = context.knownClient(client ?? clientNamedFirst);
  return from
    ? screen.sweep(specification, { from: Number(from), to: Number(to), step: Number(step ?? 1) })
    : screen.check(specification);
}

export function assertPassed({ passed, message }: Verdict): void {
  try {
    assert(passed, message);
  } catch (error) {
    // The fault is in the app, so a trace through the harness is noise.
    throw Object.assign(error as Error, { stack: `AssertionError: ${message}` });
  }
}
