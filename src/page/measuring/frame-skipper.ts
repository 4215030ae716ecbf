import type { Size } from '../../geometry/vector';
import type { FrameSkipping } from '../../screen/screen';
import { askPage } from '../ask-page';
import type { OpenPage } from '../open-page';

/**
 * Lets a page that nothing changes after a resize be measured without waiting for a frame. No browser lists a page's
 * timers, so this is a guess until the end shows that no script has run and nothing has been loaded.
 */
export class FrameSkipper {
  isOn = false;
  /** The width at which the page may be measured at once. */
  inertAt?: number;

  constructor(private readonly page: OpenPage) {}

  noteResize({ width }: Size): void {
    if (this.isOn) this.inertAt = width;
  }

  async start(): Promise<FrameSkipping | undefined> {
    const { driver } = this.page;
    const { requests } = driver.activity;
    const requestsBefore = requests.changes;
    const isInert = (): Promise<boolean> => askPage(driver, 'isInert').catch(() => false);
    // Asked before the watch, which is costly, and again once no script can change the answer unnoticed.
    const scripts = driver.watchScripts && (await isInert()) && (await driver.watchScripts());
    if (!scripts) return undefined;
    const close = (): Promise<void> => {
      this.isOn = false;
      this.inertAt = undefined;
      return scripts.close();
    };
    this.isOn = await isInert();
    if (!this.isOn) return close().then(() => undefined);

    // A measurement that does wait for a frame, as for a transition, counts as a script.
    const hasStirred = async (): Promise<boolean> => (await scripts.hasAnyRun()) || requests.changes !== requestsBefore;
    // A screenshot makes the browser draw a frame, and run all that was waiting for one.
    const wasRight = (): Promise<boolean> =>
      driver.screenshot().then(
        async () => !(await hasStirred()),
        () => false,
      );
    return { hasStirred, wasRight, close };
  }
}
