import { keepSecret } from '../../support/secrets';
import { InputError } from '../../support/errors';

const HEADER = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s;
const VARIABLE = /\$\{(\w+)\}|(?<=^|\s)\$([A-Za-z_]\w*)$/g;
const ALLOWED_VALUE = /^[\t\x20-\x7e\xa0-\xff]+$/;

function secretFrom(variable: string, header: string): string {
  const secret = process.env[variable]?.trim();
  if (!secret) throw new InputError(`--header ${header} needs the environment variable ${variable}, which is not set`);
  keepSecret(secret);
  return secret;
}

function parseHeader(line: string, index: number): [name: string, value: string] {
  const [, name, written = ''] = HEADER.exec(line) ?? [];
  if (!name) throw new InputError(`--header number ${index + 1} is not of the form 'NAME: VALUE'`);
  const value = written
    .trim()
    .replace(VARIABLE, (_, braced?: string, bare?: string) => secretFrom(braced ?? bare!, name));
  if (!ALLOWED_VALUE.test(value)) {
    throw new InputError(`--header ${name} is empty, or holds a character that no header can`);
  }
  keepSecret(value);
  return [name.toLowerCase(), value];
}

/** Reads `NAME: VALUE`, with `${VARIABLE}` taken from the environment. No message here may show a value. */
export function parseHeaders(lines: readonly string[]): Record<string, string> {
  const headers = lines.map(parseHeader);
  const cookies = headers.filter(([name]) => name === 'cookie').map(([, value]) => value);
  return { ...Object.fromEntries(headers), ...(cookies.length > 0 && { cookie: cookies.join('; ') }) };
}
