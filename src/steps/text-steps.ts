import { textIsNotShown, textIsShown } from '../specs/judging/page-text';
import { step, yielding, type BuiltInStep } from './language/built-in-step';
import { IN_QUOTES, ON_CLIENT, SWEEP } from './language/phrase';
import { assertPassed, judge } from './support/judge';

const THE_TEXT = `the text (?<text>${IN_QUOTES})`;

export const TEXT_STEPS: readonly BuiltInStep[] = yielding([
  step(
    ['the text {string} is shown', 'the text {string} is not shown'],
    `${THE_TEXT} is (?<not>not )?shown${ON_CLIENT}${SWEEP}`,
    async (context, parts) =>
      assertPassed(await judge(context, parts, (parts.not ? textIsNotShown : textIsShown)(parts.text ?? ''))),
  ),
  step('the names are listed', `the names are listed${ON_CLIENT}`, (context, { client }) =>
    context.client(client).screen.listNames(),
  ),
]);
