import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { NODE_FIELDS, SNAPSHOT_FIELDS } from '../../scene/snapshot/parse';
import type { Probe } from '../../screen/probe/probe';
import { isLoopback } from '../../support/network/urls';
import { isRecord } from '../../support/values';

export interface ServedProbe {
  readonly url: string;
  close(): Promise<void>;
}

type Method = Exclude<keyof Probe, 'snapshot' | 'screenshot' | 'close'>;
type Reply = readonly [status: number, body: unknown];

const SHAPE_FIELDS = ['x', 'y', 'width', 'height', 'origin', 'right', 'up', 'visible', 'opacity'];
const CORNER_FIELDS = ['origin', 'right', 'up'];

/** Reads each field by name, since JSON leaves out getters. What is no object is left for the other end to refuse. */
function copyOf(value: unknown, fields: readonly string[], copy: (field: unknown, key: string) => unknown): unknown {
  if (!isRecord(value)) return value;
  const written: unknown = typeof value.toJSON === 'function' ? (value.toJSON as () => unknown)() : undefined;
  const read = (key: string): unknown => (key in value || !isRecord(written) ? value[key] : written[key]);
  return Object.fromEntries(fields.map((key) => [key, copy(read(key), key)]));
}

const plainShape = (shape: unknown): unknown =>
  copyOf(shape, SHAPE_FIELDS, (field, key) =>
    CORNER_FIELDS.includes(key) ? copyOf(field, ['x', 'y'], (each) => each) : field,
  );

const ownFieldsOf = (value: unknown): string[] => (isRecord(value) ? Object.keys(value) : []);

/** An engine's objects have getters, and refer to one another. Of an unknown field only the name is sent, for the warning. */
function plainData(value: unknown, known: readonly string[]): unknown {
  return copyOf(value, [...known, ...ownFieldsOf(value)], (field, key) => {
    if (!known.includes(key)) return null;
    if (key === 'nodes' || key === 'children')
      return Array.isArray(field) ? field.map((node) => plainData(node, NODE_FIELDS)) : field;
    if (key === 'shapes') return copyOf(field, ownFieldsOf(field), plainShape);
    return /^(shape|viewport|scrollArea|opaque|takesInput|tapArea)$/.test(key) ? plainShape(field) : field;
  });
}

async function replyTo(request: IncomingMessage, probe: Probe): Promise<Reply> {
  // A probe runs commands, so no web page may reach it, not even through a name that resolves to loopback.
  if (request.headers.origin || !isLoopback(request.headers.host?.replace(/:\d+$/, '') ?? ''))
    return [403, { error: 'Not for web pages' }];
  const route = `${request.method} ${request.url}`;
  if (route === 'GET /snapshot') return [200, plainData(await probe.snapshot(), SNAPSHOT_FIELDS)];
  if (route === 'GET /screenshot' && probe.screenshot) return [200, await probe.screenshot()];
  const method = /^POST \/(resize|tap|type|press|pointer|key|time|command)$/.exec(route)?.[1] as Method | undefined;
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
      .then(([status, body]) => [status, body instanceof Uint8Array ? body : JSON.stringify(body ?? null)] as const)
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
