import type { Probe } from '../../screen/probe/probe';
import { clientOver } from '../../screen/probe/probe-client';
import type { Size } from '../../geometry/vector';
import { checkCommands, type Commands } from '../commands';
import { checkKeys } from '../config/validate';
import type { ClientKind } from '../target';
import type { ClientHandle } from '../test-context';
import { connectionFor } from './connection';

export interface InMemoryOptions {
  /** They come before the probe's own. */
  readonly commands?: Commands<ClientHandle>;
}

/** The app's real client logic with no UI, reached through its probe by direct call. */
export function inMemoryClient<Api>(
  create: (api: Api, viewport: Size) => Probe | Promise<Probe>,
  options: InMemoryOptions = {},
): ClientKind<Api> {
  checkKeys(options, ['commands'], 'inMemoryClient()');
  checkCommands(options.commands, 'inMemoryClient()');
  return {
    name: 'in-memory',
    capabilities: ['screen', 'resize', 'cookies'],
    layers: [],
    shares: [],
    commands: options.commands,
    async open(setup) {
      const connection = connectionFor(setup);
      const probe = await create(connection.api, setup.viewport);
      const client = clientOver(probe, setup.patience);
      if (probe.resize) await client.resize?.(setup.viewport);
      return { ...client, cookies: connection.cookies, close: () => client.close().finally(connection.close) };
    },
  };
}
