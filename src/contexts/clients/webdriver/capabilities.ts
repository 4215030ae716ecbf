import { chromiumArgsTrusting } from '../../../support/network/certificates';
import type { BrowserRequest } from './browsers';
import type { LocalDriver } from './local-drivers';
import { LOG_CAPABILITIES } from './logs';
import type { Capabilities } from './session';

export interface BrowserOptions {
  /** A driver, Grid or Appium server that is already running. */
  readonly endpoint?: string;
  /** Or one to start: `chromedriver()`, `geckodriver()` or `webKitGtk()`. */
  readonly driver?: LocalDriver;
  readonly capabilities?: Capabilities;
  /** `false` keeps to classic WebDriver, and `true` insists on BiDi. By default, all but Chromium are asked for it. */
  readonly bidi?: boolean;
}

const textOf = (capabilities: Capabilities = {}): string => JSON.stringify(capabilities);

export const asksForChromium = ({ driver, capabilities }: BrowserOptions): boolean =>
  driver?.isChromium ?? /chrom(e|ium)/i.test(textOf(capabilities));

export const asksForFirefox = ({ driver, capabilities }: BrowserOptions): boolean =>
  driver?.isFirefox ?? /firefox/i.test(textOf(capabilities));

/** Whether it can be expected to report errors, set a locale and download, in one way or the other. */
export const isFullyDriven = (options: BrowserOptions): boolean =>
  asksForChromium(options) || (asksForFirefox(options) && options.bidi !== false);

/** The files must land on this machine, and not in a folder that the suite has chosen for itself. */
export const seesDownloads = (options: BrowserOptions): boolean =>
  !!options.driver && isFullyDriven(options) && !textOf(options.capabilities).includes('default_directory');

/** A fresh user context would lack the profile or device that these set up. */
const OWN_SET_UP = /"(appium:\w+|androidPackage|profile)":|"--?profile\b/;

function useOfBidi(options: BrowserOptions, given: Capabilities): BrowserRequest['bidi'] {
  if (options.bidi !== undefined) return options.bidi ? 'required' : 'never';
  // Through BiDi, chromedriver 156 never answers a script in a popup. Its classic commands and logs do all the rest.
  if (asksForChromium(options)) return 'never';
  const isOtherDriver = options.driver && !isFullyDriven(options);
  return isOtherDriver || OWN_SET_UP.test(textOf(given)) || given.webSocketUrl === false ? 'never' : 'ifOffered';
}

/** Chromium can be told to accept one key. Other browsers accept all or none. */
function trusting(key: string | undefined, capabilities: Capabilities): Capabilities {
  if (!key) return capabilities;
  const chrome = capabilities['goog:chromeOptions'] as { args?: string[] } | undefined;
  if (!chrome) return { acceptInsecureCerts: true, ...capabilities };
  const args = [...(chrome.args ?? []), ...chromiumArgsTrusting(key)];
  return { ...capabilities, 'goog:chromeOptions': { ...chrome, args } };
}

/** In Firefox, a driver's taps do not reach a frame that has a process of its own. */
function withFramesInProcess(capabilities: Capabilities): Capabilities {
  const firefox = capabilities['moz:firefoxOptions'] as { prefs?: object } | undefined;
  const prefs = { 'fission.webContentIsolationStrategy': 0, ...firefox?.prefs };
  return { ...capabilities, 'moz:firefoxOptions': { ...firefox, prefs } };
}

/** `trustedKey` is that of the server's private certificate. */
export async function requestFor(
  options: BrowserOptions,
  timeout: number,
  trustedKey?: string,
): Promise<BrowserRequest> {
  const { driver, endpoint } = options;
  const asked = trusting(trustedKey, { ...(await driver?.capabilities()), ...options.capabilities });
  const given = asksForFirefox(options) ? withFramesInProcess(asked) : asked;
  const classic = {
    // Steps say how a dialog is answered.
    unhandledPromptBehavior: 'ignore',
    // A driver takes one command at a time, so it cannot end the session until it has given up on a hung page.
    timeouts: { script: Math.ceil(timeout) + 2000, pageLoad: Math.ceil(2 * timeout) },
    // With the eager strategy, WebKitGTK at times never answers a navigation.
    ...(asksForChromium(options) && { pageLoadStrategy: 'eager', ...LOG_CAPABILITIES }),
    ...given,
  };
  const bidi = { unhandledPromptBehavior: { default: 'ignore', beforeUnload: 'ignore' }, ...given, webSocketUrl: true };
  return { driver, endpoint, timeout, bidi: useOfBidi(options, given), capabilities: { classic, bidi } };
}
