import { checkEngine } from '../../../page/engines';
import { pageClient, type PageClient } from '../../../page/page-client';
import { Interrupted, type PageDriver } from '../../../page/page-driver';
import { InputError } from '../../../support/errors';
import { verifiedKeyOf } from '../../../support/network/certificates';
import { isLoopback } from '../../../support/network/urls';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { closedOnFailure, Resources } from '../../../support/resources';
import { keepSecretsIn } from '../../../support/secrets';
import { checkCommands } from '../../commands';
import { checkKeys } from '../../config/validate';
import { cookiesOfBrowser } from '../../cookies';
import type { Client, ClientKind, ClientSetup } from '../../target';
import { PAGE_CAPABILITIES, PAGE_OPTIONS, pageLayers, pageSetupFrom, type PageKindOptions } from '../page-setup';
import { browserSessions } from '../saved-sessions';
import { Browsers, type Loan } from './browsers';
import {
  asksForChromium,
  asksForFirefox,
  isFullyDriven,
  requestFor,
  seesDownloads,
  type BrowserOptions,
} from './capabilities';
import { Emulation } from './emulation';
import { isTabClosed } from './session';
import { Windows } from './tabs';

export interface WebDriverOptions extends PageKindOptions, BrowserOptions {
  /** The name by which a browser on another machine reaches a server on this one. */
  readonly serverHost?: string;
  readonly touch?: boolean;
}

/** The set-up as a remote browser sees it. */
export function seenFrom(serverHost: string | undefined, setup: ClientSetup): ClientSetup {
  const { server } = setup;
  if (!server?.address) return setup;
  if (Object.keys(server.address.headers).length > 0) {
    throw new InputError('WebDriver cannot add headers to requests. Use chromiumClient() for a slot that needs them.');
  }
  const url = new URL(server.address.url);
  if (serverHost && isLoopback(url.hostname)) url.hostname = serverHost;
  return { ...setup, server: { ...server, address: { ...server.address, url: url.href } } };
}

/** Parallel workers that each kept a session would starve those that wait for a Grid's slots. */
function browsersOf({ driver, endpoint }: WebDriverOptions, worker: Resources): Promise<Browsers> {
  return worker.once(
    driver ?? `webdriver ${endpoint}`,
    async () => new Browsers(!!driver || !process.env.CUCUMBER_PARALLEL),
  );
}

async function clientIn(
  { protocol, whyNoBidi }: Loan,
  setup: ClientSetup,
  options: WebDriverOptions,
  parts: Resources,
): Promise<Client> {
  const emulation = new Emulation(protocol, setup.viewport, setup.device, setup.region);
  await emulation.apply();
  const windows = new Windows(protocol.windows, () => emulation.apply());
  const cookies = protocol.cookies(() => client.open());
  const driver: PageDriver = {
    ...protocol.page,
    evaluate: (expression) =>
      protocol.page.evaluate(expression).catch(async (error: unknown) => {
        const hasClosed = isTabClosed(error) && (await windows.leaveClosedTab());
        throw hasClosed ? new Interrupted('the tab closed') : error;
      }),
    resize: (size) => emulation.resize(size),
    emulate: (preferences) => emulation.prefer(preferences),
    tabs: () => windows.list(),
    cookies: () => cookiesOfBrowser(cookies, options.serverHost),
    close: () => parts.close(),
  };
  const client: PageClient = pageClient(driver, pageSetupFrom(setup), options);
  const warnings =
    whyNoBidi && asksForFirefox(options)
      ? [`Firefox is driven without BiDi, so steps do not wait for its requests. ${whyNoBidi}`]
      : [];
  return {
    ...client,
    ...browserSessions(cookies, client.storage),
    warnings: () => [...warnings, ...(client.warnings?.() ?? [])],
  };
}

/** Any browser that speaks W3C WebDriver. Each client has a fresh user context, or without BiDi a session of its own. */
export function webDriverClient(options: WebDriverOptions): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'endpoint', 'driver', 'capabilities', 'bidi', 'serverHost', 'touch'],
    'webDriverClient()',
  );
  if (options.bidi !== undefined && typeof options.bidi !== 'boolean')
    throw new InputError('webDriverClient(): bidi must be true or false');
  checkCommands(options.commands, 'webDriverClient()');
  checkEngine(options.engine, 'webDriverClient(): engine');
  const { driver, endpoint } = options;
  keepSecretsIn([endpoint, options.capabilities]);
  if (!driver === !endpoint) throw new InputError('webDriverClient() needs either an endpoint or a driver');
  return {
    name: options.name ?? 'browser',
    capabilities: [
      ...PAGE_CAPABILITIES,
      'resize',
      'cookies',
      ...(asksForChromium(options) ? ['emulation'] : []),
      ...(isFullyDriven(options) ? ['locale', 'page-errors'] : []),
      ...(seesDownloads(options) ? ['downloads'] : []),
    ],
    layers: pageLayers(options),
    optIn: true,
    shares: driver ? [] : undefined,
    reportsSlotAnswers: true,
    commands: options.commands,
    open(setup) {
      const parts = new Resources();
      return closedOnFailure(parts, async () => {
        const remoteSetup = seenFrom(options.serverHost, setup);
        const key = await verifiedKeyOf(setup.server?.address?.url, setup.patience);
        const request = await requestFor(options, setup.patience, key);
        const browsers = await browsersOf(options, setup.worker);
        const folder = seesDownloads(options)
          ? await parts.once('downloads', async () => temporaryFolder())
          : undefined;
        const pointer = (setup.device?.hasTouch ?? options.touch) ? 'touch' : 'mouse';
        const loan = await parts.once('browser', () =>
          browsers.lend(request, { pointer, downloadFolder: folder?.path }),
        );
        return clientIn(loan, remoteSetup, options, parts);
      });
    },
  };
}
