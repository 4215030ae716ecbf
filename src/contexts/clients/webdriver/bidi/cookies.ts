import { isUtf8 } from 'node:buffer';
import type { BrowserCookie, BrowserCookies } from '../../../cookies';
import type { UserContext } from './user-context';

interface BidiCookie extends Pick<BrowserCookie, 'name' | 'domain' | 'path' | 'secure' | 'httpOnly'> {
  readonly value: { readonly type: 'string' | 'base64'; readonly value: string };
  readonly sameSite?: string;
  readonly expiry?: number;
}

const SAME_SITE: Record<string, BrowserCookie['sameSite']> = { strict: 'Strict', lax: 'Lax', none: 'None' };

function textOf({ type, value }: BidiCookie['value']): string {
  if (type === 'string') return value;
  const bytes = Buffer.from(value, 'base64');
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

function fromBidi({ name, value, domain, path, secure, httpOnly, sameSite = '', expiry }: BidiCookie): BrowserCookie {
  return { name, value: textOf(value), domain, path, secure, httpOnly, sameSite: SAME_SITE[sameSite], expires: expiry };
}

export function cookiesOf({ bidi, id }: UserContext): BrowserCookies {
  const partition = { type: 'storageKey', userContext: id };
  return {
    async list() {
      const { cookies } = await bidi.send<{ cookies: BidiCookie[] }>('storage.getCookies', { partition });
      return cookies.map(fromBidi);
    },
    set({ name, value, domain, path, secure, httpOnly, sameSite, expires }) {
      if (expires !== undefined && expires * 1000 < Date.now())
        return bidi.send('storage.deleteCookies', { filter: { name, domain, path }, partition });
      const cookie: BidiCookie = {
        name,
        value: { type: 'string', value },
        domain,
        path,
        secure,
        httpOnly,
        sameSite: sameSite?.toLowerCase(),
        expiry: expires,
      };
      return bidi.send('storage.setCookie', { cookie, partition });
    },
  };
}
