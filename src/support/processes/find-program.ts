// Not `which`: it would save three lines, and on Windows it also finds .cmd files, which need a shell to start.
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Every program on PATH with one of the names, in their order. */
export function allOnPath(...names: string[]): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).filter(isProgram);
}

/** The first of the names that is on PATH. */
export const findOnPath = (...names: string[]): string | undefined => allOnPath(...names)[0];
