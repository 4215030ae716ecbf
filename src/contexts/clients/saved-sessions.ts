// How the built-in kinds hand a session from one client to the next.
import type { KeepingStorage, StoredItems } from '../../page/browsing/storage';
import type { KeepingSessions } from '../../screen/browsing';
import type { ClientCookies } from '../../support/network/client-cookies';
import type { BrowserCookie, BrowserCookies } from '../cookies';

interface BrowserState {
  readonly cookies: readonly BrowserCookie[];
  readonly storage: StoredItems;
}

type Received = Parameters<ClientCookies['store']>;

/** Hiding a value such as "dark" or "true" would garble every message that has the word. */
const looksLikeToken = (text: string): boolean => text.length >= 16 || (text.length >= 8 && /\d/.test(text));

/** A stored value is often JSON, with the token somewhere in it. */
const tokensIn = (text: string): string[] => (text.match(/[\w.~+/=%|-]+/g) ?? []).filter(looksLikeToken);

function secretsOfCookie({ value, httpOnly }: Pick<BrowserCookie, 'value' | 'httpOnly'>): string[] {
  return looksLikeToken(value) || (httpOnly && value.length >= 6) ? [value] : [];
}

export function browserSessions(browser: BrowserCookies, page: KeepingStorage): KeepingSessions {
  return {
    async saveSession() {
      const storage = await page.readStorage();
      const cookies = await browser.list();
      await page.startOver();
      const values = [...storage.local, ...storage.session].map(([, value]) => value);
      const secrets = [...cookies.flatMap(secretsOfCookie), ...values.flatMap(tokensIn)];
      const isWhole = !storage.isPartial && cookies.length + values.length > 0;
      return { state: isWhole ? ({ cookies, storage } satisfies BrowserState) : undefined, secrets };
    },
    async restoreSession(state) {
      const { cookies, storage } = state as BrowserState;
      await page.startOver();
      for (const cookie of cookies) await browser.set(cookie);
      await page.writeStorage(storage);
      await page.startOver();
    },
  };
}

/** The same jar, and sessions that consist of the `Set-Cookie` headers that it has been given. */
export function jarSessions(jar: ClientCookies): { jar: ClientCookies; sessions: KeepingSessions } {
  const received: Received[] = [];
  async function store(...[url, headers]: Received): Promise<void> {
    if (headers.length > 0) received.push([url, headers]);
    await jar.store(url, headers);
  }
  const secretsOf = (header: string): string[] =>
    secretsOfCookie({
      value: /^[^=;]*=([^;]*)/.exec(header)?.[1]?.trim() ?? '',
      httpOnly: /;\s*httponly/i.test(header),
    });
  return {
    jar: { ...jar, store },
    sessions: {
      saveSession: async () => ({
        state: received.length > 0 ? [...received] : undefined,
        secrets: received.flatMap(([, headers]) => headers.flatMap(secretsOf)),
      }),
      async restoreSession(state) {
        for (const each of state as Received[]) await store(...each);
      },
    },
  };
}
