import type { Orientation, Preferences } from '../contexts/test-context';
import { type BuiltInStep, step, yielding } from './language/built-in-step';
import { IN_QUOTES, NUMBER, ON_CLIENT } from './language/phrase';

export const CLIENT_STEPS: readonly BuiltInStep[] = [
  step(
    'the page {string} is open',
    String.raw`the page (?<path>${IN_QUOTES}|/\S*) is open${ON_CLIENT}`,
    (context, { client, path }) => context.client(client).visit(path!),
  ),
  step(
    'the viewport is {int} by {int}',
    String.raw`the viewport is (?<width>\d+) by (?<height>\d+)${ON_CLIENT}`,
    (context, { client, width, height }) =>
      context.client(client).screen.resize({ width: Number(width), height: Number(height) }),
  ),
  step(
    'device orientation is portrait/landscape',
    `device orientation is (?<orientation>portrait|landscape)${ON_CLIENT}`,
    (context, { client, orientation }) => context.client(client).screen.rotate(orientation as Orientation),
  ),
  step(
    'client {word} is a/an {word} client',
    String.raw`client (?<client>\S+) is an? (?<kind>.+) client`,
    (context, { client, kind }) => context.client(client).useKind(kind!),
  ),
  ...yielding([
    step('the device is {string}', `the device is (?<device>${IN_QUOTES})${ON_CLIENT}`, (context, { client, device }) =>
      context.client(client).useDevice(device!),
    ),
    step(
      'the colour scheme is dark/light',
      `the colou?r scheme is (?<scheme>dark|light)${ON_CLIENT}`,
      (context, { client, scheme }) =>
        context.client(client).emulate({ colorScheme: scheme as Preferences['colorScheme'] }),
    ),
    step('the locale is {string}', `the locale is (?<locale>${IN_QUOTES})${ON_CLIENT}`, (context, { client, locale }) =>
      context.client(client).useLocale(locale!),
    ),
    step(
      'the time zone is {string}',
      `the time zone is (?<zone>${IN_QUOTES})${ON_CLIENT}`,
      (context, { client, zone }) => context.client(client).useTimeZone(zone!),
    ),
    step(
      'text is {int}% longer',
      `text is (?<amount>${NUMBER})\\s*% longer${ON_CLIENT}`,
      (context, { client, amount }) => context.client(client).changeText({ longer: Number(amount) }),
    ),
    step(
      'text is enlarged to {int}%',
      `text is enlarged to (?<amount>${NUMBER})\\s*%${ON_CLIENT}`,
      (context, { client, amount }) => context.client(client).changeText({ size: Number(amount) }),
    ),
    step('text is spaced out', `text is spaced out${ON_CLIENT}`, (context, { client }) =>
      context.client(client).changeText({ spaced: true }),
    ),
    step('motion is reduced', `motion is reduced${ON_CLIENT}`, (context, { client }) =>
      context.client(client).emulate({ reducedMotion: 'reduce' }),
    ),
  ]),
];
