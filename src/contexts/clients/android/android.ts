import { pageClient } from '../../../page/page-client';
import { AppError, EnvironmentError, InputError } from '../../../support/errors';
import { isLoopback } from '../../../support/network/urls';
import { freePort } from '../../../support/processes/start-service';
import { closedOnFailure, Resources } from '../../../support/resources';
import { keepSecretsIn } from '../../../support/secrets';
import { eventually } from '../../../support/waiting';
import { checkCommands } from '../../commands';
import { checkKeys } from '../../config/validate';
import { remoteProbe } from '../../probe/remote-probe';
import type { Client, ClientKind, ClientSetup } from '../../target';
import type { Orientation } from '../../test-context';
import { PAGE_CAPABILITIES, PAGE_OPTIONS, type PageKindOptions, pageLayers, pageSetupFrom } from '../page-setup';
import { openSession, type Capabilities, type Session } from '../webdriver/session';
import { seenFrom } from '../webdriver/webdriver';
import { webDriverDriver } from '../webdriver/webdriver-driver';
import { tunnel } from './adb';
import { textCapabilityIn } from './capabilities';
import { canDelayLaunch, launchApp } from './launch';
import { nativeClient, type NativeApp, type NativeProbe } from './native-client';
import { revealViews } from './settings';

export interface AndroidOptions extends PageKindOptions {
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
  /** For `native`: the packages of other apps whose views count as the app's, such as a photo picker. */
  readonly otherApps?: readonly string[];
}

const WHAT_TO_START =
  'Start Appium with its UiAutomator2 driver ("appium driver install uiautomator2", then "appium --address 127.0.0.1") ' +
  'with ANDROID_HOME set, and start an emulator or attach a device, so that "adb devices" lists it.';

const NATIVE_CAPABILITIES = ['screen', 'keyboard', 'text', 'controls'];

const deviceOf = ({ capabilities }: Session): string | undefined =>
  (capabilities.deviceUDID ?? capabilities['appium:deviceUDID'] ?? capabilities.udid) as string | undefined;

function loopbackUrlOf({ server }: ClientSetup): URL | undefined {
  const url = server?.address && new URL(server.address.url);
  return url && isLoopback(url.hostname) ? url : undefined;
}

/** For an app that Appium launches itself. It works only if the device is already known: named, or the only one. */
async function reachServerEarly(
  { capabilities = {}, serverPort }: AndroidOptions,
  url: URL,
  parts: Resources,
): Promise<void> {
  const ours = Number(url.port || 80);
  // A failure is not final: `reachServer` tries again, and reports it, once Appium has picked the device.
  const early = await tunnel('reverse', textCapabilityIn(capabilities, 'udid'), serverPort ?? ours, ours).catch(
    () => undefined,
  );
  // By the time this closes, the later tunnel on the same port has usually removed it.
  if (early) await parts.once('early reverse', async () => ({ close: () => early.close().catch(() => undefined) }));
}

/** Makes a server on our loopback reachable on the device's. */
async function reachServer(
  session: Session,
  setup: ClientSetup,
  parts: Resources,
  serverPort?: number,
): Promise<ClientSetup> {
  const { server } = setup;
  const url = loopbackUrlOf(setup);
  if (!server || !url) return setup;
  const ours = Number(url.port || 80);
  await parts.once('reverse', () => tunnel('reverse', deviceOf(session), serverPort ?? ours, ours));
  url.port = String(serverPort ?? ours);
  return { ...setup, server: { ...server, address: { ...server.address!, url: url.href } } };
}

async function reachProbe(
  session: Session,
  { probePort, probeView }: AndroidOptions,
  parts: Resources,
  timeout: number,
): Promise<NativeProbe | undefined> {
  if (!probePort) return undefined;
  const port = await freePort();
  await parts.once('forward', () => tunnel('forward', deviceOf(session), port, probePort));
  const probe = remoteProbe(`http://127.0.0.1:${port}/`, timeout);
  // The app has only just been started, so a refusal is worth retrying.
  await eventually(
    async () => Promise.resolve(probe.snapshot()).catch((error: Error) => Promise.reject(new Error(error.message))),
    timeout,
  ).catch((error: Error) => Promise.reject(new EnvironmentError(error.message)));
  return { probe, view: probeView };
}

