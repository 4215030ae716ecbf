// Cucumber passes over a path that matches nothing, and over a file whose extension is not in lower case.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { basename, extname } from 'node:path';
import { shownPath } from '../../support/files/find-file';
import { placeIn } from '../selection';

type Glob = (pattern: string, options?: object) => string[];

/** What Cucumber uses where a profile has no `paths`. */
const DEFAULT_PATH = 'features/**/*.{feature,feature.md}';

const IN_ANY_CASE = '[fF][eE][aA][tT][uU][rR][eE]';
const EXTENSION = /\.feature(\.md)?$/i;

/** The running Cucumber's own, so that a pattern means the same here. One that has none needs a Node that has. */
function globOfCucumber(): Glob {
  const fromCucumber = createRequire(require.resolve('@cucumber/cucumber/package.json'));
  const { dependencies } = fromCucumber('./package.json') as { dependencies: Record<string, string> };
  if (!dependencies.glob) return (fs as unknown as { globSync: Glob }).globSync;
  const { globSync } = fromCucumber('glob') as { globSync: Glob };
  return (pattern) => globSync(pattern, { windowsPathsNoEscape: true });
}

/** The files that Cucumber would take for the path, if it were blind to the case of ".feature". */
function filesMeantBy(path: string, glob: Glob): string[] {
  const pattern = placeIn(path).file.replace(/(?<=[.{,(|])feature(?=[^/\\]*$)/g, IN_ANY_CASE);
  return glob(pattern).flatMap((match) => (extname(match) ? match : glob(`${match}/**/*.${IN_ANY_CASE}`)));
}

function faultOfName(file: string): string[] {
  const renamed = file.replace(EXTENSION, (extension) => extension.toLowerCase());
  if (renamed === file) return [];
  const shown = shownPath(file).replaceAll('\\', '/');
  return [
    `${shown} does not run, since Cucumber needs its extension in lower case. Rename it to ${basename(renamed)}.`,
  ];
}

/** Why features that the paths are meant to hold will not run. */
export function droppedFeatures(paths: readonly string[]): string[] {
  const glob = globOfCucumber();
  return [...new Set(paths)].flatMap((path) => {
    const files = filesMeantBy(path, glob);
    if (files.length > 0 || path === DEFAULT_PATH) return files.sort().flatMap(faultOfName);
    return `The path "${path}" matches no feature file. Correct it, or take it out of the profile's "paths" or the command.`;
  });
}
