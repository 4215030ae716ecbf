import type { CDPSession, Page } from 'playwright-core';
import type { ScriptWatch } from '../../../page/page-driver';

const TARGETS = ['window', 'visualViewport', 'screen.orientation', 'document'];
const FOLLOWS_RESIZE = /^(resize|scroll|scrollend|change|orientationchange)$/;
/** On these, `change` is a form's. */
const isOfForm = (target: string, type: string): boolean => type === 'change' && target !== 'screen.orientation';

/** For each class, a function that says whether a list of its instances has any that a resize can set off. */
const OBSERVERS = {
  ResizeObserver: 'function () { return this.length > 0; }',
  IntersectionObserver: 'function () { return this.length > 0; }',
  MediaQueryList: 'function () { return this.some((list) => /width|height|aspect|orientation/.test(list.media)); }',
};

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
  for (const [name, functionDeclaration] of Object.entries(OBSERVERS)) {
    const prototypeObjectId = await objectIdOf(session, `${name}.prototype`);
    const { objects } = await session.send('Runtime.queryObjects', { prototypeObjectId, objectGroup: 'watch' });
    const { result } = await session.send('Runtime.callFunctionOn', {
      objectId: objects.objectId,
      functionDeclaration,
    });
    if (result.value !== false) return true;
  }
  return false;
}

/** It counts every script and callback of the page, and nothing that a driver evaluates. */
async function timeInScripts(session: CDPSession): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'ScriptDuration')?.value ?? NaN;
}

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
    if (!(await listensForResize(session)))
      return { hasAnyRun: async () => (await timeInScripts(session).catch(() => NaN)) !== before, close };
  } catch {
    // The page is then treated as one that listens.
  }
  await close();
  return undefined;
}
