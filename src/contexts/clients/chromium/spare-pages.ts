import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { type Closable, closedOnFailure } from '../../../support/resources';

/**
 * Opening a page is most of what a short scenario costs, so the next one is opened while this one runs. Each page has a
 * context of its own, and is handed out once.
 */
export class SparePages implements Closable {
  private spare?: { readonly key: string; readonly page: Promise<Page> };
  private taken = 0;

  constructor(
    private readonly browser: Browser,
    private readonly keepsSpare: boolean,
  ) {}

  async take(options: BrowserContextOptions): Promise<Page> {
    // A page can be resized for next to nothing, unless it is a phone's.
    const key = JSON.stringify(options.isMobile ? options : { ...options, viewport: undefined });
    const { spare } = this;
    this.spare = undefined;
    const isSuitable = spare?.key === key;
    if (!isSuitable) void discard(spare?.page);
    const page = (isSuitable && (await spare.page.catch(() => undefined))) || (await this.open(options));
    if (options.viewport) await page.setViewportSize(options.viewport);

    // A command that opens one page should not pay for a second.
    if (++this.taken > 1 && this.keepsSpare && !this.spare) {
      this.spare = { key, page: this.open(options) };
      this.spare.page.catch(() => undefined);
    }
    return page;
  }

  close(): Promise<void> {
    return discard(this.spare?.page);
  }

  private async open(options: BrowserContextOptions): Promise<Page> {
    const context = await this.browser.newContext(options);
    return closedOnFailure(context, () => context.newPage());
  }
}

async function discard(opening: Promise<Page> | undefined): Promise<void> {
  await opening?.then((page) => page.context().close()).catch(() => undefined);
}
