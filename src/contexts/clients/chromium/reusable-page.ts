import type { EventEmitter } from 'node:events';
import type { CDPSession, Page } from 'playwright-core';
import { installer } from '../../../page/ask-page';
import { answeredWithin } from '../../../support/waiting';
import type { ContextDriver } from './context-driver';
import { PageTraffic } from './page-traffic';

/** In milliseconds. A page that hangs as it unloads is closed instead. */
const TIME_TO_WIPE = 5000;

/** The methods of a driver whose effects a wipe undoes. Any other, such as one that adds a script, ends the reuse. */
const WIPEABLE: readonly string[] = [
  'evaluate',
  'inFrame',
  'goto',
  'gotoWithoutApp',
  'travel',
  'resize',
  'screenshot',
  'screenshotOf',
  'pageScreenshot',
  'watchScripts',
  'cookies',
  'tabs',
  'downloads',
  'hearsErrors',
  'close',
] satisfies (keyof ContextDriver)[];

/** Returns a function that removes the listeners that have been added since. */
function listenersSince(emitter: EventEmitter): () => void {
  const before = new Set(emitter.eventNames().flatMap((name) => emitter.listeners(name)));
  return () => {
    for (const name of emitter.eventNames()) {
      for (const listener of emitter.listeners(name))
        if (!before.has(listener)) emitter.off(name, listener as () => void);
    }
  };
}

function noticingCalls<T extends object>(object: T, onCall: (method: string) => void): T {
  const members = Object.entries(object).map(([name, member]: [string, unknown]) => {
    if (typeof member !== 'function') return [name, member];
    const noticing = (...args: unknown[]): unknown => {
      onCall(name);
      return member(...args);
    };
    return [name, noticing];
  });
  return Object.fromEntries(members) as T;
}

/** A page that can be made as good as new, for as long as it has done nothing but show documents of one origin. */
export class ReusablePage {
  private isSpoilt = false;
  private hasPointed = false;
  private origin?: string;
  private removeListeners: (() => void)[] = [];
  private readonly traffic: PageTraffic;

  private constructor(
    readonly page: Page,
    private readonly session: CDPSession,
  ) {
    this.traffic = new PageTraffic(session);
  }

  /** The page must be new. */
  static async watch(page: Page): Promise<ReusablePage> {
    const reusable = new ReusablePage(page, await page.context().newCDPSession(page));
    await Promise.all([reusable.traffic.start(), reusable.watchBrowser(), page.addInitScript(installer())]);
    reusable.removeListeners = [page, page.context()].map((each) => listenersSince(each as unknown as EventEmitter));
    return reusable;
  }

  isWipeable(): boolean {
    return !this.isSpoilt && !this.page.isClosed() && this.traffic.isWipeable();
  }

  /** The same driver, with an eye on what is asked of it. */
  guard(driver: ContextDriver): ContextDriver {
    const pointer = noticingCalls(driver.pointer, () => (this.hasPointed = true));
    return noticingCalls({ ...driver, pointer }, (method) => (this.isSpoilt ||= !WIPEABLE.includes(method)));
  }

  /** Says whether it worked. If not, the page must be closed. */
  async wipe(): Promise<boolean> {
    if (!this.isWipeable()) return false;
    await answeredWithin(TIME_TO_WIPE, 'The page', this.leaveAndClear()).catch(() => (this.isSpoilt = true));
    return this.isWipeable();
  }

  private async watchBrowser(): Promise<void> {
    const { page, session } = this;
    const spoil = (): void => void (this.isSpoilt = true);
    page.on('crash', spoil).on('download', spoil).on('worker', spoil).on('popup', spoil);
    page.on('framenavigated', (frame) => this.noteDocument(frame.url()));
    // A listener for dialogs would have to answer them.
    session.on('Page.javascriptDialogOpening', spoil);
    const { targetInfo: own } = await session.send('Target.getTargetInfo');
    // Other tabs, and shared and service workers.
    session.on('Target.targetCreated', ({ targetInfo }) => {
      if (targetInfo.browserContextId === own.browserContextId && targetInfo.targetId !== own.targetId) spoil();
    });
    await Promise.all([session.send('Page.enable'), session.send('Target.setDiscoverTargets', { discover: true })]);
  }

  /** What a frame of another origin stores is kept under both origins, where it cannot be cleared. */
  private noteDocument(url: string): void {
    if (url.startsWith('about:')) return;
    const origin = url.startsWith('http') ? new URL(url).origin : undefined;
    if (!origin || origin !== (this.origin ??= origin)) this.isSpoilt = true;
  }

  private async leaveAndClear(): Promise<void> {
    const { page, session, traffic } = this;
    for (const remove of this.removeListeners) remove();
    traffic.isCutOff = true;
    const [before] = await Promise.all([session.send('Runtime.getIsolateId'), page.goto('about:blank')]);
    const { origin, hasPointed } = this;
    const { hasStaleAnswers } = traffic;
    this.origin = undefined;
    this.hasPointed = traffic.hasStaleAnswers = false;
    const [after] = await Promise.all([
      session.send('Runtime.getIsolateId'),
      session.send('Runtime.evaluate', { expression: "window.name = ''" }),
      session.send('Page.resetNavigationHistory'),
      session.send('Network.clearBrowserCookies'),
      origin && session.send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' }),
      hasStaleAnswers && this.clearCaches(),
      hasPointed && page.mouse.move(-1, -1),
    ]);
    // Not sooner, since the last document's requests may be reported late.
    session.once('Page.frameStartedLoading', () => (traffic.isCutOff = false));
    // In the same process, the old document has unloaded before the new one starts. In another, it may still be writing.
    if (before.id !== after.id) this.isSpoilt = true;
  }

  /** There is no way to remove one answer. */
  private async clearCaches(): Promise<void> {
    await this.session.send('Network.clearBrowserCache');
    // Switching the cache off empties the one in the page's own process.
    await this.session.send('Network.setCacheDisabled', { cacheDisabled: true });
    await this.session.send('Network.setCacheDisabled', { cacheDisabled: false });
  }
}
