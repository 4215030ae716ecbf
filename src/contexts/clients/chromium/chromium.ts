import { EnvironmentError } from '../../../specs/errors';
import { closedOnFailure } from '../../cleanup/resources';
import { checkKeys } from '../../config/validate';
import { PAGE_OPTIONS, PageClient, pageLayers, type PageOptions } from '../../page/page-client';
import type { ClientKind } from '../../target';
import { launch, type LaunchOptions } from './launch';
import { playwrightDriver } from './playwright-driver';
import { sendHeadersTo } from './slot-headers';

export interface ChromiumOptions extends LaunchOptions, PageOptions {
  /** Taps with a finger, not the mouse. */
  readonly touch?: boolean;
  readonly deviceScaleFactor?: number;
}

/** One Chromium for each worker, and a fresh context in it for each client. */
export function chromiumClient(options: ChromiumOptions = {}): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'touch', 'deviceScaleFactor', 'executablePath', 'args', 'headed'],
    'chromiumClient()',
  );
  const { executablePath, args, headed, touch = false, deviceScaleFactor } = options;
  return {
    name: options.name ?? 'browser',
    capabilities: ['screen', 'resize', 'browser'],
    layers: pageLayers(options),
    async open(setup) {
      const { browser } = await setup.worker.once(JSON.stringify(['chromium', executablePath, args, headed]), () =>
        launch(options),
      );
      if (!browser.isConnected())
        throw new EnvironmentError('The browser crashed or was closed in an earlier scenario');
      const slot = setup.server?.address;
      const hasHeaders = !!slot && Object.keys(slot.headers).length > 0;
      const context = await browser.newContext({
        viewport: setup.viewport,
        hasTouch: touch,
        deviceScaleFactor,
        // A service worker's requests would go without the headers.
        serviceWorkers: hasHeaders ? 'block' : 'allow',
      });
      return closedOnFailure(context, async () => {
        const page = await context.newPage();
        if (hasHeaders) await sendHeadersTo(slot, page);
        return new PageClient(playwrightDriver(page, touch), setup, options);
      });
    },
  };
}
