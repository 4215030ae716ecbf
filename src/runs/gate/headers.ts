import { keepSecret } from '../../support/secrets';
import { InputError } from '../../support/errors';

const HEADER = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s;
const VARIABLE = /\$\{(\w+)\}|(?<=^|\s)\$([A-Za-z_]\w*)$/g;

/** Reads `NAME: VALUE`, with `${VARIABLE}` taken from the environment. No message here may show a value. */
export function parseHeaders(lines: readonly string[]): Record<string, string> {
  const entries = lines.map((line, index) => {
    const [, name, written] = HEADER.exec(line) ?? [];
    if (!name) throw new InputError(`--header number ${index + 1} is not of the form 'NAME: VALUE'`);
    const value = written!.trim().replace(VARIABLE, (_, braced?: string, bare?: string) => {
      const secret = process.env[braced ?? bare!]?.trim();
      if (!secret)
        throw new InputError(`--header ${name} needs the environment variable ${braced ?? bare}, which is not set`);
      keepSecret(secret);
      return secret;
    });
    if (!/^[\t\x20-\x7e\xa0-\xff]+$/.test(value))
      throw new InputError(`--header ${name} is empty, or holds a character that no header can`);
    keepSecret(value);
    return [name.toLowerCase(), value] as const;
  });
  return Object.fromEntries(entries);
}
