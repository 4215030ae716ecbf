// Godot loads a picture or a sound only once its editor has imported it, and the results are seldom checked in.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { EnvironmentError } from '../../../support/errors';
import { indented } from '../../../support/text';
import { deadlineIn } from '../../../support/waiting';
import { homeIn, inBackground, openDisplay } from './programs';

const ASSET = /\.(png|jpe?g|webp|svg|tga|bmp|wav|ogg)$/i;
/** In milliseconds, for each next asset. */
const LONGEST_IMPORT = 120_000;
const POLL = 100;

const md5Of = (data: string | Buffer): string => createHash('md5').update(data).digest('hex');
const textOf = (file: string): string => (existsSync(file) ? readFileSync(file, 'utf8') : '');

/** Leaves out the folders that the editor does. */
function assetsIn(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.')) return [];
    if (!entry.isDirectory()) return ASSET.test(path) || existsSync(`${path}.import`) ? [path] : [];
    return existsSync(join(path, '.gdignore')) || existsSync(join(path, 'project.godot')) ? [] : assetsIn(path);
  });
}

/** The last thing that the editor writes for an asset is its checksum, which also shows an import that is out of date. */
function isImported(project: string, asset: string): boolean {
  const settings = textOf(`${asset}.import`);
  if (settings.includes('importer="keep"')) return true;
  const address = `res://${relative(project, asset).replaceAll('\\', '/')}`;
  const checksums = textOf(join(project, '.import', `${basename(asset)}-${md5Of(address)}.md5`));
  return settings !== '' && checksums !== '' && checksums.includes(md5Of(readFileSync(asset)));
}

/** Writes into `project`, so that must be a copy. */
export async function importAssets(godot: string, project: string, home: string): Promise<void> {
  let waiting = assetsIn(project).filter((asset) => !isImported(project, asset));
  if (waiting.length === 0) return;
  const display = await openDisplay();
  // Not --quit, with which the editor may end before its import does.
  const args = ['--editor', '--path', project, '--audio-driver', 'Dummy', '--disable-crash-handler'];
  // Without a GPU, the editor starts much sooner on GLES 2.
  args.push('--video-driver', 'GLES2');
  const editor = inBackground(godot, args, { ...display.env, ...homeIn(home) });
  try {
    for (let timeIsUp = deadlineIn(LONGEST_IMPORT); waiting.length > 0; await pause(POLL)) {
      const isOver = editor.hasEnded() || timeIsUp();
      const left = waiting.filter((asset) => !isImported(project, asset));
      if (left.length < waiting.length) timeIsUp = deadlineIn(LONGEST_IMPORT);
      else if (isOver)
        throw new EnvironmentError(
          `Godot did not import ${relative(project, left[0]!)}. That takes its editor, not an export template. Its output ends:\n${indented(editor.output())}`,
        );
      waiting = left;
    }
  } finally {
    await editor.close();
    await display.close();
  }
}
