import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Synchronous, so that two requests cannot interleave between a read and its write. */
export interface Store {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
}

export const memoryStore = (): Store => new Map<string, unknown>();

export function folderStore(folder: string): Store {
  mkdirSync(folder, { recursive: true });
  const fileFor = (name: string): string => join(folder, `${encodeURIComponent(name)}.json`);
  return {
    get: (name) => (existsSync(fileFor(name)) ? JSON.parse(readFileSync(fileFor(name), 'utf8')) : undefined),
    set(name, value) {
      writeFileSync(`${fileFor(name)}.new`, JSON.stringify(value));
      renameSync(`${fileFor(name)}.new`, fileFor(name));
    },
  };
}
