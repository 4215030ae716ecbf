import { createHash } from 'node:crypto';
import { isUtf8 } from 'node:buffer';
import { copyFileSync, existsSync, linkSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { ENCODINGS, type PictureFormat } from '../results/pictures';
import type { Picture } from '../results/results';

/** In bytes. A report with a few failures is one file, and one with hundreds still opens. */
const INLINE_BUDGET = 10 * 1024 * 1024;
const PICTURES_FOLDER = 'report-pictures';
const OWN_NAME = /^[\da-f]{16}\.(svg|png)$/;

/** Puts pictures into the reports while the budget lasts, and the rest into the reports' folder. */
export class ReportPictures {
  private budget = INLINE_BUDGET;

  constructor(readonly folder: string) {}

  /** One whose file is gone keeps only its `path`. */
  place({ path, file }: Picture, format: PictureFormat): Picture {
    const size = file && statSync(file, { throwIfNoEntry: false })?.size;
    if (!size) return { path };
    const bytes = size <= this.budget ? readFileSync(file) : undefined;
    // A drawing in another encoding would not survive as text.
    if (!bytes || (format === 'svg' && !isUtf8(bytes))) return { path, file: this.inFolder(file, format) };
    this.budget -= size;
    return { path, [format]: bytes.toString(ENCODINGS[format]) };
  }

  /** The folder may travel alone, as a shard's does. Names go by content, so that no two shards' can clash. */
  private inFolder(file: string, format: PictureFormat): string {
    const path = relative(this.folder, file).split(sep);
    if (path[0] !== '..' && !isAbsolute(path.join(sep))) return path.join('/');
    const name = `${createHash('sha256').update(readFileSync(file)).digest('hex').slice(0, 16)}.${format}`;
    const copy = join(this.folder, PICTURES_FOLDER, name);
    mkdirSync(join(this.folder, PICTURES_FOLDER), { recursive: true });
    if (!existsSync(copy)) linkOrCopy(file, copy);
    return `${PICTURES_FOLDER}/${name}`;
  }
}

function linkOrCopy(file: string, copy: string): void {
  try {
    linkSync(file, copy);
  } catch {
    // It is on another disk, or on one that has no hard links.
    copyFileSync(file, copy);
  }
}

export function clearReportPictures(folder: string): void {
  const pictures = join(folder, PICTURES_FOLDER);
  for (const name of existsSync(pictures) ? readdirSync(pictures) : []) {
    if (OWN_NAME.test(name)) rmSync(join(pictures, name));
  }
}
