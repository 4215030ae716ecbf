import type { BrowserContextOptions } from 'playwright-core';
import { checkEngine } from '../../../page/engines';
import { pageClient } from '../../../page/page-client';
import { EnvironmentError, InputError } from '../../../support/errors';
import { chromiumArgsTrusting, verifiedKeyOf } from '../../../support/network/certificates';
import type { Slot } from '../../../support/network/slot';
import { closedOnFailure } from '../../../support/resources';
import { checkCommands } from '../../commands';
import { checkKeys } from '../../config/validate';
import type { ClientKind, ClientSetup } from '../../target';
import { isHeadedRun } from '../headed';
import { PAGE_CAPABILITIES, PAGE_OPTIONS, pageLayers, pageSetupFrom, type PageKindOptions } from '../page-setup';
import { browserSessions } from '../saved-sessions';
import { contextDriver } from './context-driver';
import { launch, type LaunchOptions } from './launch';
import { NO_PREFETCH, sendHeadersTo, sendHeadersWithSockets } from './slot-headers';
import { SparePages } from './spare-pages';
import { startTrace } from './trace';

export interface ChromiumOptions extends LaunchOptions, PageKindOptions {
  /** Taps with a finger, not the mouse. */
  readonly touch?: boolean;
  readonly deviceScaleFactor?: number;
  /** Wipes the page after a scenario and gives it to the next, where that is safe. The gate never does. */
  readonly reusePage?: boolean;
}

const SOCKET_WITHOUT_HEADERS =
  "A web worker opened a WebSocket, which cannot carry the slot's headers and may have reached the live side. " +
  'Give the slot a host name of its own.';

const hasHeaders = (slot: Slot | undefined): slot is Slot => !!slot && Object.keys(slot.headers).length > 0;

/** Headers and certificates are set for a whole browser, so each slot has its own. */
async function pagesFor(options: LaunchOptions, { worker, server, patience }: ClientSetup): Promise<SparePages> {
  const slot = server?.address;
  const needsOwn = slot?.url.startsWith('https:') || hasHeaders(slot);
  const key = JSON.stringify(['chromium', options.executablePath, options.args, options.headed, needsOwn && slot]);
  const { browser } = await worker.once(key, async () => {
    const trusting = chromiumArgsTrusting(await verifiedKeyOf(slot?.url, patience));
    const args = [...(options.args ?? []), ...trusting, ...(hasHeaders(slot) ? [NO_PREFETCH] : [])];
    const launched = await launch({ ...options, args });
    if (hasHeaders(slot)) await closedOnFailure(launched, () => sendHeadersTo(slot, launched.browser));
    return launched;
  });
  // A spare window would be in the way of whoever is watching.
  if (browser.isConnected())
    return worker.once(browser, async () => new SparePages(browser, !options.headed && !isHeadedRun()));
  throw new EnvironmentError('The browser crashed or was closed in an earlier scenario');
}

/** One Chromium for each worker, and a fresh context in it for each client, unless pages are reused. */
export function chromiumClient(options: ChromiumOptions = {}): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'touch', 'deviceScaleFactor', 'executablePath', 'args', 'headed', 'reusePage'],
    'chromiumClient()',
  );
  checkCommands(options.commands, 'chromiumClient()');
  checkEngine(options.engine, 'chromiumClient(): engine');
  const { touch = false, deviceScaleFactor, reusePage = false } = options;
  if (typeof reusePage !== 'boolean') throw new InputError('chromiumClient(): reusePage must be true or false.');
  return {
    name: options.name ?? 'browser',
    capabilities: [
      ...PAGE_CAPABILITIES,
      'resize',
      'cookies',
      'emulation',
      'playwright',
      'locale',
      'downloads',
      'page-errors',
    ],
    layers: pageLayers(options),
    shares: [],
    reportsSlotAnswers: true,
    commands: options.commands,
    async open(setup) {
      const slot = setup.server?.address;
      const pages = await pagesFor(options, setup);
      const contextOptions: BrowserContextOptions = {
        hasTouch: touch,
        deviceScaleFactor,
        ...setup.device,
        viewport: setup.viewport,
        locale: setup.region?.locale,
        timezoneId: setup.region?.timeZone,
        // A service worker could answer from a cache, or fetch without the headers.
        serviceWorkers: hasHeaders(slot) ? 'block' : 'allow',
      };
      // Whoever is watching may do anything to the page.
      const isWatched = options.headed || isHeadedRun();
      const reuses = reusePage && setup.mayBeReused && !setup.trace && !hasHeaders(slot) && !isWatched;
      const reusable = reuses ? await pages.takeReusable(contextOptions) : undefined;
      const page = reusable?.page ?? (await pages.take(contextOptions));
      const context = page.context();
      return closedOnFailure(context, async () => {
        let wasBypassed = false;
        if (hasHeaders(slot)) await sendHeadersWithSockets(slot, context, () => (wasBypassed = true));
        const tracing = setup.trace ? await startTrace(context) : undefined;
        const unguarded = contextDriver(page, setup.device?.hasTouch ?? touch);
        const driver = reusable?.guard(unguarded) ?? unguarded;
        // A phone's page is zoomed to fit, and that waits for a frame.
        const watchScripts = setup.device?.isMobile ? undefined : driver.watchScripts;
        const close = async (): Promise<void> => {
          await (reusable && setup.mayBeReused?.() ? pages.giveBack(reusable, contextOptions) : driver.close());
          if (wasBypassed) throw new EnvironmentError(SOCKET_WITHOUT_HEADERS);
        };
        const client = pageClient({ ...driver, watchScripts, close }, pageSetupFrom(setup), options);
        const sessions = browserSessions(driver.browserCookies, client.storage);
        return { ...client, ...tracing, ...sessions, page: () => client.noteInspection().then(driver.front) };
      });
    },
  };
}
