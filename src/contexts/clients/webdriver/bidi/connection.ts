import type { BidiHandler, Client } from 'webdriver' with { 'resolution-mode': 'import' };
import { EnvironmentError, messageOf } from '../../../../support/errors';
import { redact } from '../../../../support/secrets';
import { answeredWithin } from '../../../../support/waiting';

/** The BiDi socket of a session. */
export interface Bidi {
  /** In milliseconds, for each command. */
  readonly timeout: number;
  send<Result = unknown>(method: string, parameters: object): Promise<Result>;
  /** Returns a function that stops the listening. The event must also be subscribed to. */
  on<Event>(name: string, listener: (event: Event) => void): () => void;
  /** The socket is open, and no command has run out of time. */
  isSound(): boolean;
  close(): void;
}

export const isUnsupported = (error: unknown): boolean =>
  /unknown command|unsupported operation/.test(messageOf(error));

/** There is none if the session offers no socket, or if the library could not reach it. */
export function bidiOf(client: Client, timeout: number): Bidi | undefined {
  // The client's own methods neither close the socket nor tell when it has closed.
  const handler = (client as { _bidiHandler?: BidiHandler })._bidiHandler;
  const socket = handler?.isConnected ? handler.socket : undefined;
  if (!handler || !socket) return undefined;
  const events = client as unknown as NodeJS.EventEmitter;

  let isOpen = true;
  let hasTimedOut = false;
  // The library would let its commands wait for their time-out.
  const waiting = new Map<(error: Error) => void, string | undefined>();
  const lost = (): Error => new Error('its socket closed');
  socket.addEventListener('error', () => undefined);
  socket.addEventListener('close', () => {
    isOpen = false;
    for (const reject of waiting.keys()) reject(lost());
  });
  // Chromium may never answer a command whose tab has closed.
  events.on('browsingContext.contextDestroyed', ({ context }: { context: string }) => {
    for (const [reject, itsContext] of waiting) if (itsContext === context) reject(new Error('no such frame'));
  });

  function ask(method: string, params: object): Promise<{ result: unknown }> {
    return new Promise((resolve, reject) => {
      if (!isOpen) return reject(lost());
      const { context, target } = params as { context?: string; target?: { context: string } };
      waiting.set(reject, context ?? target?.context);
      void handler!
        .send({ method, params } as never)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  return {
    timeout,
    async send<Result>(method: string, parameters: object) {
      try {
        return (await answeredWithin(timeout, 'The browser', ask(method, parameters))).result as Result;
      } catch (error) {
        const cause = redact(messageOf(error).replace(/^WebDriver Bidi command \S+ failed with error: /, ''));
        if (/did not answer within|timed out after/.test(cause)) hasTimedOut = true;
        throw new EnvironmentError(
          `${isOpen ? 'WebDriver' : 'The WebDriver session was lost'}: ${cause.slice(0, 600)}`,
        );
      }
    },
    on(name, listener) {
      events.on(name, listener);
      return () => events.off(name, listener);
    },
    isSound: () => isOpen && !hasTimedOut,
    close: () => handler.close(),
  };
}
