import { gzipSync } from 'node:zlib';
import { InputError } from '../../support/errors';
import { decodeText, utf16Of } from '../../support/files/decode-text';
import { findFile, shownPath } from '../../support/files/find-file';
import { readBytes } from '../../support/files/read-file';
import { overwrite } from '../../support/files/write-file';
import { tagsAsWritten } from '../../svg/editor';
import { parseDrawing } from '../drawing/read-drawing';
import { MARKS_ID, ruleMarks } from './rule-marks';

/** Edits the file's own code units, so that whatever its encoding, no byte outside the edit changes. */
export function editInPlace(bytes: Buffer, edit: (units: string) => string): Buffer {
  const utf16 = utf16Of(bytes);
  if (!utf16) return Buffer.from(edit(bytes.toString('latin1')), 'latin1');
  const littleEndian = (buffer: Buffer): Buffer => (utf16 === 'utf-16be' ? Buffer.from(buffer).swap16() : buffer);
  return littleEndian(Buffer.from(edit(littleEndian(bytes).toString('utf16le')), 'utf16le'));
}

export const asAscii = (xml: string): string => xml.replace(/[^\n -~]/gu, (char) => `&#${char.codePointAt(0)};`);

/** The drawing with our marks laid over it, in place of any earlier ones. */
export function restyled(bytes: Buffer, file: string): Buffer {
  const drawing = parseDrawing(decodeText(bytes), file);
  const result = editInPlace(bytes, (text) => {
    const newline = text.includes('\r\n') ? '\r\n' : '\n';
    const marks = asAscii(ruleMarks(drawing).text).replaceAll('\n', newline);
    const tags = tagsAsWritten(text);
    const root = tags[0]!;
    const earlier = tags.find(({ attributes }) => attributes.id === MARKS_ID);
    if (earlier && !text.slice(earlier.end, root.contentEnd).trim()) {
      return text.slice(0, earlier.start) + marks + text.slice(earlier.end);
    }
    const before = earlier
      ? text.slice(0, earlier.start) + text.slice(earlier.end, root.contentEnd)
      : text.slice(0, root.contentEnd);
    return before + marks + newline + text.slice(root.contentEnd);
  });
  if (parseDrawing(decodeText(result), file).rules.length !== drawing.rules.length) {
    throw new InputError(
      `${file}: a rule is drawn inside the group "${MARKS_ID}", which restyle replaces. Move it out`,
    );
  }
  return result;
}

/** Returns whether the file changed. */
export function restyleFile(path: string): boolean {
  const found = findFile(path);
  const { bytes, zipped } = readBytes(found);
  const result = restyled(bytes, shownPath(found));
  if (result.equals(bytes)) return false;
  overwrite(found, zipped ? gzipSync(result) : result);
  return true;
}
