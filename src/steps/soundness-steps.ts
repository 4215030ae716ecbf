import { isSound, textFits } from '../specs/judging/soundness';
import { type BuiltInStep, step, yielding } from './language/built-in-step';
import { IN_QUOTES, ON_CLIENT, SWEEP, unquoted } from './language/phrase';
import { judgingStep, SUBJECT } from './support/artifact-step';
import { assertPassed, judge } from './support/judge';

// The word "for" is part of the group, so that the quotes of its first and last names are not taken for a pair.
const EXCEPT = `(?: except (?<except>for ${IN_QUOTES}(?:(?:,|,? and) ${IN_QUOTES})*))?`;

const namesIn = (list = ''): string[] => (list.match(new RegExp(IN_QUOTES, 'g')) ?? []).map(unquoted);

export const SOUNDNESS_STEPS: readonly BuiltInStep[] = yielding([
  judgingStep('the text of {string} fits', `the text of ${SUBJECT} fits`, textFits),
  step(
    ['the layout is sound', 'the layout is sound except for {string}'],
    `the layout is sound(?: on client (?<clientNamedFirst>\\S+)(?= except))?${EXCEPT}${ON_CLIENT}${SWEEP}`,
    async (context, parts) => assertPassed(await judge(context, parts, isSound(namesIn(parts.except)))),
  ),
]);
