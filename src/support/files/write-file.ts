import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { EnvironmentError, messageOf } from '../errors';
import { shownPath } from './find-file';

const cannotWrite = (path: string, error: unknown): Error =>
  new EnvironmentError(`${shownPath(path)}: cannot be written (${messageOf(error)})`);

/** A reader sees the old content or the new, never half of either. Links and permissions are kept. */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const exists = existsSync(path);
  const real = exists ? realpathSync(path) : path;
  const temporary = `${real}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    // Renaming over /dev/stdout or a pipe would replace it.
    if (exists && !statSync(real).isFile()) return writeFileSync(real, content);
    mkdirSync(dirname(real), { recursive: true });
    writeFileSync(temporary, content, exists ? { mode: statSync(real).mode } : {});
    // The umask has taken its bits off the mode above.
    if (exists) chmodSync(temporary, statSync(real).mode);
    renameSync(temporary, real);
  } catch (error) {
    if (existsSync(temporary)) rmSync(temporary);
    throw cannotWrite(path, error);
  }
}

/** Letters and digits only, so that no name can steer a path or upset a file system. */
export function fileNameFrom(text: string): string {
  const words = text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['unnamed'];
  return [...words.join('-')].slice(0, 60).join('');
}

/** Takes the first free name. The exclusive open keeps workers from taking the same one. */
export function writeNewFile(folder: string, title: string, extension: string, content: string | Uint8Array): string {
  for (let copy = 1; ; copy++) {
    const path = join(folder, `${fileNameFrom(title)}${copy > 1 ? `-${copy}` : ''}${extension}`);
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, content, { flag: 'wx' });
      return path;
    } catch (error) {
      if (!existsSync(path)) throw cannotWrite(path, error);
    }
  }
}
