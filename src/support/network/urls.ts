export const LOOPBACK_HOSTS: readonly string[] = ['127.0.0.1', 'localhost', '[::1]'];

export const isLoopback = (hostname: string): boolean => LOOPBACK_HOSTS.includes(hostname);

export const sameOrigin = (a: string, b: string): boolean => new URL(a).origin === new URL(b).origin;

export const beforeQuery = (address: string): string => address.replace(/[?#].*/s, '');

/** With no slash at its end. */
const folderOf = (base: string): string => new URL(base).pathname.replace(/\/([^/]*\.html?)?$/, '');

const isInFolder = (base: string, path: string): boolean => `${path}/`.startsWith(`${folderOf(base)}/`);

/** Slots may share an origin, as `/blue` and `/green` do, or `/` and `/?slot=green`. */
export function isUnder(base: string, url: string): boolean {
  const { pathname, searchParams } = new URL(url);
  const keepsQuery = [...new URL(base).searchParams].every(([key, value]) => searchParams.getAll(key).includes(value));
  return sameOrigin(base, url) && isInFolder(base, pathname) && keepsQuery;
}

/** Where both sides have one origin and path, a header or a cookie picks the side, and the URL tells nothing. */
export function goesToLiveSide(url: string, slotUrl: string, liveUrl: string): boolean {
  const isAt = (base: string): boolean => sameOrigin(base, url) && isInFolder(base, new URL(url).pathname);
  const isLiveInSlot = sameOrigin(slotUrl, liveUrl) && folderOf(liveUrl).length > folderOf(slotUrl).length;
  return isAt(liveUrl) && (isLiveInSlot || !isAt(slotUrl));
}

/** Leaves out the query, which may hold a token. */
export const notTheSlot = (url: string): string =>
  `${beforeQuery(url)}, which is not the slot: it lacks the slot's origin, path or query. ` +
  'If that is meant, give the target deployedServer({ stayInSlot: false })';

/**
 * Keeps the base's own path and query, since either may be what picks the slot: from `/green`, both `/cart` and `cart`
 * are `/green/cart`, not the live side's `/cart`.
 */
export function urlAt(base: string, path: string): string {
  if (URL.canParse(path) || path.startsWith('//')) return new URL(path, base).href;
  const { protocol, search } = new URL(base);
  const bare = beforeQuery(path);
  const staysAsItIs = !bare || (protocol !== 'file:' && bare.startsWith('/') && isInFolder(base, bare));
  const url = new URL(staysAsItIs ? path : `${folderOf(base)}/${path.replace(/^\//, '')}`, base);
  const isMissing = (pair: string): boolean =>
    [...new URLSearchParams(pair).keys()].some((key) => !url.searchParams.has(key));
  url.search = [url.search.slice(1), ...search.slice(1).split('&').filter(isMissing)].filter(Boolean).join('&');
  return url.href;
}
