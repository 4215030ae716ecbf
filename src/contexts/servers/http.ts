import { EnvironmentError, InputError, messageOf } from '../../specs/errors';
import { keepSecret, redact, withoutCredentials } from '../secrets';
import type { Http, Slot } from '../target';
import { isUnder, notTheSlot, sameOrigin, urlAt } from './urls';

type Send = (url: string, init: RequestInit) => Promise<Response>;

const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

/** Checks a URL that a person gave, and moves any credentials in it to a secret header. */
export function slotAt(address: string, headers: Slot['headers'] = {}): Slot {
  if (!/^(https?|file):/i.test(address) || !URL.canParse(address)) {
    throw new InputError(`"${address.replace(/[^/]*@/, '')}" is not a URL. Start it with http:// or https://`);
  }
  Object.values(headers).forEach(keepSecret);
  const safe = withoutCredentials(address);
  return { url: safe.url, headers: { ...safe.headers, ...headers } };
}

/** Follows redirects itself, because `fetch` would carry the slot's headers to other origins. */
async function fetchFrom(slot: Slot, send: Send, url: string, init: RequestInit, hops = 0): Promise<Response> {
  const headers = new Headers(init.headers);
  if (sameOrigin(url, slot.url)) for (const [name, value] of Object.entries(slot.headers)) headers.set(name, value);
  const response = await send(url, { ...init, headers, redirect: 'manual' });
  const location = response.headers.get('location');
  if (!location || !REDIRECTS.has(response.status) || init.redirect === 'manual') return response;
  await response.body?.cancel();
  if (hops >= MOST_REDIRECTS) throw new Error('too many redirects');
  const next = new URL(location, url).href;
  if (slot.stayInSlot && !isUnder(slot.url, next)) throw new Error(`it redirects to ${notTheSlot(next)}`);
  const own = new Headers(init.headers);
  if (!sameOrigin(next, url)) ['authorization', 'cookie'].forEach((name) => own.delete(name));
  const asGet = response.status === 303 || (response.status < 303 && init.method?.toUpperCase() === 'POST');
  return fetchFrom(slot, send, next, { ...init, headers: own, ...(asGet && { method: 'GET', body: null }) }, hops + 1);
}

export function httpTo(slot: Slot, patience: number, send: Send = fetch): Http {
  return {
    url: slot.url,
    async fetch(path, init = {}) {
      const url = urlAt(slot.url, path);
      try {
        return await fetchFrom(slot, send, url, { signal: AbortSignal.timeout(patience), ...init });
      } catch (error) {
        const cause = (error as Error).name === 'TimeoutError' ? `no answer within ${patience} ms` : messageOf(error);
        throw new EnvironmentError(redact(`${init.method ?? 'GET'} ${url}: ${cause}`));
      }
    },
  };
}

export interface Connecting<Api> {
  /** Builds the app's own API on top of HTTP. Without it, the API is the `Http` itself. */
  readonly connect?: (http: Http) => Api;
}

export const connected = <Api>({ connect }: Connecting<Api>, http: Http): Api =>
  connect ? connect(http) : (http as Api);
