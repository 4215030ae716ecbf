import {
  containsText,
  doesNotContainText,
  hasCheckState,
  hasEnabledState,
  hasFocus,
  hasText,
} from '../specs/judging/content';
import { type BuiltInStep, step, yielding } from './language/built-in-step';
import { IN_QUOTES, ON_CLIENT } from './language/phrase';
import { artifactStep } from './support/artifact-step';
import { assertPassed } from './support/judge';

const TEXT = `(?<text>${IN_QUOTES})`;

export const CONTENT_STEPS: readonly BuiltInStep[] = yielding([
  artifactStep('has the text {string}', `has the text ${TEXT}`, (artifact, { text }) => hasText(artifact, text!)),
  artifactStep('contains the text {string}', `contains the text ${TEXT}`, (artifact, { text }) =>
    containsText(artifact, text!),
  ),
  artifactStep('does not contain the text {string}', `does not contain the text ${TEXT}`, (artifact, { text }) =>
    doesNotContainText(artifact, text!),
  ),
  artifactStep('has the focus', 'has the focus', (artifact) => hasFocus(artifact)),
  artifactStep(['is checked', 'is not checked'], 'is (?<not>not )?checked', (artifact, { not }) =>
    hasCheckState(artifact, not ? 'not checked' : 'checked'),
  ),
  artifactStep('is enabled/disabled', 'is (?<state>enabled|disabled)', (artifact, { state }) =>
    hasEnabledState(artifact, state as 'enabled' | 'disabled'),
  ),
  step(
    'the page is at {string}',
    String.raw`the page is at (?<path>${IN_QUOTES}|/\S*)${ON_CLIENT}`,
    async (context, { client, path }) => assertPassed(await context.knownClient(client).checkLocation(path!)),
  ),
]);
