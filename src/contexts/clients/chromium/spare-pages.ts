import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { type Closable, closedOnFailure } from '../../../support/resources';
import { ReusablePage } from './reusable-page';

/** A page can be resized for next to nothing, unless it is a phone's. */
const keyOf = (options: BrowserContextOptions): string =>
  JSON.stringify(options.isMobile ? options : { ...options, viewport: undefined });

/**
 * Opening a page is most of what a short scenario costs, so the next one is opened while this one runs. Each page has a
 * context of its own, and is handed out once, unless it is wiped and given back.
 */
export class SparePages implements Closable {
  private spare?: { readonly key: string; readonly page: Promise<Page> };
  private wiped?: { readonly key: string; readonly reusable: ReusablePage };
  private taken = 0;

  constructor(
    private readonly browser: Browser,
    private readonly keepsSpare: boolean,
  ) {}

  async take(options: BrowserContextOptions): Promise<Page> {
    const key = keyOf(options);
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

  /** The page that was given back last, if it suits. Otherwise a new one. */
  async takeReusable(options: BrowserContextOptions): Promise<ReusablePage> {
    const { wiped } = this;
    if (wiped?.key === keyOf(options) && wiped.reusable.isWipeable()) {
      this.wiped = undefined;
      if (options.viewport) await wiped.reusable.page.setViewportSize(options.viewport);
      return wiped.reusable;
    }
    const page = await this.take(options);
    return closedOnFailure(page.context(), () => ReusablePage.watch(page));
  }

  /** Closes the page if it cannot be wiped. */
  async giveBack(reusable: ReusablePage, options: BrowserContextOptions): Promise<void> {
    if (!(await reusable.wipe())) return reusable.page.context().close();
    const earlier = this.wiped;
    this.wiped = { key: keyOf(options), reusable };
    await discard(earlier?.reusable.page);
  }

  async close(): Promise<void> {
    await Promise.all([discard(this.spare?.page), discard(this.wiped?.reusable.page)]);
  }

  private async open(options: BrowserContextOptions): Promise<Page> {
    const context = await this.browser.newContext(options);
    return closedOnFailure(context, () => context.newPage());
  }
}

async function discard(opening: Promise<Page> | Page | undefined): Promise<void> {
  await Promise.resolve(opening)
    .then((page) => page?.context().close())
    .catch(() => undefined);
}
