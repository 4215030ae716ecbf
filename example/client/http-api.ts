import { Refused, type GameApi } from '../game-api';

type Fetch = (path: string, init: RequestInit) => Promise<Response>;

export function httpApi({ fetch }: { fetch: Fetch }): GameApi {
  async function post<Result>(key: string, path: string, body: object = {}): Promise<Result> {
    const headers = { 'content-type': 'application/json', 'x-player-key': encodeURIComponent(key) };
    const response = await fetch(`/api/${path}`, { method: 'POST', headers, body: JSON.stringify(body) });
    if (response.status === 422) throw new Refused(((await response.json()) as { error: string }).error);
    if (!response.ok) throw new Error(`The server answered HTTP ${response.status}`);
    return (await response.json()) as Result;
  }
  return {
    signIn: (key) => post(key, 'sign-in'),
    startGame: (key, mode) => post(key, 'games', { mode }),
    openGame: (key, id) => post(key, `games/${encodeURIComponent(id)}/open`),
    play: (key, id, square) => post(key, `games/${encodeURIComponent(id)}/moves`, { square }),
  };
}
