import { EnvironmentError, InputError, messageOf } from '../../support/errors';
import { withCertificateHint } from '../../support/network/certificates';
import { addSlotHeaders, type Slot } from '../../support/network/slot';
import { isUnder, notTheSlot, sameOrigin, urlAt } from '../../support/network/urls';
import { keepSecret, redact, withoutCredentials } from '../../support/secrets';
import type { Http, Server } from '../target';
import { ScenarioEnded, watchedResponse } from './response';

export type Send = (url: string, init: RequestInit) => Promise<Response>;

export interface ClosableHttp extends Http {
  /** Ends the streams that are still open, which would keep the process alive. */
  close(): Promise<void>;
}

const MOST_REDIRECTS = 20;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const CREDENTIAL_HEADERS = ['authorization', 'proxy-authorization', 'cookie'];
const BODY_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language', 'content-location'];

/** A `TypeError`, as `fetch` throws. It fails the step, since the app did what it was expected not to. */
class UnexpectedRedirect extends TypeError {}

/** Checks a URL that a person gave, and moves any credentials in it to a secret header. */
export function slotAt(address: string, headers: Slot['headers'] = {}): Slot {
  if (!/^(https?|file):/i.test(address) || !URL.canParse(address)) {
    throw new InputError(`"${address.replace(/[^/]*@/, '')}" is not a URL. Start it with http:// or https://`);
  }
  Object.values(headers).forEach(keepSecret);
  const safe = withoutCredentials(address);
  return { url: safe.url, headers: { ...safe.headers, ...headers } };
}

/** The request that follows a redirect, by the rules of the Fetch standard. */
function redirected(init: RequestInit, status: number, leavesOrigin: boolean): RequestInit {
  const headers = new Headers(init.headers);
  if (leavesOrigin) for (const name of CREDENTIAL_HEADERS) headers.delete(name);
  const method = init.method?.toUpperCase() ?? 'GET';
  const becomesGet = status === 303 ? method !== 'HEAD' : status < 303 && method === 'POST';
  if (!becomesGet) return { ...init, headers };
  for (const name of BODY_HEADERS) headers.delete(name);
  return { ...init, headers, method: 'GET', body: null };
}

/** Follows redirects itself, because `fetch` would carry the slot's headers to other origins. */
async function follow(
  slot: Slot,
  send: Send,
  url: string,
  init: RequestInit,
  hops = 0,
): Promise<{ response: Response; url: string; redirected: boolean }> {
  if (slot.stayInSlot && !isUnder(slot.url, url)) {
    throw new Error(`it ${hops > 0 ? 'redirects' : 'goes'} to ${notTheSlot(url)}`);
  }
  const headers = new Headers(init.headers);
  if (sameOrigin(url, slot.url)) addSlotHeaders(headers, slot);
  const response = await send(url, { ...init, headers, redirect: 'manual' });

  const location = response.headers.get('location');
  const isRedirect = REDIRECT_STATUSES.has(response.status);
  const isFinal = !isRedirect || init.redirect === 'manual' || (!location && init.redirect !== 'error');
  if (isFinal) return { response, url, redirected: hops > 0 };
  await response.body?.cancel();
  if (init.redirect === 'error') {
    throw new UnexpectedRedirect(redact(`${url} redirects to ${location}, and the request has redirect: 'error'`));
  }
  if (hops >= MOST_REDIRECTS) throw new Error('too many redirects');
  const next = new URL(location!, url).href;
  return follow(slot, send, next, redirected(init, response.status, !sameOrigin(next, url)), hops + 1);
}

/** `timeout` limits each silence of the server, not the whole answer. A request's own signal takes its place. */
export function httpTo(slot: Slot, timeout: number, send: Send = fetch): ClosableHttp {
  const open = new Set<AbortController>();

  async function request(path: string, init: RequestInit = {}): Promise<Response> {
    const url = urlAt(slot.url, path);
    const failure = (cause: string): Error => new EnvironmentError(redact(`${init.method ?? 'GET'} ${url}: ${cause}`));
    const controller = new AbortController();
    const signal = init.signal ? AbortSignal.any([init.signal, controller.signal]) : controller.signal;

    async function inTime<T>(waiting: Promise<T>): Promise<T> {
      if (init.signal) return waiting;
      const timer = setTimeout(() => controller.abort(failure(`no answer within ${timeout} ms`)), timeout);
      return waiting.finally(() => clearTimeout(timer));
    }

    open.add(controller);
    try {
      const { response, ...origin } = await inTime(follow(slot, send, url, { ...init, signal }));
      return watchedResponse(response, { ...origin, inTime, onEnd: () => open.delete(controller) });
    } catch (error) {
      open.delete(controller);
      if (signal.aborted) throw signal.reason;
      const isExplained = error instanceof UnexpectedRedirect || error instanceof EnvironmentError;
      throw isExplained ? error : failure(withCertificateHint(messageOf(error)));
    }
  }

  return {
    url: slot.url,
    fetch: request,
    async close() {
      for (const controller of open) controller.abort(new ScenarioEnded());
    },
  };
}

export interface Connecting<Api> {
  /** Builds the app's own API on top of HTTP. Without it, the API is the `Http` itself. */
  readonly connect?: (http: Http) => Api;
}

export function connectionsOver<Api>(
  http: Http,
  { connect }: Connecting<Api>,
): Pick<Server<Api>, 'connect' | 'connectOver'> {
  const connectOver = (connection: Http): Api => (connect ? connect(connection) : (connection as Api));
  return { connect: () => connectOver(http), connectOver };
}
