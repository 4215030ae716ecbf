import { once } from 'node:events';
import { request, type IncomingMessage, type Server } from 'node:http';
import { duplexPair, Readable } from 'node:stream';

const WITHOUT_BODY = new Set([204, 205, 304]);

/** Sends a request through Node's real HTTP client and parser, joined by a pair of streams in place of a socket. */
export async function fetchWithoutSocket(server: Server, url: string, init: RequestInit): Promise<Response> {
  const outgoing = new Request(url, init);
  const body = Buffer.from(await outgoing.arrayBuffer());
  const [clientSide, serverSide] = duplexPair();
  // Frameworks expect a socket to know its peer and to take a time-out.
  server.emit('connection', Object.assign(serverSide, { remoteAddress: '127.0.0.1', setTimeout: () => serverSide }));
  serverSide.on('close', () => clientSide.push(null));
  const headers = {
    ...Object.fromEntries(outgoing.headers),
    ...(body.length > 0 && { 'content-length': body.length }),
  };
  const sent = request(url, {
    method: outgoing.method,
    headers,
    signal: outgoing.signal,
    createConnection: () => clientSide,
  });
  const [incoming] = (await once(sent.end(body), 'response')) as [IncomingMessage];

  const status = incoming.statusCode ?? 500;
  const received = Object.entries(incoming.headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
  const content = WITHOUT_BODY.has(status) ? null : (Readable.toWeb(incoming) as ReadableStream<Uint8Array>);
  return new Response(content, { status, headers: received });
}
