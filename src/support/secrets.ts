import { ESCAPES, spellingsOf } from './spellings';

const secrets = new Map<string, RegExp>();
const passwords = new Set<string>();
const shortPasswords = new Map<string, RegExp>();
const passwordListeners = new Set<(password: string) => void>();

/** Hiding a shorter value would blot out ordinary words and numbers. */
const SHORTEST = 4;
const HIDDEN = '[hidden]';
const SECRET_KEY = /key|secret|token|pass(word|wd|phrase)|credential|auth|user(name)?$/i;

export function keepSecret(value: string): void {
  const parts = [value, ...(/^(?:bearer|basic|token)\s+(.+)/i.exec(value)?.slice(1) ?? [])];
  const cookieValues = value.split(/;\s*/).map((pair) => /^[\w.-]+=([^=].{7,})/.exec(pair)?.[1] ?? '');
  for (const part of [...parts, ...cookieValues].filter(({ length }) => length >= SHORTEST)) {
    if (!secrets.has(part)) secrets.set(part, new RegExp(spellingsOf(part), 'gu'));
  }
}

/** What a person types into a password field. A short one is hidden only where it stands alone, as a value. */
export function keepPassword(password: string): void {
  if (!password || passwords.has(password)) return;
  passwords.add(password);
  if (password.length >= SHORTEST) keepSecret(password);
  else shortPasswords.set(password, asValue(password));
  for (const listener of passwordListeners) listener(password);
}

/** In quotes, or as a field of a form. */
function asValue(text: string): RegExp {
  const spellings = spellingsOf(text);
  return new RegExp(
    `(?<=["'“])${spellings}(?=${ESCAPES}["'”])|(?<=(?:^|[?&])[^\\s&=]{1,40}=)${spellings}(?=&|$)`,
    'gu',
  );
}

/** So that another process can be told of each new password. Returns a function that stops it. */
export function watchPasswords(listener: (password: string) => void): () => void {
  passwordListeners.add(listener);
  return () => void passwordListeners.delete(listener);
}

/**
 * Finds credentials in URLs, and in WebDriver capabilities by the names of their keys. A kind calls it when it is
 * made, since the process that writes the reports loads the config and opens nothing.
 */
export function keepSecretsIn(value: unknown, key = ''): void {
  if (typeof value === 'string') {
    if (SECRET_KEY.test(key)) keepSecret(value);
    keepSecret(/:\/\/[^/:@\s]*:([^/@\s]+)@/.exec(value)?.[1] ?? '');
    if (URL.canParse(value)) withoutCredentials(value);
  } else if (typeof value === 'object' && value) {
    for (const [name, inner] of Object.entries(value)) keepSecretsIn(inner, name);
  }
}

/** Splits `https://user:password@host` into a URL that is safe to show, and the header that stands for the rest. */
export function withoutCredentials(address: string): { url: string; headers: Record<string, string> } {
  const url = new URL(address);
  for (const [name, value] of url.searchParams) keepSecretsIn(value, name);
  if (!url.username && !url.password) return { url: url.href, headers: {} };
  const [user, password] = [url.username, url.password].map((part) =>
    new URLSearchParams(`v=${part.replaceAll('+', '%2B').replaceAll('&', '%26')}`).get('v')!,
  );
  const authorization = `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
  [password || user!, authorization].forEach(keepSecret);
  url.username = url.password = '';
  return { url: url.href, headers: { authorization } };
}

export function redact(text: string): string {
  const longestFirst = [...secrets].sort(([a], [b]) => b.length - a.length);
  let safe = text;
  for (const [, pattern] of [...longestFirst, ...shortPasswords]) safe = safe.replace(pattern, HIDDEN);
  return safe;
}

/** For a value that stands alone, and so may be a short password with no quotes around it. */
export const redactWhole = (value: string): string => (shortPasswords.has(value) ? HIDDEN : redact(value));

/** For where there is only a name to go by. */
export const looksLikePassword = (name: string): boolean => /pass.?(word|phrase|code)|\bpin\b/i.test(name);
