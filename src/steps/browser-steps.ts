import { step, yielding, type BuiltInStep } from './language/built-in-step';
import { IN_QUOTES, NUMBER, ON_CLIENT } from './language/phrase';
import { assertPassed } from './support/judge';

const ARTIFACT = `(?<artifact>${IN_QUOTES})`;

export const BROWSER_STEPS: readonly BuiltInStep[] = yielding([
  step('{string} is typed', `(?<text>${IN_QUOTES}) is typed${ON_CLIENT}`, (context, { client, text }) =>
    context.client(client).screen.typeAtFocus(text!),
  ),
  step('{string} is double-tapped', `${ARTIFACT} is double-tapped${ON_CLIENT}`, (context, { client, artifact }) =>
    context.client(client).screen.doubleTap(artifact!),
  ),
  step('{string} is right-clicked', `${ARTIFACT} is right-clicked${ON_CLIENT}`, (context, { client, artifact }) =>
    context.client(client).screen.rightClick(artifact!),
  ),
  step(
    '{string} is set to {float}',
    `${ARTIFACT} is set to (?<value>-?${NUMBER})${ON_CLIENT}`,
    (context, { client, artifact, value }) => context.client(client).screen.setSlider(artifact!, Number(value)),
  ),
  step(
    '{string} is attached to {string}',
    `(?<file>${IN_QUOTES}) is attached to ${ARTIFACT}${ON_CLIENT}`,
    (context, { client, artifact, file }) => context.client(client).screen.attach(artifact!, file!),
  ),
  step(
    '{string} is downloaded',
    `(?<file>${IN_QUOTES}) is downloaded${ON_CLIENT}`,
    async (context, { client, file }) => void (await context.knownClient(client).download(file!)),
  ),
  step('the browser goes back', `the browser goes back${ON_CLIENT}`, (context, { client }) =>
    context.knownClient(client).goBack(),
  ),
  step('the page is reloaded', `the page is reloaded${ON_CLIENT}`, (context, { client }) =>
    context.knownClient(client).reload(),
  ),
  step(
    'the page {string} answers {int}',
    String.raw`the page (?<path>${IN_QUOTES}|/\S*) answers (?<status>\d+)${ON_CLIENT}`,
    async (context, { client, path, status }) =>
      assertPassed(await context.client(client).checkStatus(path!, Number(status))),
  ),
  step('the page has no errors', `the page has no errors${ON_CLIENT}`, async (context, { client }) =>
    assertPassed(await context.knownClient(client).checkErrors()),
  ),
]);
