// How the file of known faults names pages: with no origin, and with `*` for what is data.
import { HIDDEN, redact } from '../../support/secrets';
import { escapeRegExp } from '../../support/text';

/** A number, a date, a hash, a UUID, or a title behind a number. */
const DATA = /^(\d[\d.:-]*|(?=.*\d)[\da-f-]{7,}|\d+-.+)(?=(\.[a-z]+)?$)/i;

const SECRET_PARAMETER = /(?<=[?&][\w.-]*(token|secret|password|key|signature|session|csrf|nonce)(_?id)?=)[^&#\s]+/gi;

/** Also those that only a link has told us of. */
export const withoutSecrets = (text: string): string => redact(text).replace(SECRET_PARAMETER, HIDDEN);

/** As against a fragment that only scrolls. */
export const isHashRoute = (hash: string): boolean => /^#(!|\/)/.test(hash);

/** The address without its origin, which differs from one machine to the next. A probe has none. */
export function pageAt(url: string | undefined): string {
  if (!url || !URL.canParse(url)) return '/';
  const { pathname, search, searchParams, hash } = new URL(url);
  // Storybook adds to a story's address as it renders.
  const story = pathname.endsWith('/iframe.html') && searchParams.get('id');
  return story ? `story:${story}` : withoutSecrets(pathname + search + (isHashRoute(hash) ? hash : ''));
}

export const isStory = (page: string): boolean => page.startsWith('story:');

/** `/orders/*?page=*` for `/orders/17?page=2`. */
export const patternFor = (page: string): string =>
  page.replace(/(?<=[/=])[^/?&=#]+/g, (part) => (part.includes(HIDDEN) ? '*' : part.replace(DATA, '*')));

/** `*` stands for one part of an address, and `**` for any number. */
export function matchesPage(pattern: string, page: string): boolean {
  if (!pattern.includes('*')) return pattern === page;
  const parts = pattern.split(/\*{2,}/).map((part) => part.split('*').map(escapeRegExp).join('[^/?&#]*'));
  return new RegExp(`^${parts.join('.*')}$`).test(page);
}
