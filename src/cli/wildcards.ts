import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { escapeRegExp } from '../support/text';

function matchesOf(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!/[*?]/.test(pattern)) return [];
  const source = escapeRegExp(basename(pattern)).replaceAll('\\*', '.*').replaceAll('\\?', '.');
  const name = new RegExp(`^${source}$`);
  return matchesOf(dirname(pattern))
    .filter((folder) => statSync(folder).isDirectory())
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((entry) => name.test(entry) && !entry.startsWith('.'))
        .sort()
        .map((entry) => join(folder, entry)),
    );
}

/** Expands `*` and `?`, which cmd and PowerShell leave to the program. A pattern with no match stays, to be reported. */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = matchesOf(path);
    return matches.length > 0 ? matches : path;
  });
}
