import type { CookieJar } from 'tough-cookie' with { 'resolution-mode': 'import' };
import { messageOf } from '../support/errors';
import type { ClientCookies } from '../support/network/client-cookies';
import { isLoopback } from '../support/network/urls';
import { type ClosableHttp, httpTo } from './servers/http';
import type { Http } from './target';

/** A cookie as Playwright, WebDriver and the DevTools protocol have it. */
export interface BrowserCookie {
  readonly name: string;
  readonly value: string;
  /** With a leading dot if subdomains get it too. */
  readonly domain: string;
  readonly path: string;
  readonly secure: boolean;
  readonly httpOnly: boolean;
  readonly sameSite?: 'Strict' | 'Lax' | 'None';
  /** In seconds since 1970. */
  readonly expires?: number;
}

export interface BrowserCookies {
  list(): Promise<readonly BrowserCookie[]>;
  /** One that has expired removes its namesake. */
  set(cookie: BrowserCookie): Promise<unknown>;
}

const SAME_SITE: Record<string, BrowserCookie['sameSite']> = { strict: 'Strict', lax: 'Lax', none: 'None' };
/** Browsers keep no cookie longer than 400 days. */
const LONGEST_LIFE = 400 * 24 * 3600;

/** A browser drops a cookie that breaks its rules, such as those for `__Host-`, and the request still succeeds. */
function ignoreRefusal(error: unknown): void {
  if (!/invalid cookie|unable to set cookie/i.test(messageOf(error))) throw error;
}

/** For a client that is no browser. */
export function cookieJar(): ClientCookies {
  let jar: Promise<CookieJar> | undefined;
  const opened = (): Promise<CookieJar> => (jar ??= import('tough-cookie').then((library) => new library.CookieJar()));
  return {
    headerFor: async (url) => (jar ? (await jar).getCookieString(url) : ''),
    async store(url, headers) {
      for (const header of headers) await (await opened()).setCookie(header, url, { ignoreError: true });
    },
  };
}

/** A browser's own cookies. `serverHost` is the name by which it knows our loopback, if it runs elsewhere. */
export async function cookiesOfBrowser(browser: BrowserCookies, serverHost?: string): Promise<ClientCookies> {
  const { Cookie, defaultPath, pathMatch } = await import('tough-cookie');
  const hostOf = ({ hostname }: URL): string => (serverHost && isLoopback(hostname) ? serverHost : hostname);

  function goesTo(url: URL, { domain, path, secure }: BrowserCookie): boolean {
    const isForHost = domain.startsWith('.') ? `.${hostOf(url)}`.endsWith(domain) : hostOf(url) === domain;
    const isSafe = !secure || url.protocol === 'https:' || isLoopback(url.hostname);
    return isForHost && isSafe && pathMatch(url.pathname, path);
  }

  function cookieFrom(header: string, url: URL): BrowserCookie | undefined {
    const parsed = Cookie.parse(header);
    if (!parsed) return undefined;
    const domain = parsed.domain && parsed.domain !== url.hostname ? `.${parsed.domain}` : undefined;
    if (domain && !url.hostname.endsWith(domain)) return undefined;
    const life = Math.min(parsed.TTL() / 1000, LONGEST_LIFE);
    return {
      name: parsed.key,
      value: parsed.value,
      domain: domain ?? (parsed.domain?.match(/\.\D/) ? `.${hostOf(url)}` : hostOf(url)),
      path: parsed.path ?? defaultPath(url.pathname),
      secure: parsed.secure,
      httpOnly: parsed.httpOnly,
      sameSite: SAME_SITE[parsed.sameSite ?? ''],
      ...(parsed.isPersistent() && { expires: life > 0 ? Math.ceil(Date.now() / 1000 + life) : 1 }),
    };
  }

  return {
    async headerFor(url) {
      const sent = (await browser.list()).filter((cookie) => goesTo(new URL(url), cookie));
      const longestPathFirst = sent.toSorted((a, b) => b.path.length - a.path.length);
      return longestPathFirst.map(({ name, value }) => `${name}=${value}`).join('; ');
    },
    async store(url, headers) {
      for (const cookie of headers.flatMap((header) => cookieFrom(header, new URL(url)) ?? []))
        await browser.set(cookie).catch(ignoreRefusal);
    },
  };
}

/** Sends and keeps cookies at every hop of a redirect, as a browser does. */
export function withCookies(http: Http, cookies: ClientCookies, timeout: number): ClosableHttp {
  return httpTo({ url: http.url, headers: {} }, timeout, async (url, init) => {
    const headers = new Headers(init.headers);
    const cookie = [headers.get('cookie'), await cookies.headerFor(url)].filter(Boolean).join('; ');
    if (cookie) headers.set('cookie', cookie);
    const response = await http.fetch(url, { ...init, headers });
    await cookies.store(url, response.headers.getSetCookie());
    return response;
  });
}
