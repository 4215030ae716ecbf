import type { Client as Commands } from 'webdriver' with { 'resolution-mode': 'import' };
import { EnvironmentError, messageOf } from '../../../support/errors';
import type { Point } from '../../../specs/geometry/vector';
import type { Closable } from '../../../support/resources';
import { registerCleanup } from '../../../support/processes/register-cleanup';
import { keepSecretsIn, redact } from '../../../support/secrets';
import { withCertificateHint } from '../../../support/network/certificates';
import { slotAt } from '../../servers/http';
import { answeredWithin } from '../../../support/waiting';
import { proxyFor, withLoopbackDirect } from './proxy';

export type Capabilities = Readonly<Record<string, unknown>>;

export interface Session extends Closable {
  /** As the driver granted them. */
  readonly capabilities: Capabilities;
  /** Runs commands, and turns their failure into an error that is clear and holds no credential. */
  send<T>(commands: (driver: Commands & Extras) => Promise<T>): Promise<T>;
}

/** Commands that the library lacks, or wraps in a deprecation notice on standard output. */
interface Extras {
  enterFrame(element: object | null): Promise<void>;
  devTools(command: string, parameters: object): Promise<unknown>;
}

/** A Grid may queue the request, and a device may have apps to install. */
const SESSION_TIMEOUT = 180_000;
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

const briefly = (error: unknown): string =>
  redact(messageOf(error))
    .replace(/\s*(\(Session info|Build info|Stacktrace|Host info)[^]*/, '')
    .replace(/\s+/g, ' ')
    .slice(0, 600);

/** Classic WebDriver only: the library would otherwise ask for BiDi, which WebKitGTK and Appium lack. */
function classic(capabilities: Capabilities): object {
  const { alwaysMatch = {}, firstMatch = [{}] } =
    'alwaysMatch' in capabilities || 'firstMatch' in capabilities ? capabilities : { alwaysMatch: capabilities };
  return structuredClone({
    alwaysMatch: { 'wdio:enforceWebDriverClassic': true, ...(alwaysMatch as object) },
    firstMatch,
  });
}

export async function openSession(
  endpoint: string,
  capabilities: Capabilities,
  timeout: number,
  hint = '',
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
    capabilities: classic(capabilities),
    logLevel: 'silent',
    connectionRetryCount: 0,
    connectionRetryTimeout: SESSION_TIMEOUT,
    enableDirectConnect: false,
  } as const;
  const driver = (await WebDriver.newSession(options, undefined, extrasFrom(command)).catch((error: unknown) => {
    const isDown = /Unable to connect|ECONNREFUSED/.test(messageOf(error));
    const cause = isDown
      ? `Nothing answers at ${origin}${pathname}.`
      : `${origin}${pathname} refused a WebDriver session: ${withCertificateHint(briefly(error))}`;
    throw new EnvironmentError(`${cause} ${hint}`.trim());
  })) as Commands & Extras;

  const deletion = registerCleanup({
    deleteUrl: `${origin}${pathname.replace(/\/$/, '')}/session/${driver.sessionId}${search}`,
    headers,
    proxy: proxyFor(url),
  });
  return {
    capabilities: driver.capabilities as Capabilities,
    send: (commands) =>
      answeredWithin(2 * timeout, 'The WebDriver session', commands(driver)).catch((error: unknown) => {
        const what = LOST.test(`${(error as Error).name} ${messageOf(error)}`)
          ? 'The WebDriver session was lost'
          : 'WebDriver';
        throw new EnvironmentError(`${what}: ${briefly(error)}`);
      }),
    // A session that cannot be deleted is already gone.
    close: () => deletion.close().catch(() => undefined),
  };
}

export async function tapThrough(session: Session, { x, y }: Point, pointerType: 'mouse' | 'touch'): Promise<void> {
  const move = { type: 'pointerMove', origin: 'viewport', x: Math.floor(x), y: Math.floor(y), duration: 0 };
  const press = [
    { type: 'pointerDown', button: 0 },
    { type: 'pause', duration: pointerType === 'touch' ? 50 : 0 },
    { type: 'pointerUp', button: 0 },
  ];
  await session.send((driver) =>
    driver.performActions([
      { type: 'pointer', id: pointerType, parameters: { pointerType }, actions: [move, ...press] },
    ]),
  );
}
