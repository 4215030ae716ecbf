import { EnvironmentError, messageOf } from '../../../support/errors';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { freePort, startService } from '../../../support/processes/start-service';
import { closedOnFailure, Resources, type Closable } from '../../../support/resources';
import { bidiProtocol } from './bidi/bidi-protocol';
import { classicProtocol } from './classic';
import type { LocalDriver } from './local-drivers';
import type { Protocol, ProtocolOptions } from './protocol';
import { isUnanswered, openSession, type Capabilities, type Session } from './session';

export interface BrowserRequest {
  readonly driver?: LocalDriver;
  readonly endpoint?: string;
  /** `ifOffered` falls back to the classic protocol. */
  readonly bidi: 'never' | 'ifOffered' | 'required';
  readonly capabilities: { readonly classic: Capabilities; readonly bidi: Capabilities };
  readonly timeout: number;
}

/** A session, with the driver that was started for it. */
interface Browser extends Closable {
  readonly session: Session;
}

/** A browser as one client has it. */
export interface Loan extends Closable {
  readonly protocol: Protocol;
  /** Why BiDi is not used, if it was asked for. */
  readonly whyNoBidi?: string;
}

async function startDriver(driver: LocalDriver, parts: Resources): Promise<string> {
  const port = await freePort();
  const endpoint = `http://127.0.0.1:${port}`;
  const command = driver.command(port);
  // Drivers leave profiles behind when they are stopped.
  const { path } = await parts.once('folder', async () => temporaryFolder());
  await parts.once('driver', () =>
    startService({
      title: 'The driver',
      command,
      env: { TMPDIR: path, ...driver.env?.(path) },
      readyUrl: `${endpoint}/status`,
    }),
  );
  return endpoint;
}

function startBrowser({ driver, endpoint, timeout }: BrowserRequest, capabilities: Capabilities): Promise<Browser> {
  const parts = new Resources();
  return closedOnFailure(parts, async () => {
    const address = driver ? await startDriver(driver, parts) : endpoint!;
    const session = await parts.once('session', () =>
      openSession(address, capabilities, timeout, (refusal) => driver?.adviceOn?.(refusal)),
    );
    return { session, close: () => parts.close() };
  });
}

/**
 * A worker's browsers from one driver or endpoint. With BiDi, each client gets a fresh user context, so its browser can
 * serve the next client. Only one is kept waiting, since it may hold a slot of a Grid.
 */
export class Browsers implements Closable {
  private idle?: { readonly key: string; readonly browser: Browser };
  private readonly whyNoBidi = new Map<string, string>();

  constructor(private keepsOne: boolean) {}

  async lend(request: BrowserRequest, options: ProtocolOptions): Promise<Loan> {
    const key = JSON.stringify([request.bidi, request.capabilities, request.timeout]);
    const reused = await this.reuseIdle(key, options);
    if (reused) return reused;

    let whyNoBidi = this.whyNoBidi.get(key);
    if (request.bidi !== 'never' && !whyNoBidi) {
      try {
        return await this.withBidi(key, await startBrowser(request, request.capabilities.bidi), options);
      } catch (error) {
        if (request.bidi === 'required' || isUnanswered(error)) throw error;
        whyNoBidi = messageOf(error);
      }
    }
    const browser = await startBrowser(request, request.capabilities.classic);
    const protocol = await closedOnFailure(browser, () => classicProtocol(browser.session, options));
    if (whyNoBidi) this.whyNoBidi.set(key, whyNoBidi);
    return { protocol, whyNoBidi, close: () => browser.close() };
  }

  async close(): Promise<void> {
    this.keepsOne = false;
    await this.idle?.browser.close();
    this.idle = undefined;
  }

  private async reuseIdle(key: string, options: ProtocolOptions): Promise<Loan | undefined> {
    const { idle } = this;
    this.idle = undefined;
    // It may have crashed, or have been ended by its Grid, while it waited.
    if (idle?.key === key) return this.withBidi(key, idle.browser, options).catch(() => undefined);
    await idle?.browser.close();
    return undefined;
  }

  private withBidi(key: string, browser: Browser, options: ProtocolOptions): Promise<Loan> {
    return closedOnFailure(browser, async () => {
      const { session } = browser;
      const { bidi } = session;
      if (!bidi) {
        const isOffered = typeof session.capabilities.webSocketUrl === 'string';
        throw new EnvironmentError(
          isOffered ? "The session's BiDi socket cannot be reached" : 'The session does not offer BiDi',
        );
      }
      const protocol = await bidiProtocol(session, bidi, options);
      const close = async (): Promise<void> => {
        const isClean = await protocol.page.close().then(
          () => bidi.isSound(),
          () => false,
        );
        if (isClean && this.keepsOne && !this.idle) this.idle = { key, browser };
        else await browser.close();
      };
      return { protocol, close };
    });
  }
}
