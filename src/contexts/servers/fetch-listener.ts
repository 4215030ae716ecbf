import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ReadableStream } from 'node:stream/web';

/** The second argument that Hono's adapter for Node gives, and that its helpers such as `getConnInfo` read. */
interface NodeBindings {
  readonly incoming: IncomingMessage;
  readonly outgoing: ServerResponse;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- each app declares its own type for `env`
export type FetchHandler = (request: Request, env?: any) => Response | Promise<Response>;

/** Marks Hono's `RESPONSE_ALREADY_SENT`, which a handler returns when it answers through `outgoing`. */
const ALREADY_SENT = 'x-hono-already-sent';

/** By its shape, since some frameworks put a class of their own in place of the global one. */
export const isResponse = (value: unknown): value is Response =>
  typeof (value as Response | undefined)?.arrayBuffer === 'function' && typeof (value as Response).status === 'number';

function requestFrom(incoming: IncomingMessage, signal: AbortSignal): Request {
  const { method, url, headers, headersDistinct } = incoming;
  const pairs = Object.entries(headersDistinct).flatMap(([name, values = []]) =>
    values.map((value): [string, string] => [name, value]),
  );
  const hasContent = 'transfer-encoding' in headers || Number(headers['content-length']) > 0;
  // It reads nothing ahead, since the handler may read `incoming` instead.
  const body = hasContent ? ReadableStream.from(incoming) : undefined;
  return new Request(`http://${headers.host}${url}`, {
    method,
    headers: pairs,
    body,
    signal,
    duplex: 'half',
  } as RequestInit);
}

async function send({ status, statusText, headers, body }: Response, outgoing: ServerResponse): Promise<void> {
  if (outgoing.headersSent || headers.has(ALREADY_SENT)) return;
  for (const [name, value] of headers) outgoing.appendHeader(name, value);
  outgoing.writeHead(status, statusText || undefined);
  if (!body) return void outgoing.end();
  // An event stream may have nothing to say yet.
  outgoing.flushHeaders();
  // A failure here has already broken the connection, which is how the client learns of it.
  await pipeline(Readable.fromWeb(body as Parameters<typeof Readable.fromWeb>[0]), outgoing).catch(() => undefined);
}

/** Serves a `fetch` handler as Node's adapters do: what it throws is printed, and answered with a 500. */
export function fetchListener(handler: FetchHandler, onNoResponse: (returned: unknown) => void): RequestListener {
  async function answer(incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
    const clientGone = new AbortController();
    outgoing.on('close', () => outgoing.writableFinished || clientGone.abort());
    const env: NodeBindings = { incoming, outgoing };
    const response: unknown = await handler(requestFrom(incoming, clientGone.signal), env);
    if (isResponse(response)) return send(response, outgoing);
    onNoResponse(response);
    outgoing.destroy();
  }
  return (incoming, outgoing) => {
    answer(incoming, outgoing).catch((error: unknown) => {
      if (outgoing.destroyed) return;
      console.error(error);
      if (outgoing.headersSent) outgoing.destroy();
      else outgoing.writeHead(500).end();
    });
  };
}
