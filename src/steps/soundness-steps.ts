import { isSound, textFits } from '../specs/judging/soundness';
import { step, yielding, type BuiltInStep } from './language/built-in-step';
import { EXCEPT, exceptionsIn, ON_CLIENT, SWEEP } from './language/phrase';
import { judgingStep, SUBJECT } from './support/artifact-step';
import { assertPassed, judge } from './support/judge';

export const SOUNDNESS_STEPS: readonly BuiltInStep[] = yielding([
  judgingStep('the text of {string} fits', `the text of ${SUBJECT} fits`, textFits),
  step(
    ['the layout is sound', 'the layout is sound except for {string}'],
    `the layout is sound(?: on client (?<clientNamedFirst>\\S+)(?= except))?${EXCEPT}${ON_CLIENT}${SWEEP}`,
    async (context, parts) => assertPassed(await judge(context, parts, isSound(exceptionsIn(parts)))),
  ),
]);
