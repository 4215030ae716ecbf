import { AppError, missingCapability } from '../../support/errors';
import { quoted, quotedList } from '../../support/text';
import { eventually } from '../../support/waiting';
import type { OpenPage } from '../open-page';
import type { Download } from '../page-driver';

/** Waits for files that the page downloads. */
export class Downloads {
  /** How many inputs the page had had when a step first saw each download. */
  private readonly seenAfter = new Map<Download, number>();

  constructor(private readonly page: OpenPage) {}

  async bytesOf(name: string, timeout: number): Promise<Uint8Array> {
    const { downloads } = this.page.driver;
    if (!downloads) throw missingCapability('downloads', 'This browser');
    await this.page.open();
    return eventually(async () => this.finished(name, await downloads()), timeout);
  }

  private finished(name: string, all: readonly Download[]): Promise<Uint8Array> {
    const refusal = (cause: string): Error => new AppError(`${quoted(name)} was not downloaded: ${cause}`);
    const download = all.findLast((each) => each.name === name);
    if (!download) {
      const names = [...new Set(all.map((each) => each.name))];
      throw refusal(names.length > 0 ? `the downloads are ${quotedList(names)}` : 'the page has downloaded nothing');
    }
    // Or a button that works only once would pass every time.
    if ((this.seenAfter.get(download) ?? this.page.inputs) < this.page.inputs)
      throw refusal('the only such download is one that a step had seen before the last action');
    if (download.failure) throw refusal(`the download failed (${download.failure})`);
    if (!download.read) throw refusal('the download has started, and has not finished');
    this.seenAfter.set(download, this.page.inputs);
    return download.read();
  }
}
