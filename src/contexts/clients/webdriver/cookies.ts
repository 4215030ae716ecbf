import type { BrowserCookie, BrowserCookies } from '../../cookies';
import { isChromium, type Session } from './session';

/** The standard's own commands reach only the cookies of the page that is open. */
function pagesCookies(session: Session, openPage: () => Promise<void>): BrowserCookies {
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

function chromiumsCookies(session: Session): BrowserCookies {
  return {
    async list() {
      const answer = await session.send((driver) => driver.devTools('Storage.getCookies', {}));
      return (answer as { cookies: DevToolsCookie[] }).cookies.map(fromDevTools);
    },
    set: (cookie) =>
      session.send((driver) => driver.devTools('Storage.setCookies', { cookies: [forDevTools(cookie)] })),
  };
}

export const cookiesOfSession = (session: Session, openPage: () => Promise<void>): BrowserCookies =>
  isChromium(session) ? chromiumsCookies(session) : pagesCookies(session, openPage);
