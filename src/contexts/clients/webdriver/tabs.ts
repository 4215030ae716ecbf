import type { Tab } from '../../../page/page-driver';
import type { Session } from './session';

/** The windows of a session. WebDriver lists them in no set order, so they are kept in the order of first sight. */
export class Windows {
  private known: string[] = [];
  private readonly broughtToFront: string[] = [];

  private constructor(
    private readonly session: Session,
    private readonly prepare: () => Promise<void>,
  ) {}

  /** `prepare` gives a window that comes to the front the size and preferences of the one before it. */
  static async of(session: Session, prepare: () => Promise<void>): Promise<Windows> {
    const windows = new Windows(session, prepare);
    windows.broughtToFront.push(await session.send((driver) => driver.getWindowHandle()));
    windows.known = [...windows.broughtToFront];
    return windows;
  }

  async list(): Promise<Tab[]> {
    const open = await this.session.send((driver) => driver.getWindowHandles());
    this.known = [...new Set([...this.known, ...open])].filter((handle) => open.includes(handle));
    const tabs: Tab[] = [];
    for (const handle of this.known) {
      const wasInFront = this.broughtToFront.includes(handle);
      tabs.push({
        url: wasInFront ? '' : await this.urlOf(handle),
        wasInFront,
        bringToFront: () => this.bringToFront(handle),
      });
    }
    return tabs;
  }

  /** When a popup closes itself, a person is back at the tab before it. Says whether that has happened. */
  async leaveClosedTab(): Promise<boolean> {
    const open = await this.session.send((driver) => driver.getWindowHandles()).catch((): string[] => []);
    const before = this.broughtToFront.findLast((handle) => open.includes(handle));
    if (!before || before === this.broughtToFront.at(-1)) return false;
    await this.bringToFront(before);
    return true;
  }

  private async bringToFront(handle: string): Promise<void> {
    await this.session.send((driver) => driver.switchToWindow(handle));
    this.broughtToFront.push(handle);
    await this.prepare();
  }

  private async urlOf(handle: string): Promise<string> {
    const front = this.broughtToFront.at(-1)!;
    await this.session.send((driver) => driver.switchToWindow(handle));
    const url = await this.session.send((driver) => driver.getUrl());
    await this.session.send((driver) => driver.switchToWindow(front).catch(() => undefined));
    return url;
  }
}
