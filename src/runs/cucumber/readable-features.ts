import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { decodeText } from '../../support/files/decode-text';
import { writeAtomically } from '../../support/files/write-file';

/** A non-breaking space after a keyword makes Gherkin take a scenario's first steps for its description. */
const SPACE_AFTER_KEYWORD = /^([^\S\n]*(?:[\p{L}']+|\*))\u00a0/gmu;

interface Paths {
  readonly sourcePaths: string[];
  /** As they were given, where `a.feature:2` picks a line. */
  readonly unexpandedSourcePaths: string[];
}

const asCucumberReads = (bytes: Buffer): string =>
  bytes
    .toString()
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');

/**
 * Cucumber reads only UTF-8 with LF or CRLF. Any other feature file is swapped, in the lists that Cucumber is about
 * to read, for a clean copy with the same line numbers.
 */
export function swapInReadableCopies({ sourcePaths, unexpandedSourcePaths }: Paths, folder: string): void {
  sourcePaths.forEach((path, index) => {
    const bytes = readFileSync(path);
    const clean = decodeText(bytes).replace(SPACE_AFTER_KEYWORD, '$1 ');
    if (clean === asCucumberReads(bytes)) return;
    const copy = join(folder, 'as-utf-8', relative('.', path).replaceAll('..', '_'));
    writeAtomically(copy, clean);
    sourcePaths[index] = copy;
    unexpandedSourcePaths.forEach((given, position) => {
      const [, file, lines] = /^(.*?)((?::\d+)+)$/.exec(given) ?? [];
      if (file && resolve(file) === resolve(path)) unexpandedSourcePaths[position] = copy + lines;
    });
  });
}
