import { checkEngine } from '../../../page/engines';
import { pageClient, type PageClient } from '../../../page/page-client';
import { Interrupted, type PageDriver } from '../../../page/page-driver';
import { InputError } from '../../../support/errors';
import { chromiumArgsTrusting, verifiedKeyOf } from '../../../support/network/certificates';
import { isLoopback } from '../../../support/network/urls';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { freePort, startService } from '../../../support/processes/start-service';
import { closedOnFailure, Resources } from '../../../support/resources';
import { keepSecretsIn } from '../../../support/secrets';
import { checkCommands } from '../../commands';
import { checkKeys } from '../../config/validate';
import { cookiesOfBrowser } from '../../cookies';
import type { Client, ClientKind, ClientSetup } from '../../target';
import { PAGE_CAPABILITIES, PAGE_OPTIONS, pageLayers, pageSetupFrom, type PageKindOptions } from '../page-setup';
import { browserSessions } from '../saved-sessions';
import { cookiesOfSession } from './cookies';
import { followDownloads } from './downloads';
import { Emulation } from './emulation';
import type { LocalDriver } from './local-drivers';
import { LOG_CAPABILITIES } from './logs';
import { isTabClosed, openSession, type Capabilities, type Session } from './session';
import { Windows } from './tabs';
import { webDriverDriver } from './webdriver-driver';

export interface WebDriverOptions extends PageKindOptions {
  /** A driver, Grid or Appium server that is already running. */
  readonly endpoint?: string;
  /** Or one to start: `chromedriver()` or `webKitGtk()`. */
  readonly driver?: LocalDriver;
  readonly capabilities?: Capabilities;
  /** The name by which a browser on another machine reaches a server on this one. */
  readonly serverHost?: string;
  readonly touch?: boolean;
}

async function startDriver(driver: LocalDriver, parts: Resources): Promise<string> {
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const command = driver.command(port);
  // Drivers leave profiles behind when they are stopped.
  const { path } = await parts.once('folder', async () => temporaryFolder());
  await parts.once('driver', () =>
    startService({
      title: 'The driver',
      command,
      env: { TMPDIR: path, ...driver.env?.(path) },
      readyUrl: `${endpoint}/status`,
    }),
  );
  return endpoint;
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

/** Chromium can be told to accept one key. Other browsers accept all or none. */
function trusting(key: string | undefined, capabilities: Capabilities): Capabilities {
  if (!key) return capabilities;
  const chrome = capabilities['goog:chromeOptions'] as { args?: string[] } | undefined;
  if (!chrome) return { acceptInsecureCerts: true, ...capabilities };
  const args = [...(chrome.args ?? []), ...chromiumArgsTrusting(key)];
  return { ...capabilities, 'goog:chromeOptions': { ...chrome, args } };
}

const asksForChromium = ({ driver, capabilities }: WebDriverOptions): boolean =>
  driver?.isChromium ?? /chrom(e|ium)/i.test(JSON.stringify(capabilities ?? {}));

/** The files must land on this machine, and not in a folder that the suite has chosen for itself. */
const seesDownloads = (options: WebDriverOptions): boolean =>
  !!options.driver &&
  asksForChromium(options) &&
  !JSON.stringify(options.capabilities ?? {}).includes('default_directory');

const ourCapabilities = (options: WebDriverOptions): Capabilities => ({
  // Steps say how a dialog is answered.
  unhandledPromptBehavior: 'ignore',
  // With the eager strategy, WebKitGTK at times never answers a navigation.
  ...(asksForChromium(options) && { pageLoadStrategy: 'eager', ...LOG_CAPABILITIES }),
});

async function clientIn(
  session: Session,
  setup: ClientSetup,
  options: WebDriverOptions,
  parts: Resources,
): Promise<Client> {
  const emulation = new Emulation(session, setup.viewport, setup.device, setup.region);
  await emulation.apply();
  const windows = await Windows.of(session, () => emulation.apply());
  const base = webDriverDriver(session, (setup.device?.hasTouch ?? options.touch) ? 'touch' : 'mouse');
  const cookies = cookiesOfSession(session, () => client.open());
  const folder = seesDownloads(options) && (await parts.once('downloads', async () => temporaryFolder()));
  const driver: PageDriver = {
    ...base,
    evaluate: (expression) =>
      base.evaluate(expression).catch(async (error: unknown) => {
        const hasClosed = isTabClosed(error) && (await windows.leaveClosedTab());
        throw hasClosed ? new Interrupted('the tab closed') : error;
      }),
    resize: (size) => emulation.resize(size),
    emulate: (preferences) => emulation.prefer(preferences),
    tabs: () => windows.list(),
    cookies: () => cookiesOfBrowser(cookies, options.serverHost),
    downloads: folder ? await followDownloads(session, folder.path) : undefined,
    close: () => parts.close(),
  };
  const client: PageClient = pageClient(driver, pageSetupFrom(setup), options);
  return { ...client, ...browserSessions(cookies, client.storage) };
}

/** Any browser that speaks W3C WebDriver, in a session of its own for each client. */
export function webDriverClient(options: WebDriverOptions): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'endpoint', 'driver', 'capabilities', 'serverHost', 'touch'],
    'webDriverClient()',
  );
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
      ...(asksForChromium(options) ? ['emulation', 'locale', 'page-errors'] : []),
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
        const address = driver ? await startDriver(driver, parts) : endpoint!;
        const key = await verifiedKeyOf(setup.server?.address?.url, setup.patience);
        const capabilities = trusting(key, {
          ...ourCapabilities(options),
          ...(await driver?.capabilities()),
          ...options.capabilities,
        });
        const session = await parts.once('session', () =>
          openSession(address, capabilities, setup.patience, (refusal) => driver?.adviceOn?.(refusal)),
        );
        return clientIn(session, remoteSetup, options, parts);
      });
    },
  };
}
