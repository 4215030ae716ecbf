import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { escapeRegExp } from '../support/text';

/** The folder and all under it, as `**` means them. Links are not followed, since they may lead in a circle. */
function foldersFrom(folder: string): string[] {
  const inner = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .map(({ name }) => join(folder, name));
  return [folder, ...inner.sort().flatMap(foldersFrom)];
}

function foldersMatching(pattern: string): string[] {
  if (basename(pattern) === '**') return foldersMatching(dirname(pattern)).flatMap(foldersFrom);
  return matchesOf(pattern).filter((path) => statSync(path).isDirectory());
}

function matchesOf(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!/[*?]/.test(pattern)) return [];
  const source = escapeRegExp(basename(pattern)).replaceAll('\\*', '.*').replaceAll('\\?', '.');
  const name = new RegExp(`^${source}$`);
  return foldersMatching(dirname(pattern)).flatMap((folder) =>
    readdirSync(folder)
      .filter((entry) => name.test(entry) && !entry.startsWith('.'))
      .sort()
      .map((entry) => join(folder, entry)),
  );
}

/** Expands `*`, `**` and `?`, which cmd and PowerShell leave to the program. A pattern with no match stays, to be reported. */
export function expandWildcards(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    const matches = matchesOf(path);
    return matches.length > 0 ? matches : path;
  });
}
