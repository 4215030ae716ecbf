import { readFileSync, rmSync } from 'node:fs';
import type { Download } from '../../../../page/page-driver';
import { messageOf } from '../../../../support/errors';
import type { UserContext } from './user-context';

interface DownloadEvent {
  readonly download?: string;
  readonly navigation: string | null;
  readonly url: string;
}

/** Earlier browsers give a download no id. */
const idOf = ({ download, navigation, url }: DownloadEvent): string => download ?? navigation ?? url;

function finish(download: Download, file: string): void {
  try {
    const bytes = readFileSync(file);
    download.read = async () => bytes;
    // Or the next download with that name would get a number.
    rmSync(file, { force: true });
  } catch (error) {
    download.failure = messageOf(error);
  }
}

/** Has a browser on this machine download into the folder. Gives a function that lists the downloads. */
export async function followDownloads(tabs: UserContext, folder: string): Promise<() => Promise<readonly Download[]>> {
  const all: Download[] = [];
  const running = new Map<string, Download>();
  await tabs.sendToAll('browser.setDownloadBehavior', {
    downloadBehavior: { type: 'allowed', destinationFolder: folder },
  });
  await tabs.listen({
    'browsingContext.downloadWillBegin'(event: DownloadEvent & { suggestedFilename: string }) {
      const download = { name: event.suggestedFilename };
      all.push(download);
      running.set(idOf(event), download);
    },
    'browsingContext.downloadEnd'(event: DownloadEvent & { status: string; filepath?: string | null }) {
      const download = running.get(idOf(event));
      if (!download) return;
      if (event.status === 'complete' && event.filepath) finish(download, event.filepath);
      else download.failure = event.status;
    },
  });
  return async () => all;
}
