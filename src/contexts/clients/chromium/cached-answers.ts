/** An answer to a GET request, with its type as the browser names it. */
export interface Answer {
  readonly type: string;
  readonly status: number;
  /** By their names in lower case. */
  readonly headers: Readonly<Record<string, string | undefined>>;
}

const CODE = /^(Script|Stylesheet|Font)$/;
const PAGE_OR_PICTURE = /^(Document|Image)$/;
/** Browsers keep these for ever, unless they are told not to. */
const PERMANENT = [300, 301, 308, 410];
/** In seconds. Only a file whose name changes with its content is given so long. */
const ONE_DAY = 86_400;

/** Whether a later scenario could get this answer from the cache, where its own server would give another. */
export function mayGoStale({ type, status, headers }: Answer): boolean {
  const control = headers['cache-control']?.toLowerCase() ?? '';
  if (control.includes('no-store')) return false;
  const maxAge = /\bmax-age="?(\d+)/.exec(control)?.[1];
  const hasLifetime = maxAge !== undefined || headers.expires !== undefined;
  const isAskedAgain = control.includes('no-cache') || (maxAge === '0' && !control.includes('stale-'));
  const hasValidator = !!(headers.etag ?? headers['last-modified']);
  const isFresh = !isAskedAgain && (hasLifetime || !!headers['last-modified'] || PERMANENT.includes(status));
  if (!isFresh && !hasValidator) return false;

  const isPersonal = control.includes('private') || /cookie|authorization/i.test(headers.vary ?? '');
  if (isPersonal || status !== 200) return true;
  const isImmutable = control.includes('immutable');
  if (CODE.test(type)) return isFresh && hasLifetime && !isImmutable && !(Number(maxAge) >= ONE_DAY);
  if (PAGE_OR_PICTURE.test(type)) return isFresh ? !isImmutable : !headers.etag;
  // An API's validator may be a version number, which starts again with each scenario's data.
  return true;
}
