import { closedOnFailure } from '../../support/resources';
import { freePort, startService, type Command, type Service } from '../../support/processes/start-service';
import { temporaryFolder } from '../../support/processes/register-cleanup';
import { checkKeys } from '../config/validate';
import type { Http, ServerKind } from '../target';
import { nextPoll } from '../../support/waiting';
import { deployedServer } from './deployed';
import { connected, httpTo, type Connecting } from './http';

export interface ChildProcessOptions<Api> extends Connecting<Api> {
  /** It also finds the port in `PORT`, and the folder in `DATA_DIR`. */
  readonly command: Command | ((setup: { readonly port: number; readonly dataDir: string }) => Command);
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** A path that answers with a success once the server is ready. By default, any answer from `/` short of a 5xx. */
  readonly ready?: string;
  readonly readyTimeout?: number;
}

interface Running extends Service {
  readonly url: string;
  restart(): Promise<void>;
}

async function run<Api>({ command, ready, env, ...options }: ChildProcessOptions<Api>): Promise<Running> {
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const folder = temporaryFolder();
  const start = (): Promise<Service> =>
    startService({
      ...options,
      title: 'The server',
      command: typeof command === 'function' ? command({ port, dataDir: folder.path }) : command,
      env: { ...env, PORT: String(port), DATA_DIR: folder.path },
      readyUrl: new URL(ready ?? '/', url).href,
      isReady: (status) => status < (ready ? 400 : 500),
    });
  let service = await closedOnFailure(folder, start);
  return {
    url,
    assertAlive: () => service.assertAlive(),
    restart: async () => void (service = await service.close().then(start)),
    close: () => service.close().finally(folder.close),
  };
}

/** "Connection refused" says little when the server has just died and its output says why. */
function explainingDeath(http: Http, service: Service): Http {
  return {
    url: http.url,
    fetch: (path, init) =>
      http.fetch(path, init).catch(async (error: unknown) => {
        if (init?.signal?.aborted) throw error;
        for (let polls = 0; polls < 8; polls++, await nextPoll()) service.assertAlive();
        throw error;
      }),
  };
}

/** The real server, on a free loopback port with a temporary data folder. A worker's scenarios share one. */
export function childProcessServer<Api>(options: ChildProcessOptions<Api>): ServerKind<Api> {
  checkKeys(options, ['command', 'cwd', 'env', 'ready', 'readyTimeout', 'connect'], 'childProcessServer()');
  return {
    name: 'child process',
    capabilities: ['http', 'server-control'],
    layers: ['request handling, serialisation or storage', 'server start-up or the network'],
    aimedAt: (slot) => deployedServer({ ...slot, connect: options.connect }),
    async start({ worker, patience }) {
      const running = await worker.once(options, () => run(options));
      running.assertAlive();
      const address = { url: running.url, headers: {} };
      const connection = httpTo(address, patience);
      const http = explainingDeath(connection, running);
      return {
        http,
        address,
        connect: () => connected(options, http),
        restart: running.restart,
        close: () => connection.close().then(running.assertAlive),
      };
    },
  };
}
