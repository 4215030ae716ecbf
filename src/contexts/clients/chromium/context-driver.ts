import type { BrowserContext, Page, Request } from 'playwright-core';
import { PageActivity } from '../../../page/page-activity';
import type { PageDriver, Tab } from '../../../page/page-driver';
import { Requests } from '../../../page/requests';
import type { Preferences } from '../../../screen/screen';
import { beforeQuery } from '../../../support/network/urls';
import { cookiesOfBrowser, type BrowserCookies } from '../../cookies';
import { followDownloads } from './downloads';
import { explain, playwrightDriver } from './playwright-driver';

export interface ContextDriver extends PageDriver {
  front(): Page;
  readonly browserCookies: BrowserCookies;
}

/** With the script and line that threw it. The query is left out, since it may hold a token. */
function withPlace(error: Error): string {
  const [, script, line] = /\n\s+at .*?(https?:\S+?):(\d+):\d+/.exec(error.stack ?? '') ?? [];
  return script ? `${String(error)} (${beforeQuery(script)}:${line})` : String(error);
}

const summaryOf = (request: Request) => ({
  method: request.method(),
  url: request.url(),
  type: request.resourceType(),
});

function listen(context: BrowserContext, activity: PageActivity): void {
  context.on('dialog', (dialog) => {
    const accept =
      dialog.type() === 'beforeunload' ? activity.answerLeaving() : activity.answerDialog(dialog.message());
    // It fails only when the page has gone, and the dialog with it.
    (accept ? dialog.accept(dialog.defaultValue()) : dialog.dismiss()).catch(() => undefined);
  });
  const watchSockets = (page: Page): Page =>
    page.on('websocket', (socket) => activity.onRequest?.(socket.url(), 'websocket'));
  context.on('page', watchSockets).pages().forEach(watchSockets);
  context.on('request', (request) => activity.onRequest?.(request.url(), request.resourceType()));
  context.on('weberror', (error) => activity.noteUncaughtError(withPlace(error.error())));
  context.on('console', (message) => message.type() === 'error' && activity.noteConsoleError(message.text()));
  context.on('requestfailed', (request) =>
    activity.noteFailedRequest(summaryOf(request), request.failure()?.errorText ?? 'failed'),
  );
  context.on('response', (response) => {
    if (response.status() >= 400)
      activity.noteFailedRequest(summaryOf(response.request()), `HTTP ${response.status()}`);
  });
}

function followRequests(context: BrowserContext, requests: Requests): void {
  context.on('request', (request) =>
    requests.noteStart(request, request.url(), request.resourceType(), request.postData() ?? ''),
  );
  context.on('response', (response) => requests.noteHeaders(response.request(), response.headers()['content-type']));
  context.on('requestfinished', (request) => requests.noteEnd(request));
  context.on('requestfailed', (request) => requests.noteEnd(request));
}

/** Drives a browser context of our own: its tabs, dialogs and cookies. */
export function contextDriver(first: Page, touch: boolean): ContextDriver {
  const context = first.context();
  const broughtToFront = [first];
  let preferences: Preferences = {};

  // When a popup closes itself, a person is back at the tab before it.
  const front = (): Page => broughtToFront.findLast((page) => !page.isClosed()) ?? first;
  const driver = playwrightDriver(front, touch);
  listen(context, driver.activity);
  followRequests(context, driver.activity.requests);

  async function bringToFront(page: Page): Promise<void> {
    const viewport = front().viewportSize();
    broughtToFront.push(page);
    await page.bringToFront();
    await page.waitForLoadState('domcontentloaded');
    if (viewport) await page.setViewportSize(viewport);
    await page.emulateMedia(preferences);
  }

  const browserCookies: BrowserCookies = {
    list: () => context.cookies(),
    set: (cookie) => context.addCookies([cookie]),
  };

  async function gotoWithoutApp(url: string): Promise<void> {
    const isPage = ({ href }: URL): boolean => href === url;
    await front().route(isPage, (route) => route.fulfill({ contentType: 'text/html', body: '' }), { times: 1 });
    await front().goto(url);
  }

  const tabOf = (page: Page): Tab => ({
    url: page.url(),
    wasInFront: broughtToFront.includes(page),
    bringToFront: () => bringToFront(page).catch(explain),
  });

  return {
    ...driver,
    front,
    hasScrollbars: true,
    addInitScript: async (content) => void (await context.addInitScript({ content })),
    tabs: async () => context.pages().map(tabOf),
    cookies: () => cookiesOfBrowser(browserCookies),
    browserCookies,
    gotoWithoutApp: (url) => gotoWithoutApp(url).catch(explain),
    downloads: followDownloads(context),
    hearsErrors: () => true,
    async emulate(more) {
      preferences = { ...preferences, ...more };
      await Promise.all(context.pages().map((page) => page.emulateMedia(preferences))).catch(explain);
    },
  };
}
