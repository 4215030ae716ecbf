import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Probe } from '../../screen/probe/probe';
import { isLoopback } from '../../support/network/urls';
import { isRecord } from '../../support/values';

export interface ServedProbe {
  readonly url: string;
  close(): Promise<void>;
}

type Method = Exclude<keyof Probe, 'snapshot' | 'screenshot' | 'close'>;
type Reply = readonly [status: number, body: unknown];

const GEOMETRY = ['x', 'y', 'width', 'height', 'origin', 'right', 'up', 'visible', 'opacity'];

/** An engine's rectangle keeps its fields in getters, which JSON leaves out. */
function withGetters(_: string, value: unknown): unknown {
  if (!isRecord(value) || !['x', 'width', 'origin'].some((key) => key in value && !Object.hasOwn(value, key)))
    return value;
  return Object.fromEntries(GEOMETRY.map((key) => [key, value[key]]));
}

async function replyTo(request: IncomingMessage, probe: Probe): Promise<Reply> {
  // A probe runs commands, so no web page may reach it, not even through a name that resolves to loopback.
  if (request.headers.origin || !isLoopback(request.headers.host?.replace(/:\d+$/, '') ?? ''))
    return [403, { error: 'Not for web pages' }];
  const route = `${request.method} ${request.url}`;
  if (route === 'GET /snapshot') return [200, await probe.snapshot()];
  if (route === 'GET /screenshot' && probe.screenshot) return [200, await probe.screenshot()];
  const method = /^POST \/(resize|tap|type|press|pointer|key|command)$/.exec(route)?.[1] as Method | undefined;
  if (!method) return [404, { error: `No such route: ${route}` }];
  if (!probe[method]) return [501, { error: `The probe has no ${method}()` }];
  const body = JSON.parse(await text(request)) as never;
  const { name, input } = body as { name: string; input: unknown };
  return [200, { result: await (method === 'command' ? probe.command!(name, input) : probe[method]!(body)) }];
}

/** Serves a probe on loopback. The port is `PROBE_PORT`, which `httpProbeClient` sets, or else any free one. */
export async function serveProbe(probe: Probe, port = Number(process.env.PROBE_PORT ?? 0)): Promise<ServedProbe> {
  const server = createServer((request, response) => {
    void replyTo(request, probe)
      .then(
        ([status, body]) =>
          [status, body instanceof Uint8Array ? body : JSON.stringify(body ?? null, withGetters)] as const,
      )
      .catch(
        (error: unknown) =>
          [500, JSON.stringify({ error: error instanceof Error ? error.message : String(error) })] as const,
      )
      .then(([status, body]) =>
        response
          .writeHead(status, { 'content-type': typeof body === 'string' ? 'application/json' : 'image/png' })
          .end(body),
      );
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
