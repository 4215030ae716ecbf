import { join } from 'node:path';
import { EnvironmentError, InputError } from '../../../support/errors';
import { writeAtomically } from '../../../support/files/write-file';
import type { Command } from '../../../support/processes/start-service';
import { checkKeys } from '../../config/validate';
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
  /** What to do about the reason that the driver gave for refusing a session. */
  adviceOn?(refusal: string): string | undefined;
}

export interface ChromedriverOptions {
  /** More arguments for the browser. */
  readonly args?: readonly string[];
}

function program(name: string, debianPackage: string): string {
  const found = findOnPath(name);
  if (found) return found;
  throw new EnvironmentError(`${name} is not on PATH. On Debian: sudo apt-get install ${debianPackage}`);
}

const QUIET = ['background-networking', 'component-update', 'sync', 'quic', 'dev-shm-usage'].map(
  (name) => `--disable-${name}`,
);

/** How versions of chromedriver say that the browser ended as it started. None of them says why. */
const BROWSER_ENDED = /Chrome instance exited|Chrome failed to start|DevToolsActivePort|user data directory is already/;

const SANDBOX_ADVICE =
  "On Linux, the usual cause is that the browser's sandbox cannot be used, as in many containers and on Ubuntu 24.04. " +
  "If you trust the pages under test, use chromedriver({ args: ['--no-sandbox'] })";

export function chromedriver(options: ChromedriverOptions = {}): LocalDriver {
  checkKeys(options, ['args'], 'chromedriver()');
  const { args: ownArgs = [] } = options;
  if (!Array.isArray(ownArgs)) throw new InputError("chromedriver(): args must be a list, such as ['--no-sandbox']");
  // Chromium will not start as root with its sandbox on.
  const moreArgs: string[] = [...(process.getuid?.() === 0 ? ['--no-sandbox'] : []), ...(ownArgs as string[])];
  const mayBeSandbox = process.platform === 'linux' && !moreArgs.includes('--no-sandbox');
  return {
    isChromium: true,
    command: (port) => [program('chromedriver', 'chromium-driver'), `--port=${port}`],
    async capabilities() {
      const headed = isHeadedRun();
      if (headed) assertDisplay();
      const args = [
        ...(headed ? [] : ['--headless']),
        '--hide-scrollbars',
        '--enable-unsafe-swiftshader',
        '--no-first-run',
        ...QUIET,
        ...moreArgs,
      ];
      return { 'goog:chromeOptions': { binary: await (headed ? findHeadedBrowser() : findBrowser()), args } };
    },
    adviceOn: (refusal) => (mayBeSandbox && BROWSER_ENDED.test(refusal) ? SANDBOX_ADVICE : undefined),
  };
}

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
