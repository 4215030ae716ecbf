import { AppError, EnvironmentError } from '../../../specs/errors';
import { closedOnFailure, Resources } from '../../cleanup/resources';
import { freePort } from '../../cleanup/service';
import { checkKeys } from '../../config/validate';
import { PAGE_OPTIONS, PageClient, pageLayers, type PageOptions } from '../../page/page-client';
import { remoteProbe } from '../../probe/remote-probe';
import { keepSecretsIn } from '../../secrets';
import type { Client, ClientKind, ClientSetup } from '../../target';
import type { Orientation } from '../../test-context';
import { eventually } from '../../waiting';
import { openSession, type Capabilities, type Session } from '../webdriver/session';
import { seenFrom } from '../webdriver/webdriver';
import { webDriverDriver } from '../webdriver/webdriver-driver';
import { tunnel } from './adb';
import { nativeClient, type NativeProbe } from './native-client';

export interface AndroidOptions extends PageOptions {
  /** Default: `http://127.0.0.1:4723`. */
  readonly endpoint?: string;
  /** Added to ours, such as `appium:app` or `appium:udid`. */
  readonly capabilities?: Capabilities;
  /** Where the artifacts are. Default: `chrome`. */
  readonly artifactsIn?: 'chrome' | 'webview' | 'native';
  /** A fixed port on the device's loopback at which the app finds the server. By default, the server's own. */
  readonly serverPort?: number;
  /** For `native`: the device's port on which the app serves its probe, and the view that the probe covers. */
  readonly probePort?: number;
  readonly probeView?: string;
}

const WHAT_TO_START =
  'Start Appium with its UiAutomator2 driver ("appium driver install uiautomator2", then "appium --address 127.0.0.1") ' +
  'with ANDROID_HOME set, and start an emulator or attach a device, so that "adb devices" lists it.';

const deviceOf = ({ capabilities }: Session): string | undefined =>
  (capabilities.deviceUDID ?? capabilities['appium:deviceUDID'] ?? capabilities.udid) as string | undefined;

/** Makes a server on our loopback reachable on the device's. */
async function reachServer(
  session: Session,
  setup: ClientSetup,
  parts: Resources,
  serverPort?: number,
): Promise<ClientSetup> {
  const { server } = setup;
  const url = server?.address && new URL(server.address.url);
  if (!server || !url || !/^(127\.0\.0\.1|localhost)$/.test(url.hostname)) return setup;
  const ours = Number(url.port || 80);
  await parts.once('reverse', () => tunnel('reverse', deviceOf(session), serverPort ?? ours, ours));
  url.port = String(serverPort ?? ours);
  return { ...setup, server: { ...server, address: { ...server.address!, url: url.href } } };
}

async function reachProbe(
  session: Session,
  { probePort, probeView }: AndroidOptions,
  parts: Resources,
  patience: number,
): Promise<NativeProbe | undefined> {
  if (!probePort) return undefined;
  const port = await freePort();
  await parts.once('forward', () => tunnel('forward', deviceOf(session), port, probePort));
  const probe = remoteProbe(`http://127.0.0.1:${port}/`, patience);
  // The app has only just been started, so a refusal is worth retrying.
  await eventually(
    async () => Promise.resolve(probe.snapshot()).catch((error: Error) => Promise.reject(new Error(error.message))),
    patience,
  ).catch((error: Error) => Promise.reject(new EnvironmentError(error.message)));
  return { probe, view: probeView };
}

/** Only the app's own: the list also has the WebViews of other apps that can be debugged. */
function enterWebView(session: Session, patience: number): Promise<void> {
  const { appPackage = session.capabilities['appium:appPackage'] } = session.capabilities;
  return eventually(async () => {
    const contexts = (await session.send((driver) => driver.getAppiumContexts())) as string[];
    const webView = contexts.find((name) =>
      appPackage ? name === `WEBVIEW_${appPackage as string}` : name.startsWith('WEBVIEW'),
    );
    if (!webView)
      throw new AppError(`The app shows no WebView that can be debugged. Its contexts are: ${contexts.join(', ')}`);
    await session.send((driver) => driver.switchAppiumContext(webView));
  }, patience);
}

async function open(options: AndroidOptions, given: ClientSetup, parts: Resources): Promise<Client> {
  const { endpoint = 'http://127.0.0.1:4723', artifactsIn = 'chrome' } = options;
  const capabilities = {
    platformName: 'Android',
    'appium:automationName': 'UiAutomator2',
    'appium:newCommandTimeout': 300,
    ...(artifactsIn === 'chrome' && { browserName: 'Chrome' }),
    ...options.capabilities,
  };
  const checked = seenFrom(undefined, given);
  const session = await parts.once('session', () => openSession(endpoint, capabilities, given.patience, WHAT_TO_START));
  const setup = await reachServer(session, checked, parts, options.serverPort);
  const close = (): Promise<void> => parts.close();
  const rotate = (orientation: Orientation): Promise<void> =>
    session.send((driver) => driver.setOrientation(orientation.toUpperCase()));
  if (artifactsIn === 'native') {
    return { ...nativeClient(session, await reachProbe(session, options, parts, setup.patience)), rotate, close };
  }
  if (artifactsIn === 'webview') await enterWebView(session, setup.patience);
  return new PageClient(
    { ...webDriverDriver(session, 'touch'), rotate, close },
    setup,
    options,
    artifactsIn === 'webview',
  );
}

/** A device, through Appium's UiAutomator2 driver. It turns, but cannot be resized. */
export function androidClient(options: AndroidOptions = {}): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'endpoint', 'capabilities', 'artifactsIn', 'serverPort', 'probePort', 'probeView'],
    'androidClient()',
  );
  keepSecretsIn([options.endpoint, options.capabilities]);
  const isNative = options.artifactsIn === 'native';
  return {
    name: options.name ?? 'android',
    capabilities: isNative ? ['screen'] : ['screen', 'browser'],
    layers: [...(isNative ? [] : pageLayers(options)), 'the app on a device'],
    optIn: true,
    open(setup) {
      const parts = new Resources();
      return closedOnFailure(parts, () => open(options, setup, parts));
    },
  };
}
