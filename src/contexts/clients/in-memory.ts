import type { Size } from '../../specs/geometry/vector';
import type { Probe } from '../../screen/probe/probe';
import type { ClientKind } from '../target';
import { clientOver } from '../../screen/probe/probe-client';

/** The app's real client logic with no UI, reached through its probe by direct call. */
export function inMemoryClient<Api>(create: (api: Api, viewport: Size) => Probe | Promise<Probe>): ClientKind<Api> {
  return {
    name: 'in-memory',
    capabilities: ['screen', 'resize'],
    layers: [],
    shares: [],
    async open({ server, viewport, patience }) {
      const probe = await create(server?.connect() as Api, viewport);
      const client = clientOver(probe, patience);
      if (probe.resize) await client.resize?.(viewport);
      return client;
    },
  };
}
