import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { InputError } from '../errors';
import { nearest, quotedList } from '../text';

const folded = (name: string): string =>
  name.toLowerCase().normalize('NFC').replace(/\s+/g, ' ').replace(/[‘’]/g, "'").replace(/[–—]/g, '-');

function entriesOf(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/** A path as a person would type it from the working directory. */
export function shownPath(path: string): string {
  const short = relative(process.cwd(), path);
  return short.startsWith('..') || isAbsolute(short) || !short ? resolve(path) : short;
}

function locate(path: string, wanted: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const folder = locate(dirname(path), wanted);
  const entries = entriesOf(folder);
  const matches = entries.filter((entry) => folded(entry) === folded(basename(path)));
  if (matches.length === 1) return join(folder, matches[0]!);
  if (matches.length > 1) throw new InputError(`${shownPath(wanted)}: could be any of ${quotedList(matches)}`);
  if (path !== wanted) throw new InputError(`${shownPath(wanted)}: no such file, and no folder ${shownPath(path)}`);
  const hint = entries.length ? ` Nearest files: ${quotedList(nearest(basename(path), entries))}` : '';
  throw new InputError(`${shownPath(wanted)}: no such file.${hint}`);
}

/** A backslash parts folders, as on Windows, unless a file really has it in its name. */
const absolute = (path: string): string => resolve(existsSync(path) ? path : path.replaceAll('\\', '/'));

/** Forgives case, as Windows and macOS do, so that a suite written there also runs on Linux. */
export function findFile(path: string): string {
  const wanted = absolute(path);
  return locate(wanted, wanted);
}

/** Where to write the file if `findFile` would find none, in the folders that it would look in. Links are followed. */
export function placeForNewFile(path: string): string | undefined {
  const wanted = absolute(path);
  if (existsSync(wanted) || dirname(wanted) === wanted) return undefined;
  const folder = placeForNewFile(dirname(wanted)) ?? realpathSync(findFile(dirname(wanted)));
  const isTaken = entriesOf(folder).some((entry) => folded(entry) === folded(basename(wanted)));
  return isTaken ? undefined : join(folder, basename(wanted));
}
