import type { IncomingMessage, RequestListener } from 'node:http';
import { json } from 'node:stream/consumers';
import { Refused, type GameApi, type Mode } from '../game-api';

export type Pages = ReadonlyMap<string, { readonly type: string; readonly body: string }>;

const LARGEST_BODY = 1024;

async function bodyOf(request: IncomingMessage): Promise<{ mode: Mode; square: string }> {
  if (!(Number(request.headers['content-length']) <= LARGEST_BODY)) throw new Refused('The request is too large');
  return ((await json(request).catch(() => null)) ?? {}) as { mode: Mode; square: string };
}

async function route(api: GameApi, request: IncomingMessage): Promise<unknown> {
  const key = decodeURIComponent(String(request.headers['x-player-key'] ?? ''));
  const [, id = '', action] = /^\/api\/games\/([^/]+)\/(\w+)$/.exec(request.url ?? '') ?? [];
  if (request.method !== 'POST') return undefined;
  if (request.url === '/api/sign-in') return api.signIn(key);
  if (request.url === '/api/games') return api.startGame(key, (await bodyOf(request)).mode);
  if (action === 'open') return api.openGame(key, id);
  if (action === 'moves') return api.play(key, id, (await bodyOf(request)).square);
  return undefined;
}

export function gameHandler(api: GameApi, pages: Pages = new Map()): RequestListener {
  return async (request, response) => {
    const reply = (status: number, body: unknown): unknown =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    const page = pages.get(request.url?.split('?')[0] ?? '');
    if (page) return void response.writeHead(200, { 'content-type': `${page.type}; charset=utf-8` }).end(page.body);
    try {
      const result = await route(api, request);
      reply(result ? 200 : 404, result ?? { error: 'Not found' });
    } catch (error) {
      if (!(error instanceof Refused)) console.error(error);
      reply(error instanceof Refused ? 422 : 500, {
        error: error instanceof Refused ? error.message : 'Something broke',
      });
    }
  };
}
