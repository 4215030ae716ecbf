import { closedOnFailure, type Closable, type Resources } from '../../support/resources';
import { temporaryFolder } from '../../support/processes/register-cleanup';
import { checkKeys } from '../config/validate';
import type { ServerKind } from '../target';
import { type Connecting, connectionsOver, httpTo, type Send } from './http';
import { memoryFetch } from './memory-fetch';
import { isAppFactory, makeApp, serverFor, type AppFactory, type AppObject } from './web-app';

export interface InProcessOptions<Api> extends Connecting<Api> {
  /** Makes the app for each scenario and each restart. Or the app itself, which scenarios then share. */
  readonly handler: AppFactory | AppObject;
}

async function serveInMemory(app: unknown, worker: Resources): Promise<Closable & { readonly send: Send }> {
  let misuse: Error | undefined;
  const { send, close } = await memoryFetch(await serverFor(app, worker, (error) => (misuse = error)));
  return { close, send: (url, init) => send(url, init).catch((error: Error) => Promise.reject(misuse ?? error)) };
}

/** The real request handler and serialisation, with no socket. */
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
      const folder = temporaryFolder();
      return closedOnFailure(folder, async () => {
        const boot = async () => serveInMemory(await (factory ? makeApp(factory, folder.path) : handler), worker);
        let server = await boot();
        const slot = { url: 'http://localhost/', headers: {} };
        const http = httpTo(slot, patience, (url, init) => server.send(url, init));
        const restart = async (): Promise<void> => {
          await server.close();
          server = await boot();
        };
        return {
          http,
          ...connectionsOver(http, options),
          restart: factory && restart,
          async close() {
            await http.close();
            await server.close();
            await folder.close();
          },
        };
      });
    },
  };
}
