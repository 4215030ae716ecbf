import type { Server } from 'node:http';
import type { Socket } from 'node:net';
import type { Closable } from '../../support/resources';
import type { Send } from './http';
import { MemorySocket } from './memory-socket';

/** Node's own HTTP server, and the library behind its `fetch`, joined by streams in place of a socket. */
export async function memoryFetch(server: Server): Promise<Closable & { readonly send: Send }> {
  // Loaded here, so that other targets do not pay for it.
  const undici = await import('undici');
  const dispatcher = new undici.Agent({
    bodyTimeout: 0,
    connect(_options, onConnected) {
      const [clientSide, serverSide] = MemorySocket.pair();
      server.emit('connection', serverSide);
      queueMicrotask(() => onConnected(null, clientSide as unknown as Socket));
    },
  });
  return {
    async send(url, init) {
      const headers = new Headers(init.headers);
      // The default of `fetch` differs by build: this is the one that Node's own sends.
      if (!headers.has('user-agent')) headers.set('user-agent', 'node');
      const request = { ...init, headers: [...headers], dispatcher } as Parameters<typeof undici.fetch>[1];
      return (await undici.fetch(url, request)) as unknown as Response;
    },
    close: () => dispatcher.destroy(),
  };
}
