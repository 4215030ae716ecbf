import { step, yielding, type BuiltInStep } from './language/built-in-step';
import { DURATION, IN_QUOTES, millisecondsIn, ON_CLIENT } from './language/phrase';

export const TIME_STEPS: readonly BuiltInStep[] = yielding([
  step('the time is {string}', `the time is (?<time>${IN_QUOTES})${ON_CLIENT}`, (context, { client, time }) =>
    context.client(client).setTime(time!),
  ),
  step('time is paused', `time is paused${ON_CLIENT}`, (context, { client }) => context.client(client).pauseTime()),
  step('time runs', `time runs${ON_CLIENT}`, (context, { client }) => context.client(client).resumeTime()),
  step(['{int} ms pass', '{int} seconds/minutes/hours pass'], `${DURATION} pass(?:es)?${ON_CLIENT}`, (context, parts) =>
    context.client(parts.client).advanceTime(millisecondsIn(parts)),
  ),
]);

export const controlsTime = (stepText: string): boolean => TIME_STEPS.some(({ phrase }) => phrase.partsOf(stepText));
