import type { ControllingTime } from '../screen/screen';
import { missingCapability } from '../support/errors';
import { askPage } from './ask-page';
import type { OpenPage } from './open-page';
import { callTo } from './page-scripts';
import type { ClockSetting } from './protocol';

/** In milliseconds. Engines cap the time that one frame may take at about 100. */
const FRAME_LENGTH = { usual: 1000 / 60, inLongLeaps: 50 };
const LONG_LEAP = 10_000;
/** So that no one call to the page takes long. */
const LONGEST_STEP = 1000;

const PAUSED_FROM_START =
  'Time was paused before the page opened, so an app that loads over several frames has not finished. Pause it after a step that waits for the first screen.';

/** Controls the page's clock. Nothing is injected until a scenario asks for it. */
export class PageTime implements ControllingTime {
  isPaused = false;
  private hasNeverRun = false;
  /** The date that the scenario has set, and the real time since which it has been running. */
  private anchor?: Pick<ClockSetting, 'date' | 'since'>;

  constructor(private readonly page: OpenPage) {}

  /** Timers that a page sets before the clock is in place cannot be paused or moved. */
  prepareClock(): Promise<void> {
    return this.set({});
  }

  async setTimePaused(isPaused: boolean): Promise<void> {
    this.isPaused = isPaused;
    this.hasNeverRun = isPaused && !this.page.isOpen;
    await this.set({ isPaused });
    await this.moveAnchor(0);
  }

  async setDate(date: number): Promise<void> {
    if (!this.page.driver.addInitScript)
      throw missingCapability('locale', 'A browser that runs no script ahead of its pages');
    await this.set({ date });
    this.anchor = { date };
    await this.moveAnchor(0);
  }

  async advanceTime(milliseconds: number): Promise<void> {
    this.hasNeverRun = false;
    await this.prepareClock();
    await this.page.open();
    const frameLength = milliseconds > LONG_LEAP ? FRAME_LENGTH.inLongLeaps : FRAME_LENGTH.usual;
    const step = Math.max(LONGEST_STEP, milliseconds / 1000);
    this.page.noteInput();
    for (let left = milliseconds; left > 0; left -= step)
      await this.page.ask((driver) => askPage(driver, 'advanceTime', Math.min(left, step), frameLength));
    await this.moveAnchor(milliseconds);
  }

  clues(): string[] {
    return this.hasNeverRun ? [PAUSED_FROM_START] : [];
  }

  /** Each document has a clock of its own, so later ones are told how far the date has got. */
  private async moveAnchor(leap: number): Promise<void> {
    if (!this.anchor) return;
    const now = Date.now();
    const { date = 0, since = now } = this.anchor;
    this.anchor = { date: date + (now - since) + leap, since: this.isPaused ? undefined : now };
    await this.page.driver.addInitScript?.(callTo('clock.js', this.anchor));
  }

  private async set(setting: ClockSetting): Promise<void> {
    const { driver, isOpen } = this.page;
    const call = callTo('clock.js', setting);
    await driver.addInitScript?.(call);
    if (isOpen || !driver.addInitScript) await this.page.ask((each) => each.evaluate(`Promise.resolve(${call})`));
  }
}
