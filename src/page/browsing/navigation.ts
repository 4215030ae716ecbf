import type { Navigating } from '../../screen/browsing';
import { AppError, InputError } from '../../support/errors';
import { redact } from '../../support/secrets';
import { askPage } from '../ask-page';
import { describePlace, isSignInPage } from '../location';
import type { OpenPage, PageSetup } from '../open-page';
import { Interrupted, type PageDriver } from '../page-driver';

/** Where a new tab starts, in Playwright and in chromedriver. */
const BLANK = /^(about:blank|data:,|chrome:)/;
export const NO_EARLIER_PAGE = 'The browser cannot go back: this tab has shown no earlier page';

/** Goes back, reloads, and opens pages whose status matters. */
export class PageNavigation implements Navigating {
  /** The error page that a step has asked for last. */
  private expected?: { readonly url: string; readonly status: number };

  /** `driver` also reaches a page outside the slot. `catchUp` waits for what the last input has started. */
  constructor(
    private readonly page: OpenPage,
    private readonly driver: PageDriver,
    private readonly setup: PageSetup,
    private readonly catchUp: () => Promise<void>,
  ) {}

  async goBack(): Promise<void> {
    await this.catchUp();
    if ((await this.page.ask((driver) => askPage(driver, 'historyLength'))) < 2) throw new AppError(NO_EARLIER_PAGE);
    await this.travel('back');
  }

  async reload(): Promise<void> {
    await this.catchUp();
    await this.travel('reload');
  }

  async answerOtherThan(path: string, wanted: number): Promise<string | undefined> {
    await this.catchUp();
    // From the same page, a path with a fragment would send no request.
    if (this.page.isOpen && path.includes('#')) await this.page.leave();
    await this.forgetRefusal();
    const given = await this.page.load(path);
    const health = await this.page.ask((driver) => askPage(driver, 'health', false));
    const status = given || health.status;
    if (!status) throw new InputError("This browser's driver does not tell a page's status. Use Chromium.");
    if (status !== wanted) {
      const place = health.networkError ? '' : `, at ${redact(describePlace(health.url, this.setup.address?.url))}`;
      return `${status}${place}`;
    }
    if (status >= 400) await this.acceptErrorPage(health.url, status);
    const wasTurnedAway = status < 400 && isSignInPage(health.url) && !isSignInPage(this.page.urlOf(path));
    return wasTurnedAway
      ? `with a redirect to ${redact(describePlace(health.url, this.setup.address?.url))}`
      : undefined;
  }

  private async travel(way: 'back' | 'reload'): Promise<void> {
    const { page, driver } = this;
    if (!driver.travel) throw new InputError("This browser's driver can neither go back nor reload.");
    await page.ask((each) => askPage(each, 'watchTimers'));
    await this.forgetRefusal();
    page.noteInput();
    await driver.travel(way, this.setup.timeout).catch((error: unknown) => {
      if (!(error instanceof Interrupted)) throw error;
    });
    const { url, status } = await page.ask(() => askPage(driver, 'health', false));
    if (BLANK.test(url)) throw new AppError(NO_EARLIER_PAGE);
    await page.untilLoaded();
    if (url === this.expected?.url && status === this.expected.status) await this.acceptErrorPage(url, status);
  }

  private async forgetRefusal(): Promise<void> {
    await this.driver.updateActivity?.();
    this.driver.activity.refusal = undefined;
  }

  private async acceptErrorPage(url: string, status: number): Promise<void> {
    this.expected = { url, status };
    await this.page.ask((driver) => askPage(driver, 'noteInspection'));
    await this.driver.updateActivity?.();
    this.driver.activity.excuseRefusal();
  }
}
