import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import type { Slot } from '../../support/network/slot';
import { isUnder, notTheSlot } from '../../support/network/urls';
import type { Closable } from '../../support/resources';
import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https from 'node:https';

const ignore = (): void => undefined;

function headOf({ statusCode, statusMessage, headersDistinct }: IncomingMessage): string {
  const lines = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    values.map((value) => `${name}: ${value}`),
  );
  return [`HTTP/1.1 ${statusCode} ${statusMessage}`, ...lines, '', ''].join('\r\n');
}

/**
 * A loopback address that leads to the slot, for a client in another process. Its requests then carry the slot's
 * headers, stay in the slot, and can be counted.
 */
export async function relayTo(slot: Slot): Promise<Closable & { readonly url: string }> {
  const { origin, host, protocol, pathname, search } = new URL(slot.url);
  const sockets = new Set<Duplex>();

  /** Throws for a request that would leave the slot. */
  function forward({ url: path = '', method, headers }: IncomingMessage): ClientRequest {
    const url = `${origin}/${path.replace(/^\//, '')}`;
    if (slot.stayInSlot && !isUnder(slot.url, url)) throw new Error(`The request goes to ${notTheSlot(url)}`);
    const library = protocol === 'https:' ? https : http;
    return library.request(url, { method, headers: { ...headers, ...slot.headers, host }, agent: false });
  }

  const server = http.createServer((request, response) => {
    const refuse = (error: unknown): void => {
      if (response.headersSent) response.destroy();
      else response.writeHead(502).end((error as Error).message);
    };
    try {
      const outgoing = forward(request).on('error', refuse);
      outgoing.on('response', (answer) => {
        if (answer.headers.location) answer.headers.location = answer.headers.location.replace(origin, ownOrigin());
        pipeline(answer, response.writeHead(answer.statusCode!, answer.headers), ignore);
      });
      request.pipe(outgoing);
    } catch (error) {
      refuse(error);
    }
  });
  const ownOrigin = (): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  server.on('upgrade', (request, socket) => {
    const refuse = (): void => void socket.destroy();
    try {
      const outgoing = forward(request).on('error', refuse).on('response', refuse);
      outgoing.end().on('upgrade', (answer, upstream, firstBytes) => {
        socket.write(headOf(answer));
        socket.write(firstBytes);
        pipeline(socket, upstream, socket, ignore);
      });
    } catch {
      refuse();
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: ownOrigin() + pathname + search,
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
