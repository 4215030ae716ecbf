import { beforeQuery, sameOrigin } from '../support/network/urls';

const pathOf = ({ pathname }: URL): string => pathname.replace(/\/$/, '');

/** An app that routes by hash keeps its page there. */
const routeOf = ({ hash }: URL): string => (/^#!?\/./.test(hash) ? hash : '');

/** A query or a fragment counts only if the wanted address has one. */
export function isSamePlace(actualUrl: string, wantedUrl: string): boolean {
  const [actual, wanted] = [new URL(actualUrl), new URL(wantedUrl)];
  const hasQuery = [...wanted.searchParams].every(([key, value]) => actual.searchParams.getAll(key).includes(value));
  const hasHash = wanted.hash ? actual.hash === wanted.hash : !routeOf(actual);
  return actual.origin === wanted.origin && pathOf(actual) === pathOf(wanted) && hasQuery && hasHash;
}

/** Without the values of its query, which may be tokens. */
export function describePlace(url: string, base: string | undefined): string {
  const { pathname, searchParams, hash } = new URL(url);
  const query = [...searchParams.keys()].map((key) => `${key}=…`).join('&');
  const start = base && sameOrigin(url, base) ? pathname : beforeQuery(url);
  return start + (query && `?${query}`) + hash.replace(/=.*/s, '=…');
}

/** Where an app sends whoever may not see a page. */
export function isSignInPage(url: string): boolean {
  const { pathname, hash } = new URL(url);
  return /\b(log|sign)[-_]?(in|on)\b|\b(oauth2?|auth|authorize|sso)\b/i.test(pathname + hash);
}
