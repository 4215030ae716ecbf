import { readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { messageOf } from '../errors';
import { LIMITS, TOO_LARGE } from '../limits';
import { decodeText } from './decode-text';
import { FileError } from './file-error';
import { shownPath } from './find-file';

/** The file's content, unzipped if need be. */
export function readBytes(path: string): { bytes: Buffer; zipped: boolean } {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) throw new Error('this is a folder, not a file');
    if (stats.size > LIMITS.bytes) throw new Error(TOO_LARGE);
    const bytes = readFileSync(path);
    const zipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return { bytes: zipped ? gunzipSync(bytes, { maxOutputLength: LIMITS.bytes }) : bytes, zipped };
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const tooLarge = code === 'ERR_BUFFER_TOO_LARGE' ? `${TOO_LARGE} once unzipped` : undefined;
    const damaged = code.startsWith('Z_') ? `cannot be unzipped (${messageOf(error)})` : undefined;
    throw new FileError(shownPath(path), tooLarge ?? damaged ?? messageOf(error));
  }
}

export const readText = (path: string): string => decodeText(readBytes(path).bytes);

/** V8 gives either a position, or the text from ten characters before the fault. */
function offsetOf(complaint: string, text: string): number {
  const position = /position (\d+)/.exec(complaint)?.[1];
  const [, token, cut, excerpt] = /token '(.)', (\.\.\.)?"(.*)"/s.exec(complaint) ?? [];
  if (excerpt) return text.indexOf(excerpt) + (cut ? 10 : excerpt.indexOf(token!));
  return position ? Number(position) : text.length;
}

export function readJson(path: string): unknown {
  const text = readText(path);
  try {
    // Outside strings, a non-breaking space can only be meant as a space.
    return JSON.parse(text.replace(/"(?:[^"\\\n]+|\\.)*"?|\u00a0/g, (found) => (found === '\u00a0' ? ' ' : found)));
  } catch (error) {
    const line = text.slice(0, offsetOf(messageOf(error), text)).split('\n').length;
    const hint = /[“”]/.test(text) ? ' JSON needs straight quotes (").' : '';
    throw new FileError(shownPath(path), `not valid JSON (${messageOf(error).replace(/\s+/g, ' ')}).${hint}`, line);
  }
}
