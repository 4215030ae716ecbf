import { resolve } from 'node:path';
import type { Drawing } from '../../specs/drawing/drawing';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { InputError, missingCapability } from '../../support/errors';
import { placeForNewFile } from '../../support/files/find-file';
import type { ClientCookies } from '../../support/network/client-cookies';
import { Resources, type Closable } from '../../support/resources';
import { watchPasswords } from '../../support/secrets';
import { eventually } from '../../support/waiting';
import { SERVER_CAPABILITY_OF } from '../capabilities';
import { failuresFolderOf, pageSettingsOf, requestTimeoutFor } from '../config/config';
import { withCookies } from '../cookies';
import type { Client, Http, Server } from '../target';
import type { ClientHandle, ServerHandle, TestContext } from '../test-context';
import { gatherEvidence, surprisesOf } from './evidence';
import { LazyClient } from './lazy-client';
import { ScenarioNames } from './names';
import { PendingCalls } from './pending-calls';
import type { Reporter } from './reporter';
import { ScenarioClient } from './scenario-client';
import { Sessions } from './sessions';
import { UsageWatch } from './usage-watch';
import type { WorkerSetup } from './worker-setup';

const FIRST_CLIENT = 'A';

export interface ScenarioContext extends TestContext, Closable {
  /** Groups what the clients do next under that step in their traces. */
  traceStep(text: string): Promise<void>;
  /** After a last step that passed. Throws if a call that no step waited for fails, or a screen is left broken. */
  finish(): Promise<void>;
  /** Reports what each open client can tell about the step that has just failed. */
  explainFailure(): Promise<void>;
  /** Only the client of a scenario that has passed may be reused. */
  close(hasPassed?: boolean): Promise<void>;
}

function readStepDrawing(path: string): Drawing {
  try {
    return readDrawing(path);
  } catch (error) {
    if (!(error instanceof InputError) || !placeForNewFile(path)) throw error;
    throw new InputError(`${error.message}\nTo record it at this step, run: npx multibound run --update`);
  }
}

