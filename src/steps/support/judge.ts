import { assert } from 'chai';
import type { TestContext, Verdict } from '../../contexts/test-context';
import type { ShapeSpecification } from '../../specs/judging/specification';
import type { DrawingCheck } from '../../specs/updating/drawing-check';
import type { Parts } from '../language/phrase';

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

/** Under `run --update`, the verdict on drawings as they are going to be. A sweep is judged as in any other run. */
export async function judgeUpdating(
  context: TestContext,
  { client, clientNamedFirst, from }: Parts,
  checks: readonly DrawingCheck[],
): Promise<Verdict | undefined> {
  if (from) return undefined;
  return context.knownClient(client ?? clientNamedFirst).screen.checkUpdating(checks);
}

export function assertPassed({ passed, message }: Verdict): void {
  try {
    assert(passed, message);
  } catch (error) {
    // The fault is in the app, so a trace through the harness is noise.
    throw Object.assign(error as Error, { stack: `AssertionError: ${message}` });
  }
}
