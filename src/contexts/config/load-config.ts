import { randomUUID } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { InputError, messageOf } from '../../support/errors';
import { decodeText, utf16Of } from '../../support/files/decode-text';
import { isUtf8 } from 'node:buffer';
import { settingsFrom, type Settings } from './config';
import { enableTypeScript } from './typescript';
import { validateConfig } from './validate';

const NAMES = ['ts', 'cts', 'js', 'cjs', 'mjs'].map((extension) => `multibound.config.${extension}`);

export function findConfigFile(): string | undefined {
  const found = NAMES.filter((name) => existsSync(name));
  if (found.length > 1) throw new InputError(`There are two configs, ${found.join(' and ')}. Keep one.`);
  return found[0];
}

/** Node reads only UTF-8, so any other file is loaded from a copy beside it, where its imports still resolve. */
function requireInAnyEncoding(file: string): unknown {
  const load = createRequire(resolve(file));
  const bytes = readFileSync(file);
  if (isUtf8(bytes) && !utf16Of(bytes)) return load(resolve(file));
  const copy = resolve(`.${randomUUID()}.${file}`);
  writeFileSync(copy, decodeText(bytes));
  try {
    return load(copy);
  } finally {
    rmSync(copy);
  }
}

function readConfig(file: string): unknown {
  if (file.endsWith('ts')) enableTypeScript();
  try {
    const exported = requireInAnyEncoding(file) as { default?: unknown };
    return exported.default ?? exported;
  } catch (error) {
    const line = /multibound\.config\.\w+:(\d+)/.exec((error as Error).stack ?? '')?.[1];
    throw new InputError(`${file}${line ? `:${line}` : ''}: ${messageOf(error).split('\nRequire stack')[0]}`);
  }
}

let loaded: Settings | undefined;

/** The settings of the project in the working directory, or the defaults where it has no config. */
export function loadSettingsIfAny(): Settings {
  if (loaded) return loaded;
  const file = findConfigFile();
  return (loaded = settingsFrom(file ? validateConfig(readConfig(file), file) : {}));
}

export function loadSettings(): Settings {
  const settings = loadSettingsIfAny();
  if (Object.keys(settings.targets).length > 0) return settings;
  throw new InputError(
    `There is no multibound.config.js (or .ts) in ${process.cwd()}. Make one with: npx multibound init --url URL`,
  );
}
