import type { ShapeSpecification } from '../../specs/judging/specification';
import { InputError } from '../../support/errors';
import { type BuiltInStep, step } from '../language/built-in-step';
import { IN_QUOTES, ON_CLIENT, type Parts, SWEEP } from '../language/phrase';
import { assertPassed, judge } from './judge';

/** A bare name follows the word "shape", or these steps would claim half the sentences of an existing suite. */
export const SUBJECT = `(?:shape (?<bare>.+?)|(?<inQuotes>${IN_QUOTES}))(?: on client (?<clientNamedFirst>\\S+))?`;

export type Specify = (artifact: string, parts: Parts) => ShapeSpecification;

/** A step that judges the artifact that `source` names with `SUBJECT`. */
export function judgingStep(wordings: string | readonly string[], source: string, specify: Specify): BuiltInStep {
  return step(wordings, `${source}${ON_CLIENT}${SWEEP}`, async (context, parts) => {
    const artifact = parts.bare ?? parts.inQuotes;
    if (!artifact) throw new InputError('The step names no artifact.');
    assertPassed(await judge(context, parts, specify(artifact, parts)));
  });
}

/** The same, for a sentence that starts with the artifact. */
export function artifactStep(wordings: string | readonly string[], source: string, specify: Specify): BuiltInStep {
  return judgingStep(
    [wordings].flat().map((wording) => `{string} ${wording}`),
    `${SUBJECT} ${source}`,
    specify,
  );
}
