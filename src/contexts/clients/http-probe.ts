import { clientOver } from '../../screen/probe/probe-client';
import { NotImplemented } from '../../screen/probe/probe-input';
import { InputError } from '../../support/errors';
import { freePort, startService, type Command, type Service } from '../../support/processes/start-service';
import { closedOnFailure } from '../../support/resources';
import { checkCommands, type Commands } from '../commands';
import { checkKeys } from '../config/validate';
import { remoteProbe } from '../probe/remote-probe';
import { relayTo } from '../servers/relay';
import type { ClientKind, ClientSetup } from '../target';
import type { ClientHandle } from '../test-context';

export interface HttpProbeOptions {
  /** Starts the app afresh for each client. It finds its port in `PROBE_PORT` and its server in `SERVER_URL`. */
  readonly command?: Command;
  /** Or an app that is already running, which every client then shares. */
  readonly url?: string;
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
  /** Set to false for an app with a screen of one size. */
  readonly resize?: boolean;
  /** They come before the probe's own. */
  readonly commands?: Commands<ClientHandle>;
}

/** Where an app in another process reaches the server. A relay adds the slot's headers, and lets the gate see. */
export async function serverUrlFor({ server, worker, onSlotAnswer }: ClientSetup): Promise<string | undefined> {
  const slot = server?.address;
  const needsRelay = slot && (onSlotAnswer || Object.keys(slot.headers).length > 0);
  const relay = needsRelay ? await worker.once(JSON.stringify(['relay', slot]), () => relayTo(slot)) : undefined;
  return (relay ?? slot)?.url;
}

async function startApp(
  { command, cwd, env }: HttpProbeOptions,
  setup: ClientSetup,
): Promise<Service & { url: string }> {
  const serverUrl = await serverUrlFor(setup);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}/`;
  const service = await startService({
    title: 'The app',
    command: command!,
    cwd,
    env: { ...env, PROBE_PORT: String(port), SERVER_URL: serverUrl },
    readyUrl: `${url}snapshot`,
    isReady: (status) => status !== 503,
  });
  return { ...service, url };
}

/** An app in any engine or language, through the probe that it serves over HTTP. */
export function httpProbeClient(options: HttpProbeOptions): ClientKind {
  checkKeys(options, ['command', 'url', 'cwd', 'env', 'resize', 'commands'], 'httpProbeClient()');
  checkCommands(options.commands, 'httpProbeClient()');
  if (!options.command === !options.url) throw new InputError('httpProbeClient() needs either a command or a url');
  const { resize = true } = options;
  return {
    name: 'probe',
    capabilities: resize ? ['screen', 'resize'] : ['screen'],
    layers: ["the client's own process"],
    optIn: !options.command,
    shares: options.command ? [] : undefined,
    reportsSlotAnswers: true,
    commands: options.commands,
    async open(setup) {
      const app = options.command ? await startApp(options, setup) : undefined;
      const client = clientOver(remoteProbe(app?.url ?? options.url!, setup.patience), 2 * setup.patience, true);
      return closedOnFailure(app, async () => {
        if (resize)
          await client
            .resize?.(setup.viewport)
            .catch((error: unknown) => error instanceof NotImplemented || Promise.reject(error as Error));
        const close = async (): Promise<void> => {
          try {
            app?.assertAlive();
          } finally {
            await app?.close();
          }
        };
        return { ...client, close };
      });
    },
  };
}
