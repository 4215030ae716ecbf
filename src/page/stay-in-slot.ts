import { EnvironmentError } from '../support/errors';
import type { Slot } from '../support/network/slot';
import { isUnder, notTheSlot } from '../support/network/urls';
import type { PageDriver } from './page-driver';

/** Refuses whatever a page says once a redirect, a link or a script has led out of the slot. */
export function stayingIn(slot: Slot, driver: PageDriver): PageDriver {
  async function evaluate(expression: string): Promise<string> {
    const both = await driver.evaluate(`(async () => location.href + ' ' + (await ${expression}))()`);
    const [url = ''] = both.split(' ', 1);
    if (isUnder(slot.url, url)) return both.slice(url.length + 1);
    throw new EnvironmentError(`The browser was sent to ${notTheSlot(url)}`);
  }
  return {
    ...driver,
    evaluate,
    async goto(url, timeout) {
      const status = await driver.goto(url, timeout);
      if (!status || status < 400) await evaluate("''");
      return status;
    },
  };
}
