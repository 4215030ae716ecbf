import type { Client as Commands } from 'webdriver' with { 'resolution-mode': 'import' };
import { EnvironmentError, messageOf } from '../../../support/errors';
import type { Closable } from '../../../support/resources';
import { registerCleanup } from '../../../support/processes/register-cleanup';
import { keepSecretsIn, redact } from '../../../support/secrets';
import { withCertificateHint } from '../../../support/network/certificates';
import { slotAt } from '../../servers/http';
import { answeredWithin } from '../../../support/waiting';
import { bidiOf, type Bidi } from './bidi/connection';
import type { DevTools } from './protocol';
import { proxyFor, withLoopbackDirect } from './proxy';

export type Capabilities = Readonly<Record<string, unknown>>;

export interface Session extends Closable {
  /** As the driver granted them. */
  readonly capabilities: Capabilities;
  /** Runs commands, and turns their failure into an error that is clear and holds no credential. */
  send<T>(commands: (driver: Commands & Extras) => Promise<T>): Promise<T>;
  /** If `webSocketUrl` was asked for and granted, and the socket could be reached. */
  readonly bidi?: Bidi;
  /** Says whether to accept a dialog that has opened. */
  onDialog?: (message: string) => boolean;
}

/** The endpoint is down or full, so other capabilities would not help. */
export const isUnanswered = (refusal: unknown): boolean =>
  /^Nothing answers|timed out|timeout/i.test(messageOf(refusal));

/** Commands that the library lacks, or wraps in a deprecation notice on standard output. */
interface Extras {
  enterFrame(element: object | null): Promise<void>;
  devTools(command: string, parameters: object): Promise<unknown>;
  takeLog(type: 'browser' | 'performance'): Promise<unknown>;
}

/** A Grid may queue the request, and a device may have apps to install. */
const SESSION_TIMEOUT = 180_000;
/** In a row. A page may open them for ever. */
const MOST_DIALOGS = 20;
const LOST =
  /invalid session id|no such window|session deleted|disconnected|ECONNRE|UND_ERR|fetch failed|crashed|unable to find session|terminated/i;

type Library = typeof import('webdriver', { with: { 'resolution-mode': 'import' } });

function extrasFrom(define: Library['command']): Record<keyof Extras, PropertyDescriptor> {
  const post = (command: string, path: string, types: Record<string, string>): PropertyDescriptor => {
    const parameters = Object.entries(types).map(([name, type]) => ({ name, type, required: true, description: name }));
    return { value: define('POST', `/session/:sessionId/${path}`, { command, ref: '', description: '', parameters }) };
  };
  return {
    enterFrame: post('enterFrame', 'frame', { id: '(object|null)' }),
    takeLog: post('takeLog', 'se/log', { type: 'string' }),
    devTools: post('devTools', 'goog/cdp/execute', { cmd: 'string', params: 'object' }),
  };
}

async function loadLibrary(): Promise<Library> {
  // Its helpers log by this variable alone, and a log could hold credentials.
  process.env.WDIO_LOG_LEVEL ??= 'silent';
  try {
    return await withLoopbackDirect(() => import('webdriver'));
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test((error as NodeJS.ErrnoException).code ?? '')) throw error;
    throw new EnvironmentError('WebDriver needs an optional package. Run: npm install --save-dev webdriver@9');
  }
}

const isAboutDialog = (error: unknown): boolean =>
  /unexpected alert open/i.test(`${(error as Error).name} ${messageOf(error)}`);

export const isTabClosed = (error: unknown): boolean => /no such (window|frame)/.test(messageOf(error));

/** Only Chromium has DevTools commands and logs. */
export const isChromium = ({ capabilities }: Session): boolean => 'goog:chromeOptions' in capabilities;

export function devToolsOf(session: Session): DevTools | undefined {
  if (!isChromium(session)) return undefined;
  return (command, parameters) => session.send((driver) => driver.devTools(command, parameters));
}

