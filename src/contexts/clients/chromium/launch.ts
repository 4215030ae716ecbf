import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { EnvironmentError, messageOf } from '../../../support/errors';
import { closedOnFailure, Resources, type Closable } from '../../../support/resources';
import { temporaryFolder, registerCleanup } from '../../../support/processes/register-cleanup';
import { withVariable } from '../../../support/environment';
import { assertDisplay, isHeadedRun } from '../headed';
import { findBrowser, findHeadedBrowser } from './find-browser';

export interface LaunchOptions {
  /** By default, `MULTIBOUND_BROWSER` or the first Chromium, Chrome or Edge that is found. */
  readonly executablePath?: string;
  readonly args?: readonly string[];
  /** Shows the window. Needs a full browser, not the headless shell. */
  readonly headed?: boolean;
}

async function processIdOf(browser: Browser): Promise<number | undefined> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  return processInfo.find(({ type }) => type === 'browser')?.id;
}

export async function launch(options: LaunchOptions): Promise<Closable & { readonly browser: Browser }> {
  if (isHeadedRun()) assertDisplay();
  const headed = options.headed || isHeadedRun();
  const executablePath = await (isHeadedRun() ? findHeadedBrowser : findBrowser)(options.executablePath);
  // Loaded here, since it takes half a second that other targets should not pay.
  const { chromium } = await import('playwright-core');
  const parts = new Resources();
  const folder = await parts.once('folder', async () => temporaryFolder());
  return closedOnFailure(parts, async () => {
    const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false };
    const settings = {
      executablePath,
      args: [...(options.args ?? [])],
      headless: !headed,
      timeout: 60_000,
      // Otherwise each trace makes a temporary folder, which an interrupted run leaves behind.
      tracesDir: join(folder.path, 'traces'),
      ...signals,
    };
    // Playwright has no option for where its profile goes, and only a folder of ours is sure to be removed.
    const browser = await withVariable('TMPDIR', folder.path, () => chromium.launch(settings)).catch(
      (error: unknown) => {
        // For the kind's own option, only now: its `args` may name a display.
        if (headed) assertDisplay();
        const said = messageOf(error)
          .split('\n')
          .filter((line, index) => index === 0 || line.includes('[err]'));
        throw new EnvironmentError(
          `The browser ${executablePath} crashed or did not start: ${[...new Set(said)].slice(0, 6).join('\n')}`,
        );
      },
    );
    const pid = await processIdOf(browser).catch(() => undefined);
    if (pid) await parts.once('process', async () => registerCleanup({ stopGroup: pid }));
    await parts.once('browser', async () => browser);
    return { browser, close: () => parts.close() };
  });
}
