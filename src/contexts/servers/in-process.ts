import { createServer, type RequestListener } from 'node:http';
import { closedOnFailure } from '../../support/resources';
import { temporaryFolder } from '../../support/processes/register-cleanup';
import { checkKeys } from '../config/validate';
import type { ServerKind } from '../target';
import { connected, httpTo, type Connecting } from './http';
import { memoryFetch } from './memory-fetch';

export interface InProcessOptions<Api> extends Connecting<Api> {
  /** Makes a Node request listener, such as an Express app, for each scenario and each restart. */
  readonly handler: (setup: { readonly dataDir: string }) => RequestListener | Promise<RequestListener>;
}

/** The real request handler and serialisation, with no socket. */
export function inProcessServer<Api>(options: InProcessOptions<Api>): ServerKind<Api> {
  checkKeys(options, ['handler', 'connect'], 'inProcessServer()');
  return {
    name: 'in-process',
    capabilities: ['http', 'server-control'],
    layers: ['request handling, serialisation or storage'],
    start({ patience }) {
      const folder = temporaryFolder();
      return closedOnFailure(folder, async () => {
        const boot = async () => memoryFetch(createServer(await options.handler({ dataDir: folder.path })));
        let server = await boot();
        const slot = { url: 'http://localhost/', headers: {} };
        const http = httpTo(slot, patience, (url, init) => server.send(url, init));
        return {
          http,
          connect: () => connected(options, http),
          async restart() {
            await server.close();
            server = await boot();
          },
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
