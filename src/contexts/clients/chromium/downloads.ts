import { readFile } from 'node:fs/promises';
import type { BrowserContext, Download as PlaywrightDownload, Page } from 'playwright-core';
import type { Download } from '../../../page/page-driver';
import { messageOf } from '../../../support/errors';

/** Gives a function that lists the downloads of every tab. Playwright deletes the files when the context closes. */
export function followDownloads(context: BrowserContext): () => Promise<readonly Download[]> {
  const all: Download[] = [];
  function note(started: PlaywrightDownload): void {
    const download: Download = { name: started.suggestedFilename() };
    all.push(download);
    started.path().then(
      (path) => (download.read = () => readFile(path)),
      (error: unknown) => (download.failure = messageOf(error).replace(/^download\.path: /, '')),
    );
  }
  const watch = (page: Page): Page => page.on('download', note);
  context.on('page', watch).pages().forEach(watch);
  return async () => all;
}
