import type { ServerKind } from '../target';

/** The app's API by direct call. `create` runs for each scenario, so each starts with empty data. */
export function directServer<Api>(create: () => Api | Promise<Api>): ServerKind<Api> {
  return {
    name: 'direct',
    capabilities: [],
    layers: [],
    shares: [],
    async start() {
      const api = await create();
      return { connect: () => api, close: async () => undefined };
    },
  };
}
