import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import type { Closable } from '../../support/resources';

export interface LoopbackPort extends Closable {
  readonly url: string;
  /** Ends the connections that are open, and keeps the port. */
  hangUp(): void;
}

/** A real port, for a client that cannot be given a connection in memory. */
export async function loopbackPort(onConnection: (socket: Socket) => void): Promise<LoopbackPort> {
  const sockets = new Set<Socket>();
  // The options of Node's own HTTP server.
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    onConnection(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const hangUp = (): void => sockets.forEach((socket) => socket.destroy());
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    hangUp,
    async close() {
      server.close();
      hangUp();
    },
  };
}
