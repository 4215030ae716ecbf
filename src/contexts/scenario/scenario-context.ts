import { resolve } from 'node:path';
import { readDrawing } from '../../specs/drawing/read-drawing';
import { InputError } from '../../support/errors';
import { Resources, type Closable } from '../../support/resources';
import { eventually } from '../../support/waiting';
import { missingCapability } from '../capabilities';
import { failuresFolderOf, requestTimeoutFor } from '../config/config';
import type { Server } from '../target';
import type { ClientHandle, ServerHandle, TestContext } from '../test-context';
import { ScenarioNames } from './names';
import type { Reporter } from './reporter';
import { ScenarioClient } from './scenario-client';
import { ScenarioScreen } from './scenario-screen';
import { UsageWatch } from './usage-watch';
import type { WorkerSetup } from './worker-setup';

const FIRST_CLIENT = 'A';

/** Starts nothing until a step asks for it, so a scenario pays only for what it uses. */
export function openContext(workerSetup: WorkerSetup, title: string, reporter: Reporter): TestContext & Closable {
  const { settings, target, worker } = workerSetup;
  const timeout = settings.forcedTimeout ?? target.timeout ?? settings.timeout;
  const setup = { worker, patience: requestTimeoutFor(timeout) };
  const resources = new Resources();
  const usage = new UsageWatch(target, workerSetup.slot);
  const clients = new Map<string, ClientHandle>();

  const startServer = (): Promise<Server> => {
    if (!target.server) throw new InputError('This target has no server.');
    return resources.once('server', () => target.server!.start(setup));
  };
  const serverWith = (capability: string): Promise<Server> => {
    if (!target.server?.capabilities.includes(capability)) throw missingCapability(capability);
    return startServer();
  };
  let api: unknown;
  const server: ServerHandle<unknown> = {
    api: async () => (api ??= (await startServer()).connect()),
    fetch: async (path, init) => (await serverWith('http')).http!.fetch(path, init),
    restart: async () => (await serverWith('server-control')).restart!(),
  };

  const newClient = (name: string): ClientHandle => {
    const failuresFolder = failuresFolderOf(settings, workerSetup.targetName);
    return new ScenarioClient({
      name,
      kind: (clients.size > 0 && target.laterClients) || target.client,
      allKinds: [target.client, target.laterClients, ...(target.otherClients ?? [])].filter((kind) => !!kind),
      viewport: settings.viewport,
      async open(kind, viewport) {
        const running = target.server && (await startServer());
        return resources.once(`client ${name}`, () =>
          usage.open(kind, { ...setup, server: running, viewport, artifacts: settings.artifacts }),
        );
      },
      screenOf: (client) =>
        new ScenarioScreen(client, { tolerance: settings.tolerance, timeout, failuresFolder, title, reporter }),
    });
  };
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
    server,
    names: new ScenarioNames(),
    client,
    knownClient(name) {
      if (!name || clients.size === 0 || clients.has(name)) return client(name);
      throw new InputError(`No earlier step has used client ${name}. The scenario has: ${clientNames()}.`);
    },
    drawing(file) {
      const drawing = readDrawing(resolve(settings.specsDir, file));
      for (const warning of drawing.takeWarnings()) reporter.warning(warning);
      return drawing;
    },
    eventually: (assertion) => eventually(assertion, timeout),
    close: () => resources.close().finally(() => reporter.usage(usage.end())),
  };
}
