import { Option, type Command } from 'commander';
import * as parse from './arguments';
import { chromiumClient } from '../contexts/clients/chromium/chromium';
import { gameAt } from '../contexts/clients/godot/game-copy';
import { godotClient } from '../contexts/clients/godot/godot';
import { httpProbeClient } from '../contexts/clients/http-probe';
import { webDriverClient } from '../contexts/clients/webdriver/webdriver';
import { pageSettingsOf, requestTimeoutFor, type Settings } from '../contexts/config/config';
import { deployedServer } from '../contexts/servers/deployed';
import type { Client, ClientKind } from '../contexts/target';
import type { Size } from '../geometry/vector';
import { ENGINES, type EngineChoice } from '../page/engines';
import { InputError } from '../support/errors';
import { Resources } from '../support/resources';
import { isRecord } from '../support/values';
import { complain } from './output';

export interface ScreenFlags {
  readonly url?: string;
  readonly probe?: string;
  readonly godot?: string;
  readonly engine?: EngineChoice;
  readonly viewport?: Size;
  readonly timeout?: number;
  readonly webdriver?: string;
  readonly capabilities?: string;
  readonly testIdAttribute?: string;
}

export const withSourceFlags = (command: Command, url = new Option('--url <url>', 'a page to open')): Command =>
  command
    .addOption(url)
    .addOption(new Option('--engine <name>', 'find the objects of a game on the page').choices(['auto', ...ENGINES]))
    .addOption(
      new Option('--probe <url>', 'a probe served over HTTP, in place of a page').conflicts([
        'url',
        'webdriver',
        'engine',
      ]),
    )
    .addOption(
      new Option('--godot <dir|pack>', 'a Godot 3 project or pack, in place of a page').conflicts([
        'url',
        'probe',
        'webdriver',
        'engine',
      ]),
    );

export const namesAScreen = ({ url, probe, godot }: ScreenFlags): boolean => !!(url || probe || godot);

export function withScreenFlags(command: Command, url?: Option): Command {
  return withSourceFlags(command, url)
    .option('--viewport <WxH>', 'in CSS pixels', parse.viewport)
    .option('--timeout <ms>', 'how long to wait for the screen to be right (default: 5000)', parse.milliseconds)
    .option(
      '--test-id-attribute <name>',
      'the attribute that names artifacts (default: the one that the page uses most)',
    )
    .option('--webdriver <endpoint>', 'open the page through WebDriver')
    .option('--capabilities <json>', 'for --webdriver');
}

function capabilitiesFrom(json = '{}'): Record<string, unknown> {
  try {
    const capabilities: unknown = JSON.parse(json);
    if (isRecord(capabilities)) return capabilities;
  } catch {
    // The parser's message would quote the text, credentials and all.
  }
  throw new InputError('--capabilities must be a JSON object, such as {"browserName":"chrome"}');
}

export function kindFor({ probe, godot, webdriver, capabilities, engine }: ScreenFlags): ClientKind {
  if (capabilities && !webdriver) throw new InputError('--capabilities needs --webdriver');
  if (godot) return godotClient(gameAt(godot));
  if (probe) return httpProbeClient({ url: probe });
  return webdriver
    ? webDriverClient({ endpoint: webdriver, capabilities: capabilitiesFrom(capabilities), engine })
    : chromiumClient({ engine });
}

/** Opens the page or probe that the flags name, for the length of `work`. */
export async function onLiveScreen<T>(
  flags: ScreenFlags,
  settings: Settings,
  work: (client: Client) => Promise<T>,
): Promise<T> {
  const worker = new Resources();
  const setup = { worker, patience: requestTimeoutFor(settings.timeout) };
  const { testIdAttribute = settings.testIdAttribute } = flags;
  const page = pageSettingsOf({ ...settings, testIdAttribute });
  try {
    const server = flags.probe || flags.godot ? undefined : await deployedServer({ url: flags.url }).start(setup);
    const client = await worker.once('client', () =>
      kindFor(flags).open({ ...setup, ...page, server, viewport: settings.viewport }),
    );
    const result = await work(client);
    for (const warning of client.warnings?.() ?? []) complain(`Warning: ${warning}`);
    return result;
  } finally {
    // The verdict is in, and the cleanup process gets whatever will not close.
    await worker.close().catch(() => undefined);
  }
}

export async function warnOfRedirect(
  client: Client,
  { url }: ScreenFlags,
  done: 'audited' | 'recorded',
): Promise<void> {
  const elsewhere = url && (await client.locationOtherThan?.(url));
  if (elsewhere) complain(`The page redirected to ${elsewhere}, so that is the page that was ${done}.`);
}
