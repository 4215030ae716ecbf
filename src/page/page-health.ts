import { Pixels } from '../screen/pixels';
import type { CheckingHealth } from '../screen/screen';
import { screenshotOf } from '../screen/screenshots';
import { AppError } from '../support/errors';
import { redact } from '../support/secrets';
import { askPage } from './ask-page';
import { LiveSideWatch } from './live-side';
import { describePlace } from './location';
import type { OpenPage, PageSetup } from './open-page';
import { describeError } from './page-activity';
import type { PageDriver } from './page-driver';
import type { Health } from './protocol';

/** An app answers with these when it turns a person down on purpose, as for a form with a mistake in it. */
const REFUSALS = [401, 403, 409, 422];
const ADVICE = 'If that is meant, add a step that finds something on that page';

/** Tells a page that works from an error page, on which `is not shown` and the like pass for the wrong reason. */
export class PageHealth implements CheckingHealth {
  private readonly liveSide?: LiveSideWatch;

  /** `driver` also reaches a page outside the slot. `catchUp` waits for what the last input has started. */
  constructor(
    private readonly page: OpenPage,
    private readonly driver: PageDriver,
    private readonly setup: PageSetup,
    private readonly catchUp: () => Promise<void>,
  ) {
    const { address, liveUrl } = setup;
    if (!address || !liveUrl) return;
    const liveSide = (this.liveSide = new LiveSideWatch(address, liveUrl));
    driver.activity.onRequest = (url, type) => liveSide.note(url, type);
  }

  async whyBroken(): Promise<string | undefined> {
    if (!this.page.isOpen) return undefined;
    await this.catchUp();
    await this.driver.updateActivity?.();
    const { scriptFailure } = this.driver.activity;
    // A step may have closed the page itself.
    const health = await this.page.ask(() => askPage(this.driver, 'health', !!scriptFailure)).catch(() => undefined);
    if (!health) return undefined;

    const { url, status, networkError, wasFound } = health;
    const place = redact(describePlace(url, this.setup.address?.url));
    if (networkError && !wasFound) return `the browser's own error page (${networkError})`;
    if (status >= 400 && !REFUSALS.includes(status) && !wasFound)
      return `an error page: ${place} answered HTTP ${status}`;
    if (!scriptFailure || !(await this.isBlank(health))) return undefined;
    return `a blank page, ${place}, after a script failed. ${describeError(scriptFailure)}`;
  }

  async checkEnding(): Promise<string[]> {
    const problem = await this.whyBroken();
    if (problem) throw new AppError(`The scenario ended on ${problem}. ${ADVICE}.`);
    return [...(this.liveSide?.check() ?? []), ...this.driver.activity.seriousErrors()];
  }

  private async isBlank({ content }: Health): Promise<boolean> {
    if (content !== 'canvas') return content === 'none';
    const png = await screenshotOf(this.driver);
    return !!png && (await Pixels.of(png)).isFlat() === true;
  }
}
