import { InputError } from '../../support/errors';
import type { Slot } from '../../support/network/slot';
import { keepSecret, keepSecretsIn } from '../../support/secrets';
import { checkKeys } from '../config/validate';
import type { ServerKind } from '../target';
import { type Connecting, connectionsOver, httpTo, slotAt } from './http';

export interface DeployedOptions<Api> extends Connecting<Api>, Partial<Slot> {}

/** One name for all the URLs of a server. */
function deploymentAt(url = ''): string {
  const host = URL.canParse(url) ? new URL(url).host : '';
  return `deployment ${host.replace(/^(127\.0\.0\.1|\[::1\])/, 'localhost')}`;
}

/** A server that is already running. Without a `url` it is a gate's, and waits for `multibound gate --url`. */
export function deployedServer<Api>(options: DeployedOptions<Api> = {}): ServerKind<Api> {
  checkKeys(options, ['url', 'headers', 'stayInSlot', 'connect'], 'deployedServer()');
  const { stayInSlot, connect } = options;
  Object.values(options.headers ?? {}).forEach(keepSecret);
  keepSecretsIn(options.url ?? process.env.MULTIBOUND_URL);
  return {
    name: 'deployed',
    capabilities: ['http'],
    layers: ['request handling, serialisation or storage', 'server start-up or the network', 'the deployment'],
    optIn: !options.url,
    shares: [deploymentAt(options.url ?? process.env.MULTIBOUND_URL)],
    // Headers meant for one deployment do not travel to another.
    aimedAt: (slot) => deployedServer({ ...slot, stayInSlot: stayInSlot ?? slot.stayInSlot, connect }),
    async start({ patience }) {
      const url = options.url ?? process.env.MULTIBOUND_URL;
      if (!url)
        throw new InputError(
          'This target needs a URL. Run it with "multibound gate --url" or "multibound run --url", or set MULTIBOUND_URL.',
        );
      const address = { ...slotAt(url, options.headers), stayInSlot: stayInSlot ?? !options.url };
      const http = httpTo(address, patience);
      return { http, address, isShared: true, ...connectionsOver(http, options), close: http.close };
    },
  };
}
