import { EnvironmentError } from '../../../../support/errors';
import { quoted } from '../../../../support/text';
import type { BrowserCookie, BrowserCookies } from '../../../cookies';
import type { UserContext } from './user-context';

interface BidiCookie extends Pick<BrowserCookie, 'name' | 'domain' | 'path' | 'secure' | 'httpOnly'> {
  readonly value: { readonly type: 'string' | 'base64'; readonly value: string };
  readonly sameSite?: string;
  readonly expiry?: number;
}

const SAME_SITE: Record<string, BrowserCookie['sameSite']> = { strict: 'Strict', lax: 'Lax', none: 'None' };

const textOf = ({ type, value }: BidiCookie['value']): string =>
  type === 'string' ? value : Buffer.from(value, 'base64').toString();

/** Firefox takes each byte for a character, and encodes that as UTF-8. */
function valueOf({ name, value }: BrowserCookie): BidiCookie['value'] {
  const bytes = Buffer.from(value, 'latin1');
  if (bytes.toString('latin1') === value) return { type: 'base64', value: bytes.toString('base64') };
  throw new EnvironmentError(
    `Firefox cannot be given the cookie ${quoted(name)}, whose value has characters beyond Latin-1. Percent-encode it.`,
  );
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
      const { name, domain, path, secure, httpOnly, sameSite, expires, partitionKey } = given;
      const cookie: BidiCookie = {
        name,
        value: valueOf(given),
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
