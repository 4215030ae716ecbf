import { redact } from './secrets';

/** What a terminal acts on: colours and cursor moves, titles and links, and choices of character set. */
// eslint-disable-next-line no-control-regex
const TERMINAL_CODE = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\x1b[()][0-9A-B]/g;
const CONTROL_CHARACTER = /(?![\n\t])\p{Cc}/gu;

const spelledOut = (char: string): string => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`;

/**
 * Text that any report can show: no secrets and no terminal codes. Other control characters are spelled out, since
 * one may be the very difference that a message is about.
 */
export function printable(text: string): string {
  const safe = redact(text);
  const plain = safe.replace(TERMINAL_CODE, '').replace(/\r\n?/g, '\n').replace(CONTROL_CHARACTER, spelledOut);
  // A colour code may have stood in the middle of a secret.
  return plain === safe ? safe : redact(plain);
}
