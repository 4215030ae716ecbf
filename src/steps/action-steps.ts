import type { ScreenHandle } from '../contexts/test-context';
import { checkedNameOfText } from '../specs/judging/page-text';
import { step, yielding, type BuiltInStep } from './language/built-in-step';
import { DURATION, IN_QUOTES, millisecondsIn, ON_CLIENT } from './language/phrase';
import { TYPING } from './language/typing';

const ARTIFACT = `(?<artifact>${IN_QUOTES})`;

export const ACTION_STEPS: readonly BuiltInStep[] = [
  step(
    ['{string} is tapped', 'the text {string} is tapped'],
    `(?:the text (?<text>${IN_QUOTES})|(?<artifact>.+)) is tapped${ON_CLIENT}`,
    (context, { client, artifact, text = '' }) =>
      context.client(client).screen.tap(artifact ?? checkedNameOfText(text)),
  ),
  step(
    '{string} is scrolled into view',
    `(?<artifact>.+) is scrolled into view${ON_CLIENT}`,
    (context, { client, artifact }) => context.client(client).screen.scrollTo(artifact!),
  ),
  ...yielding([
    step('{string} is typed into {string}', TYPING, (context, { client, artifact, text }) =>
      context.client(client).screen.type(artifact!, text!),
    ),
    step(
      'the key {string} is pressed',
      `the key (?<text>${IN_QUOTES}) is pressed${ON_CLIENT}`,
      (context, { client, text }) => context.client(client).screen.press(text!),
    ),
    step(
      'the key {string} is held for {int} ms',
      `the key (?<text>${IN_QUOTES}) is held for ${DURATION}${ON_CLIENT}`,
      (context, parts) => context.client(parts.client).screen.holdKey(parts.text!, millisecondsIn(parts)),
    ),
    step('{string} is pressed for {int} ms', `${ARTIFACT} is pressed for ${DURATION}${ON_CLIENT}`, (context, parts) =>
      context.client(parts.client).screen.longPress(parts.artifact!, millisecondsIn(parts)),
    ),
    step(
      '{string} is swiped up/down/left/right',
      `${ARTIFACT} is swiped (?<direction>up|down|left|right)${ON_CLIENT}`,
      (context, { client, artifact, direction }) =>
        context.client(client).screen.swipe(artifact!, direction as Parameters<ScreenHandle['swipe']>[1]),
    ),
    step(
      '{string} is chosen in {string}',
      `(?<option>${IN_QUOTES}) is chosen in ${ARTIFACT}${ON_CLIENT}`,
      (context, { client, artifact, option }) => context.client(client).screen.choose(artifact!, option!),
    ),
    step('{string} is hovered over', `${ARTIFACT} is hovered over${ON_CLIENT}`, (context, { client, artifact }) =>
      context.client(client).screen.hover(artifact!),
    ),
    step(
      '{string} is dragged onto {string}',
      `${ARTIFACT} is dragged onto (?<goal>${IN_QUOTES})${ON_CLIENT}`,
      (context, { client, artifact, goal }) => context.client(client).screen.drag(artifact!, goal!),
    ),
    step(
      'the next dialog is accepted/dismissed',
      `the next dialog is (?<answer>accept|dismiss)ed${ON_CLIENT}`,
      (context, { client, answer }) => context.client(client).answerNextDialog(answer as 'accept' | 'dismiss'),
    ),
    step('the newest tab is in front', `the newest tab is in front${ON_CLIENT}`, (context, { client }) =>
      context.knownClient(client).showNewestTab(),
    ),
  ]),
];
