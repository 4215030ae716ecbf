import { join } from 'node:path';
import { EnvironmentError } from '../../../support/errors';
import { writeAtomically } from '../../../support/files/write-file';
import type { Command } from '../../../support/processes/start-service';
import { findBrowser, findHeadedBrowser } from '../chromium/find-browser';
import { assertDisplay, isHeadedRun } from '../headed';
import { findOnPath } from '../../../support/processes/find-program';
import type { Capabilities } from './session';

/** A driver that is started on loopback for each client. */
export interface LocalDriver {
  readonly isChromium?: boolean;
  command(port: number): Command;
  capabilities(): Capabilities | Promise<Capabilities>;
  /** `folder` is the driver's own, and is removed with it. */
  env?(folder: string): Record<string, string>;
}

function program(name: string, debianPackage: string): string {
  const found = findOnPath(name);
  if (found) return found;
  throw new EnvironmentError(`${name} is not on PATH. On Debian: sudo apt-get install ${debianPackage}`);
}

const QUIET = ['background-networking', 'component-update', 'sync', 'quic', 'dev-shm-usage'].map(
  (name) => `--disable-${name}`,
);

export const chromedriver = (): LocalDriver => ({
  isChromium: true,
  command: (port) => [program('chromedriver', 'chromium-driver'), `--port=${port}`],
  async capabilities() {
    const headed = isHeadedRun();
    if (headed) assertDisplay();
    // Chromium will not start as root with its sandbox on.
    const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
    const args = [
      ...(headed ? [] : ['--headless']),
      '--hide-scrollbars',
      '--enable-unsafe-swiftshader',
      '--no-first-run',
      ...QUIET,
      ...asRoot,
    ];
    return { 'goog:chromeOptions': { binary: await (headed ? findHeadedBrowser() : findBrowser()), args } };
  },
});

/** It needs a display: run it under `xvfb-run` where there is none. */
export const webKitGtk = (): LocalDriver => ({
  command: (port) => [program('WebKitWebDriver', 'webkit2gtk-driver xvfb xauth'), `--port=${port}`, '--host=127.0.0.1'],
  capabilities: () => ({}),
  env(folder) {
    // The toolbar's padding would keep the window wider than a phone.
    writeAtomically(join(folder, 'gtk-3.0', 'gtk.css'), '* { min-width: 0; padding: 0; margin: 0; }');
    return { XDG_CONFIG_HOME: folder, XDG_CACHE_HOME: folder, XDG_DATA_HOME: folder };
  },
});
