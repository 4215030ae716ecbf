import { isUtf8 } from 'node:buffer';
import type { CookieJar } from 'tough-cookie' with { 'resolution-mode': 'import' };
import { messageOf } from '../support/errors';
import type { ClientCookies } from '../support/network/client-cookies';
import { isLoopback } from '../support/network/urls';
import { type ClosableHttp, httpTo } from './servers/http';
import type { Http } from './target';

/** A cookie as Playwright has it. WebDriver and the DevTools protocol differ little. */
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
  /** For a `Partitioned` cookie, the site of the top-level page that it belongs to. The browser cuts an origin to that. */
  readonly partitionKey?: string;
  /** Whether it was set in a frame with another site above it. Playwright takes that to be so unless it is told. */
  readonly _crHasCrossSiteAncestor?: boolean;
}

export interface BrowserCookies {
  list(): Promise<readonly BrowserCookie[]>;
  /** Setting one that has expired removes the cookie of that name. */
  set(cookie: BrowserCookie): Promise<unknown>;
}

const SAME_SITE: Record<string, BrowserCookie['sameSite']> = { strict: 'Strict', lax: 'Lax', none: 'None' };
/** Browsers keep no cookie longer than 400 days. */
const LONGEST_LIFE = 400 * 24 * 3600;

/** A browser drops a cookie that breaks its rules, such as those for `__Host-`, and the request still succeeds. */
function ignoreRefusal(error: unknown): void {
  if (!/invalid cookie|unable to set cookie/i.test(messageOf(error))) throw error;
}

/** The byte A0 ends letters such as "à" in UTF-8, and the jar would trim it as a space. No header holds the stand-in. */
const [BYTE_A0, STAND_IN] = ['\u00a0', '\ue000'];

/** For a client that is no browser. */
export function cookieJar(): ClientCookies {
  let jar: Promise<CookieJar> | undefined;
  const opened = (): Promise<CookieJar> => (jar ??= import('tough-cookie').then((library) => new library.CookieJar()));
  return {
    headerFor: async (url) => (jar ? (await (await jar).getCookieString(url)).replaceAll(STAND_IN, BYTE_A0) : ''),
    async store(url, headers) {
      for (const header of headers)
        await (await opened()).setCookie(header.replaceAll(BYTE_A0, STAND_IN), url, { ignoreError: true });
    },
  };
}

const pairOf = ({ name, value }: BrowserCookie): string => (name ? `${name}=${value}` : value);

/** A browser's own cookies. `serverHost` is the name by which it knows our loopback, if it runs elsewhere. */
export async function cookiesOfBrowser(browser: BrowserCookies, serverHost?: string): Promise<ClientCookies> {
  const { Cookie, defaultPath, pathMatch } = await import('tough-cookie');
  const hostOf = ({ hostname }: URL): string => (serverHost && isLoopback(hostname) ? serverHost : hostname);

  // A header is bytes, one to a character, and a browser's cookies are text that it sends as UTF-8.
  const notUtf8 = new Set<string>();
  const bytesOf = (pair: string): string => (notUtf8.has(pair) ? pair : Buffer.from(pair).toString('latin1'));

  /** A request counts as a visit, so it is in the partition of its own site. */
  function isInPartition(url: URL, { partitionKey, _crHasCrossSiteAncestor }: BrowserCookie): boolean {
    if (!partitionKey) return true;
    if (_crHasCrossSiteAncestor || !URL.canParse(partitionKey)) return false;
    const site = new URL(partitionKey);
    return site.protocol === url.protocol && `.${hostOf(url)}`.endsWith(`.${site.hostname}`);
  }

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
    const isPartitioned = parsed.extensions?.some((attribute) => /^partitioned\s*(=|$)/i.test(attribute));
    return {
      name: parsed.key,
      value: parsed.value,
      domain: domain ?? (parsed.domain?.match(/\.\D/) ? `.${hostOf(url)}` : hostOf(url)),
      path: parsed.path ?? defaultPath(url.pathname),
      secure: parsed.secure,
      httpOnly: parsed.httpOnly,
      sameSite: SAME_SITE[parsed.sameSite ?? ''],
      ...(parsed.isPersistent() && { expires: life > 0 ? Math.ceil(Date.now() / 1000 + life) : 1 }),
      ...(isPartitioned && { partitionKey: `${url.protocol}//${hostOf(url)}`, _crHasCrossSiteAncestor: false }),
    };
  }

  return {
    async headerFor(address) {
      const url = new URL(address);
      const sent = (await browser.list()).filter((cookie) => goesTo(url, cookie) && isInPartition(url, cookie));
      const longestPathFirst = sent.toSorted((a, b) => b.path.length - a.path.length);
      return longestPathFirst.map(pairOf).map(bytesOf).join('; ');
    },
    async store(url, headers) {
      for (const header of headers) {
        const bytes = Buffer.from(header, 'latin1');
        const cookie = cookieFrom(isUtf8(bytes) ? bytes.toString() : header, new URL(url));
        if (!cookie) continue;
        if (isUtf8(bytes)) notUtf8.delete(pairOf(cookie));
        else notUtf8.add(pairOf(cookie));
        await browser.set(cookie).catch(ignoreRefusal);
      }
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
