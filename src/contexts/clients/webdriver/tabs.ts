import type { Tab } from '../../../page/page-driver';
import type { WindowCommands } from './protocol';

/** The windows of a client. WebDriver lists them in no set order, so they are kept in the order of first sight. */
export class Windows {
  private known: string[];
  private readonly broughtToFront: string[];

  /** `prepare` gives a window that comes to the front the size and preferences of the one before it. */
  constructor(
    private readonly commands: WindowCommands,
    private readonly prepare: () => Promise<void>,
  ) {
    this.known = [commands.first];
    this.broughtToFront = [commands.first];
  }

  async list(): Promise<Tab[]> {
    const open = await this.commands.list();
    this.known = [...new Set([...this.known, ...open])].filter((handle) => open.includes(handle));
    const tabs: Tab[] = [];
    for (const handle of this.known) {
      const wasInFront = this.broughtToFront.includes(handle);
      tabs.push({
        url: wasInFront ? '' : await this.commands.urlOf(handle),
        wasInFront,
        bringToFront: () => this.bringToFront(handle),
      });
    }
    return tabs;
  }

  /** When a popup closes itself, a person is back at the tab before it. Says whether that has happened. */
  async leaveClosedTab(): Promise<boolean> {
    const open = await this.commands.list().catch((): string[] => []);
    const before = this.broughtToFront.findLast((handle) => open.includes(handle));
    if (!before || before === this.broughtToFront.at(-1)) return false;
    await this.bringToFront(before);
    return true;
  }

  private async bringToFront(handle: string): Promise<void> {
    await this.commands.switchTo(handle);
    this.broughtToFront.push(handle);
    await this.prepare();
  }
}
