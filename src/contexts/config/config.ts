import { join, resolve } from 'node:path';
import { DEFAULT_REQUEST_WAIT } from '../../page/requests';
import type { Locators } from '../../screen/screen';
import type { Size } from '../../geometry/vector';
import { DEFAULT_TOLERANCE } from '../../specs/judging/specification';
import { InputError } from '../../support/errors';
import { fileNameFrom } from '../../support/files/write-file';
import { quotedList } from '../../support/text';
import type { ClientSetup, Target } from '../target';

export interface Config<Api = unknown> {
  /** By name. The first is the one that plain `cucumber-js` runs. */
  readonly targets: Readonly<Record<string, Target<Api>>>;
  /** Finds artifacts that have no test id. */
  readonly artifacts?: Locators;
  /** The attribute that names artifacts on a page, or several. Default: `data-testid`. */
  readonly testIdAttribute?: string | readonly string[];
  /** The size that a client starts at. Default: 1280 by 720. */
  readonly viewport?: Size;
  /** In CSS pixels. Default: 0.5. */
  readonly tolerance?: number;
  /** How long a step waits for the screen to be right, in milliseconds. Default: 5000. */
  readonly timeout?: number;
  /** How long one of a page's requests may hold a step, in milliseconds. Default: 1000. */
  readonly requestWait?: number;
  /** Lets a tap scroll to its element first, as a person would. Default: false. */
  readonly scrollToTap?: boolean;
  /** The file of faults that an audit accepts, as `multibound audit --known FILE --update` writes it. */
  readonly knownFaults?: string;
  /** Default: `specs-svg`. */
  readonly specsDir?: string;
  /** For reports and failure drawings. Default: `reports`. */
  readonly outputDir?: string;
}

export interface Settings extends Required<Omit<Config, 'knownFaults'>>, Pick<Config, 'knownFaults'> {
  /** From `MULTIBOUND_TIMEOUT`, which wins over every target's own. */
  readonly forcedTimeout?: number;
}

/** Gives a config its types. It is validated when it is loaded. */
export const defineConfig = <Api>(config: Config<Api>): Config<Api> => config;

const DEFAULTS: Settings = {
  targets: {},
  artifacts: {},
  testIdAttribute: 'data-testid',
  viewport: { width: 1280, height: 720 },
  tolerance: DEFAULT_TOLERANCE,
  timeout: 5000,
  requestWait: DEFAULT_REQUEST_WAIT,
  scrollToTap: false,
  specsDir: 'specs-svg',
  outputDir: 'reports',
};

/** A short time-out makes failures quick. Requests get a longer one, so that a slow page load is no failure. */
export const requestTimeoutFor = (timeout: number): number => Math.max(2 * timeout, 10_000);

export function settingsFrom(config: Partial<Config>): Settings {
  const given = Object.entries(config).filter(([, value]) => value !== undefined);
  const settings: Settings = { ...DEFAULTS, ...Object.fromEntries(given) };
  const forced = process.env.MULTIBOUND_TIMEOUT;
  if (forced && !/^\d{1,8}$/.test(forced))
    throw new InputError(`MULTIBOUND_TIMEOUT must be milliseconds, but is "${forced}"`);
  return {
    ...settings,
    forcedTimeout: forced ? Number(forced) : undefined,
    knownFaults: settings.knownFaults && resolve(settings.knownFaults),
    specsDir: resolve(settings.specsDir),
    outputDir: resolve(settings.outputDir),
  };
}

/** What a client that shows a page needs of the settings. */
export function pageSettingsOf({
  artifacts,
  testIdAttribute,
  requestWait,
  timeout,
}: Settings): Pick<ClientSetup, 'artifacts' | 'testIdAttributes' | 'waits'> {
  return { artifacts, testIdAttributes: [testIdAttribute].flat(), waits: { request: requestWait, busy: timeout } };
}

export const failuresFolderOf = ({ outputDir }: Settings, target: string): string =>
  join(outputDir, 'failures', fileNameFrom(target));

export function targetNamed({ targets }: Settings, name: string): Target {
  if (Object.hasOwn(targets, name)) return targets[name]!;
  throw new InputError(`Unknown target "${name}". The targets are: ${quotedList(Object.keys(targets))}`);
}
