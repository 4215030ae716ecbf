import { isUtf8 } from 'node:buffer';
import type { BrowserCookie, BrowserCookies } from '../../../cookies';
import type { UserContext } from './user-context';

interface BidiCookie extends Pick<BrowserCookie, 'name' | 'domain' | 'path' | 'secure' | 'httpOnly'> {
  readonly value: { readonly type: 'string' | 'base64'; readonly value: string };
  readonly sameSite?: string;
  readonly expiry?: number;
}

const SAME_SITE: Record<string, BrowserCookie['sameSite']> = { strict: 'Strict', lax: 'Lax', none: 'None' };

/** Firefox takes and gives a value as bytes, one to a character. */
function textOf({ type, value }: BidiCookie['value']): string {
  const bytes = Buffer.from(value, type === 'base64' ? 'base64' : 'latin1');
  return bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1');
}

/** Through BiDi, Firefox takes a cookie that it would refuse from a server. */
function breaksItsPrefix({ name, domain, path, secure }: BrowserCookie): boolean {
  if (/^__Host-/i.test(name)) return !secure || path !== '/' || domain.startsWith('.');
  return /^__Secure-/i.test(name) && !secure;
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
    async set(given) {
      if (breaksItsPrefix(given)) return;
      const { name, value, domain, path, secure, httpOnly, sameSite, expires, partitionKey } = given;
      const cookie: BidiCookie = {
        name,
        value: { type: 'string', value: Buffer.from(value).toString('latin1') },
        domain,
        path,
        secure,
        httpOnly,
        sameSite: sameSite?.toLowerCase(),
        expiry: expires,
      };
      await bidi.send('storage.setCookie', { cookie, partition: { ...partition, sourceOrigin: partitionKey } });
    },
  };
}
