import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { decodeText } from '../../specs/files/decode-text';
import { writeAtomically } from '../../specs/files/write-file';

/** A non-breaking space after a keyword makes Gherkin take a scenario's first steps for its description. */
const SPACE_AFTER_KEYWORD = /^([^\S\n]*(?:[\p{L}']+|\*))\u00a0/gmu;

/**
 * Cucumber reads only UTF-8 with LF or CRLF. Any other feature file is swapped, in the list that Cucumber is about
 * to read, for a clean copy with the same line numbers.
 */
export function swapInReadableCopies(sourcePaths: string[], folder: string): void {
  sourcePaths.forEach((path, index) => {
    const bytes = readFileSync(path);
    const clean = decodeText(bytes).replace(SPACE_AFTER_KEYWORD, '$1 ');
    if (
      clean ===
      bytes
        .toString()
        .replace(/^\ufeff/, '')
        .replaceAll('\r\n', '\n')
    )
      return;
    const copy = join(folder, 'as-utf-8', relative('.', path).replaceAll('..', '_'));
    writeAtomically(copy, clean);
    sourcePaths[index] = copy;
  });
}
