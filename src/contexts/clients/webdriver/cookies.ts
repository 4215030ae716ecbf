import type { BrowserCookie, BrowserCookies } from '../../cookies';
import { isChromium, type Session } from './session';

/** The standard's own commands reach only the cookies of the page that is open. */
function pagesCookies(session: Session, openPage: () => Promise<void>): BrowserCookies {
  return {
    list: () => openPage().then(() => session.send((driver) => driver.getAllCookies())) as Promise<BrowserCookie[]>,
    async set({ expires, domain, sameSite, ...cookie }) {
      await openPage();
      const hasExpired = expires !== undefined && expires * 1000 < Date.now();
      const given = { ...cookie, sameSite, expiry: expires, ...(domain.startsWith('.') && { domain }) };
      await session.send((driver) => (hasExpired ? driver.deleteCookie(cookie.name) : driver.addCookie(given)));
    },
  };
}

function chromiumsCookies(session: Session): BrowserCookies {
  return {
    async list() {
      const answer = await session.send((driver) => driver.devTools('Storage.getCookies', {}));
      return (answer as { cookies: BrowserCookie[] }).cookies;
    },
    set: (cookie) => session.send((driver) => driver.devTools('Storage.setCookies', { cookies: [cookie] })),
  };
}

export const cookiesOfSession = (session: Session, openPage: () => Promise<void>): BrowserCookies =>
  isChromium(session) ? chromiumsCookies(session) : pagesCookies(session, openPage);
