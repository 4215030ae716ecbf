import { join, resolve } from 'node:path';
import { EnvironmentError, InputError } from '../../../support/errors';
import { writeAtomically } from '../../../support/files/write-file';
import type { Command } from '../../../support/processes/start-service';
import { quoted } from '../../../support/text';
import { isRecord } from '../../../support/values';
import { checkKeys } from '../../config/validate';
import { findBrowser, findHeadedBrowser } from '../chromium/find-browser';
import { assertDisplay, isHeadedRun } from '../headed';
import { allOnPath, findOnPath, isProgram } from '../../../support/processes/find-program';
import type { Capabilities } from './session';

/** A driver that is started on loopback. */
export interface LocalDriver {
  readonly isChromium?: boolean;
  readonly isFirefox?: boolean;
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

export interface GeckodriverOptions {
  /** Firefox. By default, `firefox` or `firefox-esr` on PATH. */
  readonly executablePath?: string;
  /** By default, `geckodriver` on PATH. */
  readonly driverPath?: string;
  /** More arguments for the browser. */
  readonly args?: readonly string[];
  /** More preferences, as `about:config` has them. */
  readonly prefs?: Readonly<Record<string, string | number | boolean>>;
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

/** The rest of what calls home is turned off by Firefox itself, whenever it is driven. */
const FIREFOX_PREFS = {
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'browser.region.network.url': '',
  'browser.safebrowsing.provider.mozilla.updateURL': '',
  'datareporting.policy.dataSubmissionEnabled': false,
  'media.gmp-manager.updateEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'services.settings.server': 'data:,#remote-settings-dummy/v1',
  'toolkit.telemetry.enabled': false,
  // A fine pointer that can hover. Without a display, Firefox would tell a page's styles that there is none.
  'ui.primaryPointerCapabilities': 6,
  'ui.allPointerCapabilities': 6,
};

const GET_FIREFOX = 'Both come with: micromamba install -c conda-forge firefox geckodriver';

function firefoxProgram(option: string, given: string | undefined, ...names: string[]): string {
  if (given !== undefined) {
    if (isProgram(given)) return resolve(given);
    throw new EnvironmentError(`geckodriver(): ${option} is ${quoted(given)}, which is no program that can be run`);
  }
  // The `webdriver` package brings a script called geckodriver, which npm puts first on PATH. It would download one.
  const found = allOnPath(...names).find((path) => !path.includes(join('node_modules', '.bin')));
  if (found) return found;
  throw new EnvironmentError(
    `${names[0]} is not on PATH. Install Firefox and geckodriver, or give geckodriver({ ${option} }). ${GET_FIREFOX}`,
  );
}

export function geckodriver(options: GeckodriverOptions = {}): LocalDriver {
  checkKeys(options, ['executablePath', 'driverPath', 'args', 'prefs'], 'geckodriver()');
  const { executablePath, driverPath, args = [], prefs = {} } = options;
  if (!Array.isArray(args)) throw new InputError("geckodriver(): args must be a list, such as ['-devtools']");
  if (!isRecord(prefs))
    throw new InputError("geckodriver(): prefs must be an object, such as { 'webgl.force-enabled': true }");
  return {
    isFirefox: true,
    // BiDi's port is 9222 by default, which two browsers cannot share.
    command: (port) => [
      firefoxProgram('driverPath', driverPath, 'geckodriver'),
      `--port=${port}`,
      '--websocket-port=0',
    ],
    capabilities() {
      const binary = firefoxProgram('executablePath', executablePath, 'firefox', 'firefox-esr');
      const headed = isHeadedRun();
      if (headed) assertDisplay();
      return {
        pageLoadStrategy: 'eager',
        'moz:firefoxOptions': {
          binary,
          args: [...(headed ? [] : ['-headless']), ...(args as string[])],
          prefs: { ...FIREFOX_PREFS, ...prefs },
        },
      };
    },
    // Without the first, a release of Firefox ignores `services.settings.server`.
    env: (folder) => ({ MOZ_REMOTE_SETTINGS_DEVTOOLS: '1', MOZ_CRASHREPORTER_DISABLE: '1', XDG_CACHE_HOME: folder }),
    adviceOn: (refusal) =>
      /not a Firefox executable|unexpectedly closed/.test(refusal)
        ? 'Check that `firefox -headless` starts. If it is a Snap or a script, give the real program as geckodriver({ executablePath })'
        : undefined,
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