/** Starts nothing until a step asks for it, so a scenario pays only for what it uses. With `controlsTime`, a page's clock is put in place before its first timer. */
export function openContext(
  workerSetup: WorkerSetup,
  title: string,
  reporter: Reporter,
  controlsTime = false,
): ScenarioContext {
  const { settings, target, worker } = workerSetup;
  const timeout = settings.forcedTimeout ?? target.timeout ?? settings.timeout;
  const setup = { worker, patience: requestTimeoutFor(timeout) };
  const resources = new Resources();
  const calls = new PendingCalls();
  const warn = (text: string): void => reporter.warning(`${title}: ${text}`);
  const settle = (): Promise<void> => calls.settle(timeout + setup.patience, warn);
  const usage = new UsageWatch(target, workerSetup.slot);
  let tracedStep: string | undefined;
  let endedWell = false;
  const clients = new Map<string, ClientHandle>();
  const lazyClients = new Map<string, LazyClient>();
  const failuresFolder = failuresFolderOf(settings, workerSetup.targetName);

  const stopWatchingPasswords = watchPasswords((password) => reporter.password(password));

  const startServer = (): Promise<Server> => {
    if (!target.server) throw new InputError('This target has no server.');
    return resources.once('server', () => target.server!.start(setup));
  };
  async function serverWith(part: keyof typeof SERVER_CAPABILITY_OF): Promise<Server> {
    const capability = SERVER_CAPABILITY_OF[part];
    if (!target.server?.capabilities.includes(capability)) throw missingCapability(capability);
    const started = await startServer();
    if (started[part]) return started;
    throw new InputError(
      `The server kind "${target.server.name}" lists the capability "${capability}", but what its start() gives has no "${part}". Add it, or take the capability off the list.`,
    );
  }
  function connect(started: Server): unknown {
    return started.http && started.connectOver
      ? started.connectOver(calls.watch('http', started.http))
      : started.connect();
  }

  const sessions = new Sessions(worker, target.server, startServer);
  let api: unknown;
  const server: ServerHandle<unknown> = {
    api: async () => (api ??= connect(await startServer())),
    fetch: async (path, init) => (await serverWith('http')).http!.fetch(path, init),
    restart: async () => (await serverWith('restart')).restart!().finally(() => sessions.forget()),
  };

  async function httpWith(cookies: ClientCookies): Promise<Http> {
    const { http } = await serverWith('http');
    return resources.once(cookies, async () => withCookies(http!, cookies, setup.patience));
  }

  function drawing(file: string): Drawing {
    const read = readStepDrawing(resolve(settings.specsDir, file));
    for (const warning of read.takeWarnings()) reporter.warning(warning);
    return read;
  }

  function newClient(name: string): ClientHandle {
    const lazyClient = new LazyClient({
      name,
      kind: (clients.size > 0 && target.laterClients) || target.client,
      allKinds: [target.client, target.laterClients, ...(target.otherClients ?? [])].filter((kind) => !!kind),
      viewport: settings.viewport,
      async open(kind, viewport, device, region) {
        const running = target.server && (await startServer());
        const given = {
          ...setup,
          ...pageSettingsOf({ ...settings, timeout }),
          server: running,
          viewport,
          device,
          region,
          trace: workerSetup.trace,
          mayBeReused: workerSetup.slot ? undefined : () => endedWell && lazyClients.size === 1,
        };
        const opened = await resources.once(`client ${name}`, () => usage.open(kind, given));
        if (controlsTime) await opened.prepareClock?.();
        if (tracedStep) await opened.traceStep?.(tracedStep);
        return opened;
      },
    });
    lazyClients.set(name, lazyClient);
    const handle = new ScenarioClient(lazyClient, {
      calls,
      sessions,
      scrollToTap: settings.scrollToTap,
      knownFaults: settings.knownFaults,
      tolerance: settings.tolerance,
      timeout,
      failuresFolder,
      title,
      reporter,
      httpWith,
      specsDir: settings.specsDir,
      drawing,
    });
    return calls.watch('client', handle);
  }

  /** `label` tells a client's messages from those of the others. */
  async function forEachOpenClient(
    work: (opened: Client, label: (text: string) => string) => Promise<void>,
  ): Promise<void> {
    for (const [name, lazyClient] of lazyClients) {
      const opened = await lazyClient.ifOpened();
      if (opened) await work(opened, (text) => (lazyClients.size > 1 ? `Client ${name}: ${text}` : text));
    }
  }

  const clientNames = (): string => [...clients.keys()].join(', ');

  const client = (name?: string): ClientHandle => {
    if (!name && clients.size > 1) {
      throw new InputError(
        `The scenario has the clients ${clientNames()}. Say which: add "on client ${[...clients.keys()][1]}" to the step.`,
      );
    }
    const chosen = name || ([...clients.keys()][0] ?? FIRST_CLIENT);
    if (!clients.has(chosen)) clients.set(chosen, newClient(chosen));
    return clients.get(chosen)!;
  };

  return {
    server: calls.watch('server', server),
    names: new ScenarioNames(),
    client,
    knownClient(name) {
      if (!name || clients.size === 0 || clients.has(name)) return client(name);
      throw new InputError(`No earlier step has used client ${name}. The scenario has: ${clientNames()}.`);
    },
    drawing,
    eventually: (assertion) => calls.follow('eventually', eventually(assertion, timeout)),
    async finish() {
      await settle();
      await forEachOpenClient(async (opened, label) => {
        const warnings = await opened.checkEnding?.().catch((error: Error) => {
          throw Object.assign(error, { message: label(error.message) });
        });
        for (const warning of warnings ?? []) warn(label(warning));
      });
    },
    traceStep(text) {
      tracedStep = text;
      // A browser that has crashed is for the step itself to report.
      return forEachOpenClient(async (opened) => opened.traceStep?.(text).catch(() => undefined));
    },
    explainFailure: () =>
      forEachOpenClient(async (opened, label) => {
        const evidence = await gatherEvidence(opened, failuresFolder, title);
        reporter.evidence({ ...evidence, clues: evidence.clues.map(label) });
      }),
    async close(hasPassed = false) {
      try {
        // A hook may have left a call running, and so may a step before the one that failed.
        await settle();
        endedWell = hasPassed;
      } finally {
        stopWatchingPasswords();
        await forEachOpenClient(async (opened, label) => {
          for (const surprise of [...(await surprisesOf(opened)), ...(opened.warnings?.() ?? [])])
            warn(label(surprise));
        });
        await resources.close().finally(() => reporter.usage(usage.end()));
      }
    },
  };
}
