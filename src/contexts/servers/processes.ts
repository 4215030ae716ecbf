import { LOOPBACK_HOSTS } from '../../support/network/urls';
import { temporaryFolder } from '../../support/processes/register-cleanup';
import { freePort, startService, type Command, type Service } from '../../support/processes/start-service';
import { closedOnFailure, Resources } from '../../support/resources';

export interface ProcessSetup {
  /** The process's own. It is also in `PORT`. */
  readonly port: number;
  /** One folder for all of the server's processes. It is also in `DATA_DIR`. */
  readonly dataDir: string;
  /** By the name of the service, or `main`. They are also in `<NAME>_PORT` and `<NAME>_URL`. */
  readonly ports: Readonly<Record<string, number>>;
  readonly urls: Readonly<Record<string, string>>;
}

export type Variables = Readonly<Record<string, string>>;

export interface ProcessOptions {
  readonly command: Command | ((setup: ProcessSetup) => Command);
  readonly cwd?: string;
  readonly env?: Variables | ((setup: ProcessSetup) => Variables);
  /**
   * A path that answers with a success, a redirect, a 401 or a 403 once the process is ready. By default, any answer
   * from `/` short of a 5xx.
   */
  readonly ready?: string;
  readonly readyTimeout?: number;
}

/** The processes of one server, which start, restart and stop together. */
export interface Processes extends Service {
  urlOf(name: string): string;
  restart(): Promise<void>;
}

export const MAIN = 'main';

/** `authApi` and `auth-api` both give `AUTH_API`. */
export const variablePrefixOf = (name: string): string =>
  name
    .replace(/([a-z\d])([A-Z])/g, '$1_$2')
    .replaceAll('-', '_')
    .toUpperCase();

/** A server that asks for a sign-in is up. A 404 on a path that was named means that the app is not there yet. */
function showsReady(status: number, isNamedPath: boolean): boolean {
  if (!isNamedPath) return status < 500;
  return status < 400 || status === 401 || status === 403;
}

async function freePortsFor(names: readonly string[]): Promise<Record<string, number>> {
  const ports = new Set<number>();
  while (ports.size < names.length) ports.add(await freePort());
  return Object.fromEntries([...ports].map((port, index) => [names[index]!, port]));
}

function environmentOf({ env }: ProcessOptions, setup: ProcessSetup): Variables {
  const addresses: Record<string, string> = {};
  const names = Object.keys(setup.ports);
  for (const name of names.length > 1 ? names : []) {
    addresses[`${variablePrefixOf(name)}_PORT`] = String(setup.ports[name]);
    addresses[`${variablePrefixOf(name)}_URL`] = setup.urls[name]!;
  }
  const own = typeof env === 'function' ? env(setup) : env;
  return { ...addresses, ...own, PORT: String(setup.port), DATA_DIR: setup.dataDir };
}

export async function startProcesses(
  main: ProcessOptions,
  services: Readonly<Record<string, ProcessOptions>> = {},
): Promise<Processes> {
  const all = { ...services, [MAIN]: main };
  const names = Object.keys(all);
  const ports = await freePortsFor(names);
  // Cookies and CORS need one host name for all, given out before they listen. Only "localhost" covers both addresses.
  const host = names.length > 1 ? 'localhost' : '127.0.0.1';
  const urls = Object.fromEntries(names.map((name) => [name, `http://${host}:${ports[name]}`]));
  const folder = temporaryFolder();
  const running = new Resources();
  let started: Service[] = [];

  async function start(name: string, options: ProcessOptions): Promise<Service> {
    const { command, cwd, ready, readyTimeout } = options;
    const setup: ProcessSetup = { port: ports[name]!, dataDir: folder.path, ports, urls };
    const readyUrl = new URL(ready ?? '/', urls[name]);
    const isOwnAddress = readyUrl.origin === urls[name];
    const service = await startService({
      title: name === MAIN ? 'The server' : `The service "${name}"`,
      command: typeof command === 'function' ? command(setup) : command,
      cwd,
      env: environmentOf(options, setup),
      readyUrl: readyUrl.href,
      // A process that listens on "localhost", as Vite does, may be on ::1 alone.
      otherHosts: isOwnAddress ? LOOPBACK_HOSTS.filter((each) => each !== readyUrl.hostname) : [],
      readyTimeout: readyTimeout ?? main.readyTimeout,
      isReady: (status) => showsReady(status, !!ready),
      dependencies: started,
    });
    if (isOwnAddress) urls[name] = service.origin;
    return service;
  }

  async function startAll(): Promise<void> {
    started = [];
    for (const [name, options] of Object.entries(all))
      started.push(await running.once(name, () => start(name, options)));
  }

  let failedRestart: Error | undefined;
  const processes: Processes = {
    urlOf: (name) => `${urls[name]}/`,
    assertAlive() {
      if (failedRestart) throw failedRestart;
      for (const service of started) service.assertAlive();
    },
    async restart() {
      await running.close();
      failedRestart = undefined;
      await startAll().catch((error: Error) => Promise.reject((failedRestart = error)));
    },
    close: () => running.close().finally(folder.close),
  };
  await closedOnFailure(processes, startAll);
  return processes;
}
