import { AppError } from '../support/errors';
import { beforeQuery } from '../support/network/urls';
import { deadlineIn, nextPoll } from '../support/waiting';
import type { Tab } from './page-driver';

export async function showNewestTab(listTabs: () => Promise<Tab[]>, timeout: number): Promise<void> {
  const timeIsUp = deadlineIn(timeout);
  let tabs = await listTabs();
  while (tabs.at(-1)!.wasInFront && !timeIsUp()) {
    await nextPoll();
    tabs = await listTabs();
  }
  const newest = tabs.at(-1)!;
  if (tabs.length === 1 && newest.wasInFront) throw new AppError(`No other tab opened within ${timeout} ms`);
  await newest.bringToFront();
}

export const tabSurprises = (tabs: readonly Tab[]): string[] =>
  tabs
    .filter(({ wasInFront }) => !wasInFront)
    .map(
      ({ url }) =>
        `A tab opened that no step looked at: ${beforeQuery(url)}. To go there, add "the newest tab is in front"`,
    );
