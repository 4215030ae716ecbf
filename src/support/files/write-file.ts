import { randomBytes } from 'node:crypto';
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { EnvironmentError, messageOf } from '../errors';
import { shownPath } from './find-file';

const cannotWrite = (path: string, error: unknown): Error =>
  new EnvironmentError(`${shownPath(path)}: cannot be written (${messageOf(error)})`);

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Says whether it could, since only root may give a file away. */
function copyOwnerAndMode({ uid, gid, mode }: Stats, path: string): boolean {
  const own = statSync(path);
  const hasOwner = (own.uid === uid && own.gid === gid) || succeeds(() => chownSync(path, uid, gid));
  // Last, since the umask and a change of owner both take bits off.
  chmodSync(path, mode);
  return hasOwner;
}

const mayWrite = (path: string): boolean => succeeds(() => accessSync(path, constants.W_OK));

/**
 * A reader sees the old content or the new, never half of either. Links, owner and mode are kept. The exception is
 * another user's file, which can keep its owner only by being written in place.
 */
export function writeAtomically(path: string, content: string | Uint8Array): void {
  const exists = existsSync(path);
  const real = exists ? realpathSync(path) : path;
  const temporary = `${real}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    const old = exists ? statSync(real) : undefined;
    // Renaming over /dev/stdout or a pipe would replace it.
    if (old && !old.isFile()) return writeFileSync(real, content);
    mkdirSync(dirname(real), { recursive: true });
    writeFileSync(temporary, content, { mode: old?.mode });
    if (old && !copyOwnerAndMode(old, temporary) && mayWrite(real)) writeFileSync(real, content);
    else renameSync(temporary, real);
  } catch (error) {
    throw cannotWrite(path, error);
  } finally {
    if (existsSync(temporary)) rmSync(temporary);
  }
}

/** A name that ends in `.svgz` asks for it zipped. */
export function writeSvg(path: string, svg: Uint8Array): void {
  writeAtomically(path, /\.svgz$/i.test(path) ? gzipSync(svg) : svg);
}

/** For a file that a person keeps. A rename would replace even a read-only one, and root may write anything. */
export function overwrite(path: string, content: string | Uint8Array): void {
  const isWritable = (statSync(path).mode & constants.S_IWUSR) !== 0 && mayWrite(path);
  if (!isWritable) throw cannotWrite(path, 'it is read-only');
  writeAtomically(path, content);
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
