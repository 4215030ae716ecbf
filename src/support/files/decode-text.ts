import { isAscii, isUtf8 } from 'node:buffer';

export type Utf16 = 'utf-16le' | 'utf-16be';

/** Known by its byte order mark, or by the zero bytes of ASCII characters when there is none. */
export function utf16Of([first, second, third, fourth]: Uint8Array): Utf16 | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0 && fourth === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0)) return 'utf-16be';
  return undefined;
}

function legacyDecoder(bytes: Buffer): TextDecoder {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 300))?.[1];
  try {
    if (declared && !/^(utf|ucs|unicode)/i.test(declared)) return new TextDecoder(declared);
  } catch {
    // An unknown name says no more than a missing one.
  }
  return new TextDecoder('windows-1252');
}

function decode(bytes: Buffer): string {
  const utf16 = utf16Of(bytes);
  // Latin-1 is a plain copy, which tells on an embedded picture.
  if (!utf16 && isUtf8(bytes)) return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
  // Without `stream`, some Node versions read Windows-1252 as Latin-1 and lose the curly quotes.
  return (utf16 ? new TextDecoder(utf16) : legacyDecoder(bytes)).decode(bytes, { stream: true });
}

/** Trusts the bytes over an XML declaration, which stays as it was when a file is saved again. Lines end in LF. */
export function decodeText(bytes: Buffer): string {
  const text = decode(bytes).replace(/^\ufeff+/, '');
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}
