import type { BrowserCookie, BrowserCookies } from '../../cookies';
import type { DevTools } from './protocol';
import type { Session } from './session';

/** The standard's own commands reach only the cookies of the page that is open. */
export function pagesCookies(session: Session, openPage: () => Promise<void>): BrowserCookies {
  return {
    list: () => openPage().then(() => session.send((driver) => driver.getAllCookies())) as Promise<BrowserCookie[]>,
    async set({ name, value, path, secure, httpOnly, sameSite, expires, domain }) {
      await openPage();
      const hasExpired = expires !== undefined && expires * 1000 < Date.now();
      const given = {
        name,
        value,
        path,
        secure,
        httpOnly,
        sameSite,
        expiry: expires,
        ...(domain.startsWith('.') && { domain }),
      };
      await session.send((driver) => (hasExpired ? driver.deleteCookie(name) : driver.addCookie(given)));
    },
  };
}

interface DevToolsCookie extends Omit<BrowserCookie, 'partitionKey' | '_crHasCrossSiteAncestor'> {
  readonly partitionKey?: { readonly topLevelSite: string; readonly hasCrossSiteAncestor: boolean };
}

const fromDevTools = ({ partitionKey, ...cookie }: DevToolsCookie): BrowserCookie => ({
  ...cookie,
  partitionKey: partitionKey?.topLevelSite,
  _crHasCrossSiteAncestor: partitionKey?.hasCrossSiteAncestor,
});

const forDevTools = ({ partitionKey, _crHasCrossSiteAncestor = false, ...cookie }: BrowserCookie): DevToolsCookie => ({
  ...cookie,
  ...(partitionKey && { partitionKey: { topLevelSite: partitionKey, hasCrossSiteAncestor: _crHasCrossSiteAncestor } }),
});

/** Those of the tab's user context. The commands of the `Storage` domain would reach only the default one. */
export function chromiumsCookies(devTools: DevTools): BrowserCookies {
  return {
    async list() {
      const answer = await devTools('Network.getAllCookies', {});
      return (answer as { cookies: DevToolsCookie[] }).cookies.map(fromDevTools);
    },
    set: (cookie) => devTools('Network.setCookies', { cookies: [forDevTools(cookie)] }),
  };
}
