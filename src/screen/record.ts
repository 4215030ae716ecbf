import { TELL_APART } from '../specs/layout/find-artifact';
import type { Layout, Seen } from '../specs/layout/layout';
import { firstDrawing } from '../specs/pictures/first-drawing';
import { AppError, InputError } from '../support/errors';
import { wordsOf } from '../support/names';
import { watchUntilGood } from './at-rest';
import { screenshotOf } from './check-layout';
import type { Locators, Measuring, Screen } from './roles';

export const DEFAULT_MARGIN = 8;

/** A page may still be filling in. Recording can afford to wait, since no verdict hangs on it. */
const NAMES_STILL_FOR = 500;

export interface RecordOptions {
  readonly margin: number;
  readonly timeout: number;
  readonly detectsTestIds?: boolean;
}

export interface Recording {
  readonly testIdAttribute?: string;
  readonly svg: Buffer;
  readonly artifacts: readonly string[];
  /** For a page with no test ids: the map of names that a config needs. */
  readonly invented: Locators;
  readonly leftOut: readonly string[];
}

async function namesAtRest(client: Measuring, timeout: number): Promise<readonly string[]> {
  let [names, since] = ['', 0];
  const { layout } = await watchUntilGood({
    artifacts: [],
    timeout: Math.max(timeout, NAMES_STILL_FOR),
    measure: () => client.measure([]),
    judge(seen) {
      if (seen.names.join() !== names || !since) [names, since] = [seen.names.join(), performance.now()];
      return performance.now() - since >= NAMES_STILL_FOR * (names ? 1 : 3);
    },
    isGood: Boolean,
  });
  return layout.names;
}

async function measureAtRest(
  client: Measuring,
  artifacts: readonly string[],
  timeout: number,
): Promise<{ layout: Layout; restless: string[] }> {
  const watch = { artifacts, timeout, measure: () => client.measure(artifacts), judge: () => true, isGood: Boolean };
  const { layout, moving } = await watchUntilGood(watch);
  const restless: string[] = [];
  for (const name of moving ? artifacts : []) if ((await client.measure([name])).moving) restless.push(name);
  return { layout, restless };
}

function soleShape(layout: Layout, name: string): Seen | string {
  const shown = layout.candidates(name).filter(({ state }) => state !== 'hidden');
  const [best = layout.candidates(name)[0]] = shown;
  if (shown.length > 1) return `${shown.length} of that name are visible. ${TELL_APART}, and record with --config`;
  return !best ? 'it is missing' : best.state === 'seen' ? best : `it ${best.reason}`;
}

/** Draws the first spec of whatever the client shows. Artifacts are sorted, so that a page gives the same file. */
export async function recordScreen(client: Screen, options: RecordOptions): Promise<Recording> {
  const { margin, timeout } = options;
  let own = await namesAtRest(client, timeout);
  const testIdAttribute = options.detectsTestIds ? await client.detectTestIdAttribute?.() : undefined;
  if (testIdAttribute) own = (await client.measure([])).layout.names;
  const invented = own.length === 0 ? ((await client.inventNames?.()) ?? {}) : {};
  const names = [...new Set([...own, ...Object.keys(invented)].map(wordsOf))].filter(Boolean).sort();
  if (names.length === 0) {
    throw new InputError('Nothing to record: no data-testid, probe shape, landmark or named control was found.');
  }
  const { layout, restless } = await measureAtRest(
    { measure: (some) => client.measure(some, invented) },
    names,
    timeout,
  );
  const artifacts = new Map<string, Seen>();
  const leftOut: string[] = [];
  for (const name of names) {
    const found = restless.includes(name) ? 'it never comes to rest' : soleShape(layout, name);
    if (typeof found === 'string') leftOut.push(`"${name}" is left out: ${found}`);
    else artifacts.set(name, found);
  }
  if (artifacts.size === 0) throw new AppError(['Nothing to record:', ...leftOut].join('\n  '));
  return {
    svg: firstDrawing(artifacts, layout.viewport, margin, await screenshotOf(client)),
    artifacts: [...artifacts.keys()],
    invented: Object.fromEntries(Object.entries(invented).filter(([name]) => artifacts.has(wordsOf(name)))),
    leftOut,
    testIdAttribute,
  };
}
