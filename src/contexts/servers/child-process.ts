import { InputError } from '../../support/errors';
import type { Service } from '../../support/processes/start-service';
import { quotedList } from '../../support/text';
import { describeValue, isRecord } from '../../support/values';
import { nextPoll } from '../../support/waiting';
import { checkKeys } from '../config/validate';
import type { Http, ServerKind } from '../target';
import { deployedServer } from './deployed';
import { type Connecting, connectionsOver, httpTo } from './http';
import { MAIN, startProcesses, variablePrefixOf, type ProcessOptions } from './processes';

export interface ChildProcessOptions<Api> extends ProcessOptions, Connecting<Api> {
  /** Further processes, by name. Each is ready before the next is started, and the main one is started last. */
  readonly services?: Readonly<Record<string, ProcessOptions>>;
  /** The service that `server.api()` and `server.fetch` go to. A browser still opens the main process. */
  readonly apiAt?: string;
}

const PROCESS_KEYS = ['command', 'cwd', 'env', 'ready', 'readyTimeout'];

function checkServices({ services = {}, apiAt }: Pick<ChildProcessOptions<unknown>, 'services' | 'apiAt'>): void {
  if (!isRecord(services)) {
    throw new InputError(`childProcessServer(): services must be an object, but is ${describeValue(services)}`);
  }
  const prefixes = new Set([variablePrefixOf(MAIN)]);
  for (const [name, service] of Object.entries(services)) {
    const place = `childProcessServer(): the service "${name}"`;
    if (!/^[a-z][\w-]*$/i.test(name)) {
      throw new InputError(`${place} needs a name of letters, digits, "-" and "_" that starts with a letter`);
    }
    const prefix = variablePrefixOf(name);
    if (prefixes.has(prefix)) throw new InputError(`${place} needs another name, since ${prefix}_PORT is taken`);
    prefixes.add(prefix);
    if (!service?.command) throw new InputError(`${place} needs a command, as in { command: 'node api.js' }`);
    checkKeys(service, PROCESS_KEYS, place);
  }
  if (apiAt !== undefined && !Object.hasOwn(services, apiAt)) {
    const known = quotedList(Object.keys(services)) || 'none';
    throw new InputError(
      `childProcessServer(): apiAt is "${apiAt}", which is not one of its services. It has: ${known}`,
    );
  }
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
  checkKeys(options, [...PROCESS_KEYS, 'services', 'apiAt', 'connect'], 'childProcessServer()');
  checkServices(options);
  return {
    name: 'child process',
    capabilities: ['http', 'server-control'],
    layers: ['request handling, serialisation or storage', 'server start-up or the network'],
    shares: [],
    aimedAt: (slot) => deployedServer({ ...slot, connect: options.connect }),
    async start({ worker, patience }) {
      const running = await worker.once(options, () => startProcesses(options, options.services));
      running.assertAlive();
      const address = { url: running.urlOf(MAIN), headers: {} };
      const connection = httpTo({ url: running.urlOf(options.apiAt ?? MAIN), headers: {} }, patience);
      const http = explainingDeath(connection, running);
      return {
        http,
        address,
        isShared: true,
        ...connectionsOver(http, options),
        restart: running.restart,
        close: () => connection.close().then(running.assertAlive),
      };
    },
  };
}
