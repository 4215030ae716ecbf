import { PAGE_OPTIONS, PageClient, pageLayers, type PageOptions } from '../../../page/page-client';
import { InputError } from '../../../support/errors';
import { chromiumArgsTrusting, verifiedKeyOf } from '../../../support/network/certificates';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { freePort, startService } from '../../../support/processes/start-service';
import { closedOnFailure, Resources } from '../../../support/resources';
import { keepSecretsIn } from '../../../support/secrets';
import { checkKeys } from '../../config/validate';
import type { ClientKind, ClientSetup } from '../../target';
import { pageSetupFrom } from '../page-setup';
import type { LocalDriver } from './local-drivers';
import { openSession, type Capabilities } from './session';
import { setViewport } from './viewport';
import { webDriverDriver } from './webdriver-driver';

export interface WebDriverOptions extends PageOptions {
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
  if (serverHost && /^(127\.0\.0\.1|localhost)$/.test(url.hostname)) url.hostname = serverHost;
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

/** Any browser that speaks W3C WebDriver, in a session of its own for each client. */
export function webDriverClient(options: WebDriverOptions): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'endpoint', 'driver', 'capabilities', 'serverHost', 'touch'],
    'webDriverClient()',
  );
  const { driver, endpoint } = options;
  keepSecretsIn([endpoint, options.capabilities]);
  if (!driver === !endpoint) throw new InputError('webDriverClient() needs either an endpoint or a driver');
  return {
    name: options.name ?? 'browser',
    capabilities: ['screen', 'resize', 'browser'],
    layers: pageLayers(options),
    optIn: true,
    shares: driver ? [] : undefined,
    reportsSlotAnswers: true,
    open(setup) {
      const parts = new Resources();
      return closedOnFailure(parts, async () => {
        const remoteSetup = seenFrom(options.serverHost, setup);
        const address = driver ? await startDriver(driver, parts) : endpoint!;
        const key = await verifiedKeyOf(setup.server?.address?.url, setup.patience);
        const capabilities = trusting(key, { ...(await driver?.capabilities()), ...options.capabilities });
        const session = await parts.once('session', () => openSession(address, capabilities, setup.patience));
        await setViewport(session, setup.viewport);
        const page = webDriverDriver(session, options.touch ? 'touch' : 'mouse');
        return new PageClient(
          { ...page, resize: (size) => setViewport(session, size), close: () => parts.close() },
          pageSetupFrom(remoteSetup),
          options,
        );
      });
    },
  };
}
