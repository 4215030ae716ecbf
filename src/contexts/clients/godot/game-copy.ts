// The game runs from a copy, so that neither its import nor our probe changes the user's files.
import { appendFileSync, cpSync, existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import type { Size } from '../../../geometry/vector';
import { InputError } from '../../../support/errors';
import { builtFile } from '../../../support/files/built-file';
import { temporaryFolder } from '../../../support/processes/register-cleanup';
import { closedOnFailure, type Closable } from '../../../support/resources';
import { importAssets } from './import-assets';
import { findGodot, ONLY_GODOT_3 } from './programs';

export interface GodotGame {
  /** The folder that holds `project.godot`. */
  readonly project?: string;
  /** Or an exported `.pck` or `.zip`. */
  readonly pack?: string;
}

export interface GameCopy extends Closable {
  /** Starts the game with the probe in it. */
  readonly command: readonly string[];
  readonly folder: string;
}

const LEFT_OUT = /^(\.git|node_modules)$/;

/** For the command line, which takes a folder, its `project.godot` or a pack. */
export function gameAt(path: string): GodotGame {
  if (!existsSync(path)) throw new InputError(`There is no Godot project or pack at ${resolve(path)}`);
  if (basename(path) === 'project.godot') return { project: dirname(path) };
  return statSync(path).isDirectory() ? { project: path } : { pack: path };
}

function settingsOf(project: string): string {
  const file = resolve(project, 'project.godot');
  if (!existsSync(file)) throw new InputError(`${file} does not exist. Name the folder that holds project.godot.`);
  const settings = readFileSync(file, 'utf8');
  if (Number(/^config_version=(\d+)/m.exec(settings)?.[1]) > 4)
    throw new InputError(`${file} is for Godot 4. ${ONLY_GODOT_3}`);
  return settings;
}

/** The size of the window that a project was made for. */
export function windowSizeOf(project: string): Size {
  const settings = settingsOf(project);
  const side = (name: string, usual: number): number =>
    Number(new RegExp(`^window/size/${name}=(\\d+)`, 'm').exec(settings)?.[1] ?? usual);
  return { width: side('width', 1024), height: side('height', 600) };
}

async function checkPack(pack: string): Promise<void> {
  if (!statSync(pack, { throwIfNoEntry: false })?.isFile())
    throw new InputError(`There is no pack at ${resolve(pack)}`);
  const file = await open(pack);
  const { buffer } = await file.read(Buffer.alloc(12), 0, 12).finally(() => file.close());
  // The header has "GDPC", the version of the format, and the engine's major version.
  if (buffer.toString('latin1', 0, 4) === 'GDPC' && buffer.readUInt32LE(8) > 3)
    throw new InputError(`${pack} is for Godot 4. ${ONLY_GODOT_3}`);
}

/** Godot reads `override.cfg` beside a project or a pack. An autoload leaves the game's own start as it is. */
function addProbe(folder: string): void {
  const probe = builtFile('godot/probe.gd').replaceAll('\\', '/');
  const overrides = [
    `[autoload]\nMultiboundProbe=${JSON.stringify(probe)}`,
    '[display]\nwindow/size/fullscreen=false\nwindow/size/resizable=true\nwindow/vsync/use_vsync=false',
  ];
  appendFileSync(join(folder, 'override.cfg'), `\n${overrides.join('\n')}\n`);
}

export async function copyGame({ project, pack }: GodotGame, executablePath?: string): Promise<GameCopy> {
  if (!project) await checkPack(pack!);
  else if (!/^run\/main_scene=/m.test(settingsOf(project)))
    throw new InputError(`The project in ${resolve(project)} has no main scene. Choose one in its settings.`);
  const godot = findGodot(executablePath);
  const temporary = temporaryFolder();
  return closedOnFailure(temporary, async () => {
    const [folder, home] = [join(temporary.path, 'game'), join(temporary.path, 'editor')];
    for (const each of [folder, home]) mkdirSync(each);
    const copy = project ? folder : join(folder, basename(pack!));
    // A link that was copied as one would let the import write through it.
    const filter = (path: string): boolean => !LEFT_OUT.test(basename(path)) && existsSync(path);
    cpSync(project ?? pack!, copy, { recursive: true, dereference: true, filter });
    if (project) await importAssets(godot, folder, home);
    addProbe(folder);
    // clock.gd counts on 60 frames a second.
    const flags = ['--audio-driver', 'Dummy', '--fixed-fps', '60', '--position', '0,0', '--disable-crash-handler'];
    return {
      command: [godot, project ? '--path' : '--main-pack', copy, ...flags],
      folder,
      close: () => temporary.close(),
    };
  });
}
