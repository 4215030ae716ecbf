import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import { messageOf } from '../../support/errors';
import { addSlotHeaders, type Slot } from '../../support/network/slot';
import { isUnder, notTheSlot } from '../../support/network/urls';
import type { Closable } from '../../support/resources';
import http, {
  type ClientRequest,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import https from 'node:https';

const ignore = (): void => undefined;

function headOf(status: number, reason: string, headers: IncomingHttpHeaders): Buffer {
  const lines = Object.entries(headers).flatMap(([name, values = []]) =>
    [values].flat().map((value) => `${name}: ${value}`),
  );
  return Buffer.from([`HTTP/1.1 ${status} ${reason}`, ...lines, '', ''].join('\r\n'), 'latin1');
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
    const ofSlot = new Headers(headers.cookie ? { cookie: headers.cookie } : {});
    addSlotHeaders(ofSlot, slot);
    return library.request(url, { method, headers: { ...headers, ...Object.fromEntries(ofSlot), host }, agent: false });
  }

  const headersOf = ({ headers }: IncomingMessage): IncomingHttpHeaders =>
    headers.location ? { ...headers, location: headers.location.replace(origin, ownOrigin()) } : headers;

  function relayRequest(request: IncomingMessage, response: ServerResponse): void {
    const refuse = (error: unknown): void => {
      if (response.headersSent) response.destroy();
      else response.writeHead(502).end(messageOf(error));
    };
    const passOn = (answer: IncomingMessage): void => {
      try {
        pipeline(answer, response.writeHead(answer.statusCode!, headersOf(answer)), ignore);
      } catch (error) {
        refuse(error);
      }
    };
    try {
      const outgoing = forward(request).on('error', refuse).on('response', passOn);
      response.on('close', () => outgoing.destroy());
      request.pipe(outgoing);
    } catch (error) {
      refuse(error);
    }
  }

  /** Node hands over the bare socket here. It no longer writes answers on it, nor handles its errors. */
  function relayUpgrade(request: IncomingMessage, socket: Duplex, clientsFirstBytes: Buffer): void {
    let isAnswered = false;
    const writeHead = (status: number, reason: string, headers: IncomingHttpHeaders): void => {
      isAnswered = true;
      socket.write(headOf(status, reason, headers));
    };
    const refuse = (error: unknown): void => {
      if (isAnswered) return void socket.destroy();
      writeHead(502, 'Bad Gateway', { connection: 'close' });
      socket.end(messageOf(error), () => socket.destroy());
    };
    socket.on('error', ignore);
    try {
      const outgoing = forward(request).on('error', refuse).end();
      socket.on('close', () => outgoing.destroy());
      outgoing.on('response', (answer) => {
        // Node has taken the body out of its chunks, so the close marks its end.
        const headers = { ...headersOf(answer), 'transfer-encoding': undefined, connection: 'close' };
        writeHead(answer.statusCode!, answer.statusMessage!, headers);
        pipeline(answer, socket, () => socket.destroy());
      });
      outgoing.on('upgrade', (answer, upstream, slotsFirstBytes) => {
        writeHead(answer.statusCode!, answer.statusMessage!, headersOf(answer));
        socket.write(slotsFirstBytes);
        upstream.write(clientsFirstBytes);
        pipeline(socket, upstream, socket, ignore);
      });
    } catch (error) {
      refuse(error);
    }
  }

  const server = http.createServer(relayRequest).on('upgrade', relayUpgrade);
  const ownOrigin = (): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  server.on('connection', (socket) => sockets.add(socket.on('close', () => sockets.delete(socket))));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: ownOrigin() + pathname + search,
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