const briefly = (error: unknown): string =>
  redact(messageOf(error))
    .replace(/\s*(\(Session info|Build info|Stacktrace|Host info)[^]*/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 600);

/** The library is kept from asking for BiDi by itself, since WebKitGTK and Appium lack it. */
function requestFor(capabilities: Capabilities): object {
  const { alwaysMatch = {}, firstMatch = [{}], ...loose } = capabilities;
  // The standard refuses a key that is in both.
  const isFree = ([key]: [string, unknown]): boolean => (firstMatch as object[]).every((choice) => !(key in choice));
  const defaults = Object.fromEntries(Object.entries(loose).filter(isFree));
  return structuredClone({
    alwaysMatch: { 'wdio:enforceWebDriverClassic': true, ...defaults, ...(alwaysMatch as object) },
    firstMatch,
  });
}

export async function openSession(
  endpoint: string,
  capabilities: Capabilities,
  timeout: number,
  hint: string | ((cause: string) => string | undefined) = '',
): Promise<Session> {
  keepSecretsIn(capabilities);
  const { url, headers } = slotAt(endpoint);
  const { protocol, hostname, port, pathname, searchParams, search, origin } = new URL(url);
  const { default: WebDriver, command } = await loadLibrary();
  const options = {
    protocol: protocol.slice(0, -1),
    hostname,
    // Given no port, the library would download a driver of its own.
    port: Number(port || (protocol === 'https:' ? 443 : 80)),
    path: pathname,
    queryParams: Object.fromEntries(searchParams),
    headers,
    capabilities: requestFor(capabilities),
    logLevel: 'silent',
    connectionRetryCount: 0,
    connectionRetryTimeout: SESSION_TIMEOUT,
    bidiResponseTimeout: 2 * timeout,
    enableDirectConnect: false,
  } as const;
  const driver = (await WebDriver.newSession(options, undefined, extrasFrom(command)).catch((error: unknown) => {
    const isDown = /Unable to connect|ECONNREFUSED/.test(messageOf(error));
    const cause = isDown
      ? `Nothing answers at ${origin}${pathname}.`
      : `${origin}${pathname} refused a WebDriver session: ${withCertificateHint(briefly(error))}`;
    const advice = typeof hint === 'string' ? hint : hint(cause);
    throw new EnvironmentError(`${cause} ${advice ?? ''}`.trim());
  })) as Commands & Extras;

  const deletion = registerCleanup({
    deleteUrl: `${origin}${pathname.replace(/\/$/, '')}/session/${driver.sessionId}${search}`,
    headers,
    proxy: proxyFor(url),
  });

  /** A command that meets a dialog has not been run, so it is sent again once the dialog is answered. */
  async function pastDialogs<T>(commands: (driver: Commands & Extras) => Promise<T>): Promise<T> {
    for (let dialogs = 0; ; dialogs++) {
      try {
        return await commands(driver);
      } catch (error) {
        if (!isAboutDialog(error) || dialogs === MOST_DIALOGS) throw error;
        const accept = session.onDialog?.(await driver.getAlertText());
        await (accept ? driver.acceptAlert() : driver.dismissAlert());
      }
    }
  }

  const bidi = bidiOf(driver, 2 * timeout);
  const session: Session = {
    bidi,
    capabilities: driver.capabilities as Capabilities,
    send: (commands) =>
      answeredWithin(2 * timeout, 'The WebDriver session', pastDialogs(commands)).catch((error: unknown) => {
        const what = LOST.test(`${(error as Error).name} ${messageOf(error)}`)
          ? 'The WebDriver session was lost'
          : 'WebDriver';
        throw new EnvironmentError(`${what}: ${briefly(error)}`);
      }),
    async close() {
      // A session that cannot be deleted is already gone.
      await deletion.close().catch(() => undefined);
      bidi?.close();
    },
  };
  return session;
}
