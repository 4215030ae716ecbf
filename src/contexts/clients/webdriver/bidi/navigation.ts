import { NO_EARLIER_PAGE } from '../../../../page/browsing/navigation';
import { Interrupted, type FrameDriver } from '../../../../page/page-driver';
import { AppError, EnvironmentError, messageOf } from '../../../../support/errors';
import { deadlineIn, nextPoll } from '../../../../support/waiting';
import { statusOf } from '../status';
import { interruptible } from './frames';
import type { UserContext } from './user-context';

const ABORTED = /abort|cancel/i;
/** In milliseconds. A new tab is blank until its opener sends it somewhere, and may stay so. */
const BLANK_TAB_WAIT = 500;

/** Tells one entry of the history from another. It is empty until the document is parsed. */
const ENTRY = `document.readyState === 'loading' ? '' :
  [performance.timeOrigin, location.href, window.navigation?.currentEntry?.key].join()`;

const EMPTY_PAGE = {
  statusCode: 200,
  headers: [
    { name: 'content-type', value: { type: 'string', value: 'text/html' } },
    { name: 'cache-control', value: { type: 'string', value: 'no-store' } },
  ],
  body: { type: 'string', value: '<!doctype html>' },
};

interface Navigation {
  readonly context: string;
}

/** Loads pages in the tab in front. */
export class Navigator {
  /** Tabs and frames whose next document is on its way. */
  private readonly loading = new Set<string>();
  private startsInFront = 0;
  /** Goes up when going back has ended with no new entry for the page: a frame took it, or the page was kept. */
  private otherEndings = 0;

  constructor(
    private readonly tabs: UserContext,
    private readonly frame: FrameDriver,
  ) {}

  listen(): Promise<void> {
    const noteEnd = ({ context }: Navigation): void => {
      if (this.loading.delete(context) && context !== this.tabs.front) this.otherEndings++;
    };
    return this.tabs.listen({
      'browsingContext.navigationStarted': ({ context }: Navigation) => {
        this.loading.add(context);
        if (context === this.tabs.front) this.startsInFront++;
      },
      'browsingContext.domContentLoaded': noteEnd,
      'browsingContext.navigationFailed': noteEnd,
      // The connection relies on this subscription too.
      'browsingContext.contextDestroyed': ({ context }: Navigation) => void this.loading.delete(context),
    });
  }

  noteStay(): void {
    this.otherEndings++;
  }

  async goto(url: string): Promise<number> {
    await this.load('browsingContext.navigate', { url });
    return statusOf(this.frame);
  }

  /** An empty page is given in place of the server's answer. */
  async gotoWithoutApp(url: string): Promise<void> {
    const { bidi, front } = this.tabs;
    const { intercept } = await bidi.send<{ intercept: string }>('network.addIntercept', {
      phases: ['beforeRequestSent'],
      contexts: [front],
    });
    const stop = bidi.on('network.beforeRequestSent', (event: { isBlocked: boolean; request: { request: string } }) => {
      if (!event.isBlocked) return;
      // If it fails, so does the navigation.
      bidi.send('network.provideResponse', { request: event.request.request, ...EMPTY_PAGE }).catch(() => undefined);
    });
    try {
      await this.load('browsingContext.navigate', { url });
    } finally {
      await bidi.send('network.removeIntercept', { intercept }).finally(stop);
    }
  }

  async reload(): Promise<void> {
    const before = this.otherEndings;
    await this.load('browsingContext.reload', {}).catch((error: unknown) => {
      if (this.otherEndings === before) throw error;
    });
  }

  /** BiDi does not wait for the earlier page, and has no event for one that comes from the back-forward cache. */
  async goBack(timeout: number): Promise<void> {
    const [entry, endings] = [await this.frame.evaluate(ENTRY), this.otherEndings];
    await interruptible(this.tabs.sendToFront('browsingContext.traverseHistory', { delta: -1 })).catch(
      (error: unknown) => {
        if (/no such history entry/.test(messageOf(error))) throw new AppError(NO_EARLIER_PAGE);
        if (!(error instanceof Interrupted)) throw error;
      },
    );
    for (const timeIsUp = deadlineIn(timeout); !timeIsUp(); await nextPoll()) {
      const now = await this.ask(ENTRY);
      if (now && (now !== entry || this.otherEndings !== endings)) return;
    }
    throw new EnvironmentError(`The browser did not go back within ${timeout} ms`);
  }

  /** For a tab that has just come to the front. */
  async untilParsed(): Promise<void> {
    const staysBlank = deadlineIn(BLANK_TAB_WAIT);
    for (const timeIsUp = deadlineIn(this.tabs.bidi.timeout / 2); !timeIsUp(); await nextPoll()) {
      const entry = await this.ask(ENTRY);
      const isBlank = entry.includes(',about:blank,');
      if (isBlank ? staysBlank() && !this.loading.has(this.tabs.front) : entry) return;
    }
  }

  private async load(method: string, parameters: object): Promise<void> {
    const before = this.startsInFront;
    await this.tabs.sendToFront(method, { ...parameters, wait: 'interactive' }).catch((error: unknown) => {
      // The page has sent the browser on before it was parsed.
      const isReplaced = ABORTED.test(messageOf(error)) && this.startsInFront > before + 1;
      throw isReplaced ? new Interrupted(messageOf(error)) : error;
    });
  }

  private ask(expression: string): Promise<string> {
    return this.frame.evaluate(expression).catch((error: unknown) => {
      if (error instanceof Interrupted) return '';
      throw error;
    });
  }
}
