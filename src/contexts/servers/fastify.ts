import { createServer, type RequestListener, type Server } from 'node:http';
import type { Closable, Resources } from '../../support/resources';
import { MEMORY_ADDRESS } from './memory-socket';

export interface FastifyApp {
  ready(): PromiseLike<unknown>;
  routing: RequestListener;
  close(): PromiseLike<unknown>;
}

/** The rest of a Fastify app. Its `server` may be for TLS or HTTP/2, so requests do not go through it. */
interface Listener {
  readonly server: Server;
  listen(options: { host: string; port: number }): Promise<unknown>;
}

/** While its port is being opened, the only sign is that Fastify waits for the outcome with `once`. */
const listensByItself = ({ server }: Listener): boolean =>
  server.listening || server.rawListeners('error').some((listener) => 'listener' in listener);

/** Only `listen` runs the `onListen` hooks, so it is called while the app's server cannot open a port. */
async function listenWithNoPort(app: Listener): Promise<void> {
  const { server } = app;
  const address = server.address.bind(server);
  const listen = server.listen.bind(server);
  server.listen = () => {
    server.address = () => address() ?? MEMORY_ADDRESS;
    process.nextTick(() => server.emit('listening'));
    return server;
  };
  try {
    await app.listen({ host: MEMORY_ADDRESS.address, port: MEMORY_ADDRESS.port });
  } finally {
    server.listen = listen;
  }
}

export async function fastifyServer(fastify: FastifyApp, worker: Resources): Promise<Server> {
  const app = fastify as FastifyApp & Listener;
  const start = async (): Promise<void> => {
    await app.ready();
    if (!listensByItself(app)) await listenWithNoPort(app);
  };
  // Not with the scenario, since a factory may give the same instance again, and a closed one cannot be reopened.
  const { started } = await worker.once<Closable & { started: Promise<void> }>(app, async () => ({
    started: start(),
    close: async () => void (await app.close()),
  }));
  await started;
  const server = createServer((request, response) => app.routing(request, response));
  // WebSocket plugins listen on the app's own server.
  if (app.server.listenerCount('upgrade') > 0) server.on('upgrade', (...args) => app.server.emit('upgrade', ...args));
  return server;
}
