import type { CDPSession, Page } from 'playwright-core';
import type { ScriptWatch } from '../../../page/page-driver';

const TARGETS = ['window', 'visualViewport', 'screen.orientation', 'document'];
const FOLLOWS_RESIZE = /^(resize|scroll|scrollend|change|orientationchange)$/;
/** On these, `change` is a form's. */
const isOfForm = (target: string, type: string): boolean => type === 'change' && target !== 'screen.orientation';

/** What a heap snapshot calls the objects behind a page's media queries and observers. */
const OBSERVERS = ['MediaQueryList', 'V8ResizeObserverCallback', 'V8IntersectionObserverCallback'];
/** One of each, so that a browser that calls them something else is not taken to have none. */
const OWN_OBSERVERS = "[matchMedia('all'), new ResizeObserver(() => {}), new IntersectionObserver(() => {})]";
/** In bytes. The snapshot of a larger one takes longer than the frames that it might save. */
const LARGEST_HEAP = 20e6;

interface HeapSnapshot {
  readonly snapshot: { readonly meta: { readonly node_fields: string[]; readonly node_types: [string[]] } };
  /** The fields of each in turn, which start with its type and its name. */
  readonly nodes: number[];
  readonly strings: string[];
}

async function objectIdOf(session: CDPSession, expression: string): Promise<string> {
  const { result, exceptionDetails } = await session.send('Runtime.evaluate', { expression, objectGroup: 'watch' });
  if (exceptionDetails || !result.objectId) throw new Error(`The page has no ${expression}`);
  return result.objectId;
}

async function listensForResize(session: CDPSession): Promise<boolean> {
  for (const target of TARGETS) {
    const objectId = await objectIdOf(session, target);
    const { listeners } = await session.send('DOMDebugger.getEventListeners', { objectId });
    if (listeners.some(({ type }) => FOLLOWS_RESIZE.test(type) && !isOfForm(target, type))) return true;
  }
  return false;
}

/** `Runtime.queryObjects` would be quicker, but misses an object that only the browser holds on to. */
async function hasObservers(session: CDPSession): Promise<boolean> {
  await objectIdOf(session, OWN_OBSERVERS);
  const chunks: string[] = [];
  session.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk));
  await session.send('HeapProfiler.takeHeapSnapshot');
  const { snapshot, nodes, strings } = JSON.parse(chunks.join('')) as HeapSnapshot;
  const native = snapshot.meta.node_types[0].indexOf('native');
  const names: (string | undefined)[] = [];
  for (let at = 0; at < nodes.length; at += snapshot.meta.node_fields.length)
    if (nodes[at] === native) names.push(strings[nodes[at + 1]!]);
  return OBSERVERS.some((observer) => names.filter((name) => name === observer).length !== 1);
}

async function metricOf(session: CDPSession, wanted: string): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === wanted)?.value ?? NaN;
}

/** It counts every script and callback of the page, and nothing that a driver evaluates. */
const timeInScripts = (session: CDPSession): Promise<number> => metricOf(session, 'ScriptDuration');

/** Gives nothing if the page listens for a resize, or if the browser cannot tell. */
export async function watchScripts(page: Page): Promise<ScriptWatch | undefined> {
  const session = await page
    .context()
    .newCDPSession(page)
    .catch(() => undefined);
  if (!session) return undefined;
  const close = (): Promise<void> => session.detach().catch(() => undefined);
  try {
    // First, so that a script that adds a listener meanwhile is noticed.
    await session.send('Performance.enable');
    const before = await timeInScripts(session);
    const isSmall = (await metricOf(session, 'JSHeapUsedSize')) < LARGEST_HEAP;
    if (isSmall && !(await listensForResize(session)) && !(await hasObservers(session)))
      return { hasAnyRun: async () => (await timeInScripts(session).catch(() => NaN)) !== before, close };
  } catch {
    // The page is then treated as one that listens.
  }
  await close();
  return undefined;
}
