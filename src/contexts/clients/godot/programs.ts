// The programs that a Godot game needs: the engine, and a display where there is none.
import { spawn, spawnSync } from 'node:child_process';
import type { Readable } from 'node:stream';
import { EnvironmentError } from '../../../support/errors';
import { SPARED_BY_CTRL_C } from '../../../support/processes/cleanup-task';
import { findOnPath, isProgram } from '../../../support/processes/find-program';
import { registerCleanup } from '../../../support/processes/register-cleanup';
import { closedOnFailure, type Closable } from '../../../support/resources';
import { answeredWithin } from '../../../support/waiting';

export type Environment = Readonly<Record<string, string | undefined>>;

export const ONLY_GODOT_3 = 'Multibound runs only Godot 3 games. Godot 4 is untried, and its script language differs.';
const START_TIMEOUT = 30_000;

export function findGodot(executablePath = process.env.MULTIBOUND_GODOT): string {
  if (executablePath && !isProgram(executablePath))
    throw new EnvironmentError(`${executablePath} is no program. Correct executablePath or MULTIBOUND_GODOT.`);
  const program = executablePath || findOnPath('godot3', 'godot');
  if (!program)
    throw new EnvironmentError(
      'Neither godot3 nor godot is on PATH. Name Godot 3 in executablePath or MULTIBOUND_GODOT, or on Debian run:\n  sudo apt-get install godot3',
    );
  // Godot 3 prints its version and then exits with an error code.
  const { stdout } = spawnSync(program, ['--version'], { encoding: 'utf8', timeout: START_TIMEOUT });
  const version = /^\d+\.\d+\S*/m.exec(stdout ?? '')?.[0];
  if (!version) throw new EnvironmentError(`${program} --version printed no version of Godot.`);
  if (!version.startsWith('3.')) throw new EnvironmentError(`${program} is Godot ${version}. ${ONLY_GODOT_3}`);
  return program;
}

export interface Background extends Closable {
  readonly stdout: Readable;
  output(): string;
  hasEnded(): boolean;
  readonly ended: Promise<void>;
}

/** For a program that serves nothing over HTTP, and so is no service. */
export function inBackground(program: string, args: readonly string[], env: Environment = {}): Background {
  const child = spawn(program, args, {
    env: { ...process.env, ...env },
    ...SPARED_BY_CTRL_C,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const stopper = child.pid ? registerCleanup({ stopGroup: child.pid }) : undefined;
  let output = '';
  let hasEnded = false;
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => (output = (output + text).slice(-2000)));
  child.on('error', (error) => (output += error.message));
  const ended = new Promise<void>((resolve) => child.on('close', () => resolve(void (hasEnded = true))));
  return {
    stdout: child.stdout,
    output: () => output,
    hasEnded: () => hasEnded,
    ended,
    close: async () => stopper?.close(),
  };
}

export interface Display extends Closable {
  readonly env: Environment;
}

/** Each game gets an Xvfb of its own, since a display has only one cursor. */
export async function openDisplay(): Promise<Display> {
  if (process.platform !== 'linux' || process.env.DISPLAY) return { env: {}, close: async () => undefined };
  const program = findOnPath('Xvfb');
  if (!program)
    throw new EnvironmentError(
      'Godot needs a display, and DISPLAY is not set, nor is Xvfb on PATH. On Debian, run:\n  sudo apt-get install xvfb libgl1-mesa-dri',
    );
  // With -displayfd it picks a free number, and prints that once it is ready.
  const xvfb = inBackground(program, ['-displayfd', '1', '-screen', '0', '4096x4096x24', '-nolisten', 'tcp']);
  return closedOnFailure(xvfb, async () => {
    const printed = new Promise<string>((resolve) => xvfb.stdout.once('data', resolve));
    const number = await answeredWithin(START_TIMEOUT, 'Xvfb', Promise.race([printed, xvfb.ended]));
    if (!number) throw new EnvironmentError(`Xvfb did not start. Its output ends:\n${xvfb.output()}`);
    return { env: { DISPLAY: `:${number.trim()}`, MULTIBOUND_OWN_DISPLAY: 'yes' }, close: () => xvfb.close() };
  });
}

/** Makes Godot keep `user://` and its own settings in that folder. */
export function homeIn(folder: string): Environment {
  const ofPlatform = { win32: { APPDATA: folder }, darwin: { HOME: folder } }[process.platform as string];
  return { XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder, ...ofPlatform };
}
