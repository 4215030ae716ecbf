import { Option, type Command } from 'commander';
import * as parse from './arguments';
import { chromiumClient } from '../contexts/clients/chromium/chromium';
import { httpProbeClient } from '../contexts/clients/http-probe';
import { webDriverClient } from '../contexts/clients/webdriver/webdriver';
import { pageSettingsOf, requestTimeoutFor, type Settings } from '../contexts/config/config';
import { surprisesOf } from '../contexts/scenario/evidence';
import { deployedServer } from '../contexts/servers/deployed';
import type { Client, ClientKind } from '../contexts/target';
import type { Size } from '../geometry/vector';
import { InputError } from '../support/errors';
import { Resources } from '../support/resources';
import { isRecord } from '../support/values';
import { complain } from './output';

export interface ScreenFlags {
  readonly url?: string;
  readonly probe?: string;
  readonly viewport?: Size;
  readonly timeout?: number;
  readonly webdriver?: string;
  readonly capabilities?: string;
  readonly testIdAttribute?: string;
}

export function withScreenFlags(command: Command, { takesProbe = true } = {}): Command {
  command.option('--url <url>', 'a page to open');
  const probe = new Option('--probe <url>', 'a probe served over HTTP, in place of a page');
  if (takesProbe) command.addOption(probe.conflicts(['url', 'webdriver']));
  return command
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

function kindFor({ probe, webdriver, capabilities }: ScreenFlags): ClientKind {
  if (capabilities && !webdriver) throw new InputError('--capabilities needs --webdriver');
  if (probe) return httpProbeClient({ url: probe });
  return webdriver
    ? webDriverClient({ endpoint: webdriver, capabilities: capabilitiesFrom(capabilities) })
    : chromiumClient();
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
    const server = flags.probe ? undefined : await deployedServer({ url: flags.url }).start(setup);
    const client = await worker.once('client', () =>
      kindFor(flags).open({ ...setup, ...page, server, viewport: settings.viewport }),
    );
    const result = await work(client);
    if (flags.probe) for (const warning of await surprisesOf(client)) complain(`Warning: ${warning}`);
    return result;
  } finally {
    // The verdict is in, and the cleanup process gets whatever will not close.
    await worker.close().catch(() => undefined);
  }
}
