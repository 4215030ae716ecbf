import { InputError } from '../support/errors';
import { nearest, quotedList } from '../support/text';
import type { Client, Target } from './target';

/** The capability to name in a `@needs:` tag, for each ability that a step cannot do without. */
export const CAPABILITY_OF = {
  measure: 'screen',
  resize: 'resize',
  rotate: 'resize',
  visit: 'browser',
  type: 'keyboard',
  press: 'keyboard',
  holdKeys: 'keyboard',
  longPress: 'gestures',
  swipe: 'gestures',
  setTimePaused: 'time',
  advanceTime: 'time',
  select: 'browser',
  optionsOf: 'browser',
  hover: 'gestures',
  drag: 'gestures',
  answerNextDialog: 'browser',
  showNewestTab: 'browser',
  locationOtherThan: 'browser',
  doubleTap: 'browser',
  rightClick: 'browser',
  typeAtFocus: 'browser',
  setSlider: 'browser',
  attach: 'browser',
  goBack: 'browser',
  reload: 'browser',
  answerOtherThan: 'browser',
  changeText: 'browser',
  download: 'downloads',
  errorsSoFar: 'page-errors',
  setDate: 'locale',
  emulate: 'emulation',
  cookies: 'cookies',
  page: 'playwright',
} as const satisfies Partial<Record<keyof Client, string>>;

export const SERVER_CAPABILITY_OF = { http: 'http', restart: 'server-control' } as const;

export type Ability = keyof typeof CAPABILITY_OF;

export function hasAbility<Needed extends Ability>(
  client: Client,
  ability: Needed,
): client is Client & Required<Pick<Client, Needed>> {
  return typeof client[ability] === 'function';
}

const BUILT_IN = [...Object.values(CAPABILITY_OF), ...Object.values(SERVER_CAPABILITY_OF), 'text', 'controls'];
const TAG = /^@needs:/i;

function capabilitiesOf({ server, client, capabilities = [] }: Target): string[] {
  return [...(server?.capabilities ?? []), ...(client?.capabilities ?? []), ...capabilities];
}

/** What the scenario's tags ask for and the target lacks. A misspelt tag would leave it out everywhere. */
export function unmetNeeds(tags: readonly string[], target: Target, allTargets: readonly Target[]): string[] {
  const needs = tags.filter((tag) => TAG.test(tag)).map((tag) => tag.replace(TAG, ''));
  const unmet = needs.filter((need) => !capabilitiesOf(target).includes(need));
  for (const need of unmet) {
    const known = [...BUILT_IN, ...allTargets.flatMap(capabilitiesOf)];
    if (known.includes(need)) continue;
    throw new InputError(
      `@needs:${need} names no capability of any target. Nearest: ${quotedList(nearest(need, known))}`,
    );
  }
  return unmet;
}
