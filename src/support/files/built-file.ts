import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { EnvironmentError } from '../errors';

/** A file of the build, for code that runs where no TypeScript loader does: in a page or a bare process. */
export function builtFile(path: string): string {
  const file = join(__dirname, '..', '..', '..', 'dist', path);
  if (!existsSync(file)) throw new EnvironmentError(`${file} is missing. Run: npm run build`);
  return file;
}
