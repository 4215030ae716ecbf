import { AppError } from '../../support/errors';
import { sameOrigin } from '../../support/network/urls';
import { askPage } from '../ask-page';
import type { OpenPage } from '../open-page';
import type { PageDriver } from '../page-driver';
import type { StoredItems } from '../protocol';

export type { StoredItems };

export interface KeepingStorage {
  /** That of the server's origin. */
  readStorage(): Promise<StoredItems>;
  writeStorage(items: StoredItems): Promise<void>;
  /** Leaves the page, so that the next step starts as it would in a new client. */
  startOver(): Promise<void>;
}

const NOTHING: StoredItems = { local: [], session: [] };

/** `driver` also reaches a page outside the slot. `catchUp` waits for what the last input has started. */
export function pageStorage(page: OpenPage, driver: PageDriver, catchUp: () => Promise<void>): KeepingStorage {
  const isOnServer = async (): Promise<boolean> =>
    sameOrigin(await page.ask(() => askPage(driver, 'location')), page.urlOf(''));
  return {
    async readStorage() {
      if (!page.isOpen) return NOTHING;
      await catchUp();
      return (await isOnServer()) ? page.ask(() => askPage(driver, 'readStorage')) : { ...NOTHING, isPartial: true };
    },
    async writeStorage(items) {
      if (items.local.length + items.session.length === 0) return;
      // The app would find no session yet, and might report errors or leave for a sign-in page.
      if (driver.gotoWithoutApp) {
        await driver.gotoWithoutApp(page.urlOf(''));
        page.noteOpen();
      }
      if (!(await isOnServer()))
        throw new AppError("The session's storage cannot be restored: the server's page leads to another origin");
      await page.ask(() => askPage(driver, 'writeStorage', items));
    },
    async startOver() {
      if (!page.isOpen) return;
      await catchUp();
      await page.leave();
    },
  };
}
