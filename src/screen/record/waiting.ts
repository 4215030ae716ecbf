// Waits until a screen is fit to be recorded.
import type { Layout } from '../../scene/layout';
import { deadlineIn, nextPoll } from '../../support/waiting';
import { isSameLayout, watchUntilGood } from '../at-rest';
import type { Measuring } from '../screen';

/** A page may still be filling in. Recording can afford to wait, since no verdict hangs on it. */
const NAMES_STILL_FOR = 500;

const OPENING = { stillFor: 2000, looks: 5 };

export async function namesAtRest(client: Measuring, timeout: number): Promise<readonly string[]> {
  let [names, since] = ['', 0];
  const { layout } = await watchUntilGood({
    artifacts: [],
    timeout: Math.max(timeout, NAMES_STILL_FOR),
    measure: () => client.measure([]),
    judge(seen) {
      // A list may grow and shrink for ever, as bullets do.
      const now = [...new Set(seen.names)].sort().join();
      if (now !== names || !since) [names, since] = [now, performance.now()];
      return performance.now() - since >= NAMES_STILL_FOR * (names ? 1 : 3);
    },
    isGood: Boolean,
  });
  return layout.names;
}

const movedAmong = (names: readonly string[], before: Layout, after: Layout): string[] =>
  names.filter((name) => !isSameLayout(before, after, [name]));

export async function measureAtRest(
  client: Measuring,
  artifacts: readonly string[],
  timeout: number,
): Promise<{ layout: Layout; restless: string[] }> {
  const watch = { artifacts, timeout, measure: () => client.measure(artifacts), judge: () => true, isGood: Boolean };
  const { layout, moving } = await watchUntilGood(watch);
  if (!moving) return { layout, restless: [] };
  const later = (await client.measure(artifacts)).layout;
  const seenToMove = movedAmong(artifacts, layout, later);
  const others = artifacts.filter((name) => !seenToMove.includes(name));
  return { layout: later, restless: [...seenToMove, ...(await restlessAmong(client, others))] };
}

/** A game's things fly in one after another, while others never stop. So this waits until the same ones keep moving. */
export async function untilOpeningIsOver(client: Measuring, timeout: number): Promise<void> {
  let [state, since, looks] = ['', 0, 0];
  let before = (await client.measure([])).layout;
  for (const timeIsUp = deadlineIn(2 * timeout); !timeIsUp(); await nextPoll()) {
    const names = [...new Set(before.names)].sort();
    const { layout } = await client.measure(names);
    const now = JSON.stringify([names, movedAmong(names, before, layout)]);
    if (now !== state || names.length === 0) [state, since, looks] = [now, performance.now(), 0];
    if (++looks >= OPENING.looks && performance.now() - since >= OPENING.stillFor) return;
    before = { ...layout, names: (await client.measure([])).layout.names };
  }
}

/** By halves, since each look at a large page is slow. */
async function restlessAmong(client: Measuring, names: readonly string[]): Promise<string[]> {
  if (names.length === 0 || !(await client.measure(names)).moving) return [];
  if (names.length === 1) return [...names];
  const half = Math.ceil(names.length / 2);
  return [...(await restlessAmong(client, names.slice(0, half))), ...(await restlessAmong(client, names.slice(half)))];
}
