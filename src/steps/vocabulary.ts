import { ACTION_STEPS } from './action-steps';
import { BROWSER_STEPS } from './browser-steps';
import { CLIENT_STEPS } from './client-steps';
import { CONTENT_STEPS } from './content-steps';
import { DRAWING_STEPS } from './drawing-steps';
import type { BuiltInStep } from './language/built-in-step';
import { RELATION_STEPS } from './relation-steps';
import { SOUNDNESS_STEPS } from './soundness-steps';
import { TEXT_STEPS } from './text-steps';
import { TIME_STEPS } from './time-steps';

/** Every built-in step, under the heading that `multibound steps` gives it. */
export const VOCABULARY: Readonly<Record<string, readonly BuiltInStep[]>> = {
  'Setting up a client': CLIENT_STEPS,
  Acting: ACTION_STEPS,
  'In a browser': BROWSER_STEPS,
  Time: TIME_STEPS,
  Reading: [...CONTENT_STEPS, ...TEXT_STEPS],
  'Places and sizes': RELATION_STEPS,
  'Faults that need no drawing': SOUNDNESS_STEPS,
  Drawings: DRAWING_STEPS,
};
