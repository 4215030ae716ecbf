import { SecretFinder, SHORTEST, type TextKind } from './secret-finder';

const finder = new SecretFinder();
const secrets = new Set<string>();
const passwords = new Set<string>();
const passwordListeners = new Set<(password: string) => void>();

export const HIDDEN = '[hidden]';
const SECRET_KEY = /key|secret|token|pass(word|wd|phrase)|credential|auth|user(name)?$/i;

export function keepSecret(value: string): void {
  const parts = [value, ...(/^(?:bearer|basic|token)\s+(.+)/i.exec(value)?.slice(1) ?? [])];
  const cookieValues = value.split(/;\s*/).map((pair) => /^[\w.-]+=([^=].{7,})/.exec(pair)?.[1] ?? '');
  for (const part of [...parts, ...cookieValues].filter(({ length }) => length >= SHORTEST)) {
    if (!secrets.has(part)) finder.addSecret(part);
    secrets.add(part);
  }
}

/** What a person types into a password field. A short one is hidden only where it stands alone, as a value. */
export function keepPassword(password: string): void {
  if (!password || passwords.has(password)) return;
  passwords.add(password);
  keepSecret(password);
  finder.addPassword(password);
  for (const listener of passwordListeners) listener(password);
}

export const knowsPasswords = (): boolean => passwords.size > 0;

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

const BASE64 = /(?<=basic )[\w+/-]{4,}=*|[\w+/-]{8,}=*/gi;

/** As Basic authentication sends a password. */
function encodesSecret(base64: string): boolean {
  const decoded = Buffer.from(base64, 'base64').toString('latin1');
  // Any long word decodes to something, but seldom to text.
  if (/[^\t\n\r -~\x80-\xff]/.test(decoded)) return false;
  const afterUser = /^[ -9;-~]+:(.+)/s.exec(decoded)?.[1] ?? '';
  return passwords.has(afterUser) || finder.spansIn(decoded, 'message').length > 0;
}

export function redactAs(kind: TextKind, text: string): string {
  if (secrets.size + passwords.size === 0) return text;
  let [safe, from] = ['', 0];
  // First, since hiding some of the base64 would leave the rest out of step, and unread.
  const plain = text.replace(BASE64, (run) => (encodesSecret(run) ? HIDDEN : run));
  for (const [start, end] of finder.spansIn(plain, kind)) {
    safe += plain.slice(from, start) + HIDDEN;
    from = end;
  }
  return safe + plain.slice(from);
}

/** Hides each secret, and what is left of one in a text that has been shortened. */
export const redact = (text: string): string => redactAs('message', text);
