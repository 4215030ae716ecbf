import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Download } from '../../../page/page-driver';
import type { DevTools } from './protocol';

const UNFINISHED = '.crdownload';
const SCRATCH = /^\.(org\.chromium|com\.google)\./;

/** Has a Chromium on this machine download into the folder. Gives a function that lists the downloads. */
export async function followDownloads(devTools: DevTools, folder: string): Promise<() => Promise<readonly Download[]>> {
  const behaviour = { behavior: 'allow', downloadPath: folder };
  await devTools('Browser.setDownloadBehavior', behaviour);
  const finished: Download[] = [];
  return async () => {
    const files = readdirSync(folder).filter((file) => !SCRATCH.test(file));
    const running = files.filter((file) => file.endsWith(UNFINISHED)).map((file) => file.slice(0, -UNFINISHED.length));
    for (const name of files.filter((file) => !file.endsWith(UNFINISHED) && !running.includes(file))) {
      const bytes = readFileSync(join(folder, name));
      // So that the next download with that name can be told from this one.
      rmSync(join(folder, name));
      finished.push({ name, read: async () => bytes });
    }
    return [...finished, ...running.map((name) => ({ name }))];
  };
}
