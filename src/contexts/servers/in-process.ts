import type { Server } from 'node:http';
import { isLoopback, sameOrigin } from '../../support/network/urls';
import { closedOnFailure, type Closable, Resources } from '../../support/resources';
import { temporaryFolder } from '../../support/processes/register-cleanup';
import { checkKeys } from '../config/validate';
import type { ServerKind } from '../target';
import { type Connecting, connectionsOver, httpTo, type Send } from './http';
import { loopbackPort } from './loopback-port';
import { memoryFetch } from './memory-fetch';
import { isAppFactory, makeApp, serverFor, type AppFactory, type AppObject } from './web-app';

export interface InProcessOptions<Api> extends Connecting<Api> {
  /** Makes the app for each scenario and each restart. Or the app itself, which scenarios then share. */
  readonly handler: AppFactory | AppObject;
}

interface AppInMemory extends Closable {
  readonly server: Server;
  readonly send: Send;
}

const URL_IN_MEMORY = 'http://localhost/';

async function serveInMemory(app: unknown, worker: Resources): Promise<AppInMemory> {
  let misuse: Error | undefined;
  const server = await serverFor(app, worker, (error) => (misuse = error));
  const { send, close } = await memoryFetch(server);
  return {
    server,
    close,
    send: (url, init) => send(url, init).catch((error: Error) => Promise.reject(misuse ?? error)),
  };
}

/** An app may also name itself by the address of its connections, which is port 80 of loopback. */
function isForApp(url: string, appUrl: string): boolean {
  const { protocol, hostname, port } = new URL(url);
  return sameOrigin(url, appUrl) || (protocol === 'http:' && isLoopback(hostname) && port === '');
}

function sendElsewhere(url: string, init: RequestInit, appUrl: string): Promise<Response> {
  return fetch(url, init).catch((cause: unknown) => {
    const { origin } = new URL(url);
    throw new Error(`${origin} is not the app, which is in process at ${appUrl}, so the network was tried`, { cause });
  });
}

/** The real request handler and serialisation, with no socket unless the app takes WebSockets. */
export function inProcessServer<Api>(options: InProcessOptions<Api>): ServerKind<Api> {
  checkKeys(options, ['handler', 'connect'], 'inProcessServer()');
  const { handler } = options;
  const factory = isAppFactory(handler) ? handler : undefined;
  return {
    name: 'in-process',
    // An app that cannot be made again would keep its memory through a restart, and seem to have stored it.
    capabilities: factory ? ['http', 'server-control'] : ['http'],
    layers: ['request handling, serialisation or storage'],
    shares: [],
    start({ patience, worker }) {
      const parts = new Resources();
      return closedOnFailure(parts, async () => {
        const folder = await parts.once('folder', async () => temporaryFolder());
        const boot = async () => serveInMemory(await (factory ? makeApp(factory, folder.path) : handler), worker);
        let app = await boot();
        await parts.once('app', async () => ({ close: () => app.close() }));
        // A WebSocket client opens its own connection, so it needs a real port.
        const port =
          app.server.listenerCount('upgrade') > 0
            ? await parts.once('port', () => loopbackPort((socket) => app.server.emit('connection', socket)))
            : undefined;
        const appUrl = port?.url ?? URL_IN_MEMORY;
        const send: Send = (url, init) =>
          isForApp(url, appUrl) ? app.send(url, init) : sendElsewhere(url, init, appUrl);
        const http = await parts.once('http', async () => httpTo({ url: appUrl, headers: {} }, patience, send));
        const restart = async (): Promise<void> => {
          port?.hangUp();
          await app.close();
          app = await boot();
          // A client that came back at once has reached the old app.
          port?.hangUp();
        };
        return {
          http,
          ...connectionsOver(http, options),
          isShared: !factory,
          restart: factory && restart,
          close: () => parts.close(),
        };
      });
    },
  };
}