/** Only the app's own: the list also has the WebViews of other apps that can be debugged. */
function enterWebView(session: Session, timeout: number): Promise<void> {
  const { appPackage = session.capabilities['appium:appPackage'] } = session.capabilities;
  return eventually(async () => {
    const contexts = (await session.send((driver) => driver.getAppiumContexts())) as string[];
    const webView = contexts.find((name) =>
      appPackage ? name === `WEBVIEW_${appPackage as string}` : name.startsWith('WEBVIEW'),
    );
    if (!webView)
      throw new AppError(`The app shows no WebView that can be debugged. Its contexts are: ${contexts.join(', ')}`);
    await session.send((driver) => driver.switchAppiumContext(webView));
  }, timeout);
}

async function prepareNativeApp(session: Session, options: AndroidOptions, timeout: number): Promise<NativeApp> {
  const { capabilities = {}, otherApps = [] } = options;
  const app = textCapabilityIn(session.capabilities, 'appPackage');
  const awaited = textCapabilityIn(capabilities, 'appWaitPackage') ?? [];
  const { snapshotMaxDepth } = await revealViews(session, capabilities, app !== undefined);
  return { packages: app ? [app, ...otherApps].concat(awaited) : [], maxDepth: snapshotMaxDepth, timeout };
}

async function open(options: AndroidOptions, given: ClientSetup, parts: Resources): Promise<Client> {
  const { endpoint = 'http://127.0.0.1:4723', artifactsIn = 'chrome' } = options;
  const checked = seenFrom(undefined, given);
  // An app may call its server as it starts. Chrome does not, until it is sent to a page.
  const neededAtLaunch = artifactsIn === 'chrome' ? undefined : loopbackUrlOf(checked);
  const delaysLaunch = neededAtLaunch !== undefined && canDelayLaunch(options.capabilities ?? {});
  if (neededAtLaunch && !delaysLaunch) await reachServerEarly(options, neededAtLaunch, parts);
  const capabilities = {
    platformName: 'Android',
    'appium:automationName': 'UiAutomator2',
    'appium:newCommandTimeout': 300,
    ...(artifactsIn === 'chrome' && { browserName: 'Chrome', unhandledPromptBehavior: 'ignore' }),
    ...(delaysLaunch && { 'appium:autoLaunch': false }),
    ...options.capabilities,
  };
  const session = await parts.once('session', () => openSession(endpoint, capabilities, given.patience, WHAT_TO_START));
  const setup = await reachServer(session, checked, parts, options.serverPort);
  if (delaysLaunch) await launchApp(session, options.capabilities ?? {});
  const close = (): Promise<void> => parts.close();
  const rotate = (orientation: Orientation): Promise<void> =>
    session.send((driver) => driver.setOrientation(orientation.toUpperCase()));
  if (artifactsIn === 'native') {
    const app = await prepareNativeApp(session, options, setup.patience);
    return { ...nativeClient(session, app, await reachProbe(session, options, parts, setup.patience)), rotate, close };
  }
  if (artifactsIn === 'webview') await enterWebView(session, setup.patience);
  return pageClient(
    { ...webDriverDriver(session, 'touch'), rotate, close },
    pageSetupFrom(setup),
    options,
    artifactsIn === 'webview',
  );
}

/** A device, through Appium's UiAutomator2 driver. It turns, but cannot be resized. */
export function androidClient(options: AndroidOptions = {}): ClientKind {
  checkKeys(
    options,
    [...PAGE_OPTIONS, 'endpoint', 'capabilities', 'artifactsIn', 'serverPort', 'probePort', 'probeView', 'otherApps'],
    'androidClient()',
  );
  checkCommands(options.commands, 'androidClient()');
  const { otherApps = [] } = options;
  if (!Array.isArray(otherApps) || otherApps.some((name) => typeof name !== 'string')) {
    throw new InputError("androidClient(): otherApps must be a list of package names, such as ['com.example.picker']");
  }
  keepSecretsIn([options.endpoint, options.capabilities]);
  const isNative = options.artifactsIn === 'native';
  return {
    name: options.name ?? 'android',
    capabilities: isNative ? NATIVE_CAPABILITIES : PAGE_CAPABILITIES,
    layers: [...(isNative ? [] : pageLayers(options)), 'the app on a device'],
    optIn: true,
    reportsSlotAnswers: true,
    commands: options.commands,
    open(setup) {
      const parts = new Resources();
      return closedOnFailure(parts, () => open(options, setup, parts));
    },
  };
}
