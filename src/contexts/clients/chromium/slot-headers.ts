import type { Browser, BrowserContext, Page, WebSocketRoute } from 'playwright-core';
import { addSlotHeaders, type Slot } from '../../../support/network/slot';
import { sameOrigin } from '../../../support/network/urls';

/**
 * No interception sees a prefetch by speculation rules. Playwright switches them off in a full browser, but the headless
 * shell has no switch for it, so they are given no room to start in.
 */
export const NO_PREFETCH =
  '--enable-features=CDPScreenshotNewSurface,PrefetchSchedulerTesting:' +
  'kPrefetchSchedulerTestingActiveSetSizeLimitForBase/0/kPrefetchSchedulerTestingActiveSetSizeLimitForBurst/0';

/**
 * Adds the headers to requests for the slot's own origin. It is done for the whole browser, which takes in popups,
 * workers and frames. Playwright's `route` and `extraHTTPHeaders` would carry them across a redirect; the DevTools
 * protocol asks again at every hop.
 */
export async function sendHeadersTo(slot: Slot, browser: Browser): Promise<void> {
  const session = await browser.newBrowserCDPSession();
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    const merged = new Headers(request.headers);
    if (sameOrigin(request.url, slot.url)) addSlotHeaders(merged, slot);
    const headers = [...merged].map(([name, value]) => ({ name, value }));
    // It fails only when the page has gone, and the request with it.
    session.send('Fetch.continueRequest', { requestId, headers }).catch(() => undefined);
  });
  await session.send('Fetch.enable', { patterns: [{ urlPattern: `${new URL(slot.url).origin}/*` }] });
}

const asHttp = (socketUrl: string | URL): string => String(socketUrl).replace(/^ws/, 'http');

async function connectFromNode(route: WebSocketRoute, slot: Slot, context: BrowserContext): Promise<void> {
  const { WebSocket } = await import('undici');
  const cookies = (await context.cookies(asHttp(route.url()))).map(({ name, value }) => `${name}=${value}`);
  const headers = {
    origin: new URL(slot.url).origin,
    ...(cookies.length > 0 && { cookie: cookies.join('; ') }),
    ...slot.headers,
  };
  const upstream = new WebSocket(route.url(), { headers, protocols: route.protocols() });
  upstream.binaryType = 'arraybuffer';
  const opened = new Promise((resolve) => upstream.addEventListener('open', resolve));
  route.onMessage((message) => void opened.then(() => upstream.send(message)));
  route.onClose(() => upstream.close());
  context.on('close', () => upstream.close());
  upstream.addEventListener('message', ({ data }) => route.send(typeof data === 'string' ? data : Buffer.from(data)));
  upstream.addEventListener('close', ({ code, reason }) => void route.close({ code, reason }).catch(() => undefined));
}

/**
 * A browser cannot add headers to a WebSocket, so a page's are connected from here. A worker's cannot be taken over,
 * and `onBypass` is told of them.
 */
export async function sendHeadersWithSockets(slot: Slot, context: BrowserContext, onBypass: () => void): Promise<void> {
  const isToSlot = (url: string | URL): boolean => sameOrigin(asHttp(url), slot.url);
  await context.routeWebSocket(isToSlot, (route) => connectFromNode(route, slot, context).catch(() => undefined));
  const watch = (page: Page): Page => page.on('websocket', (socket) => isToSlot(socket.url()) && onBypass());
  context.on('page', watch).pages().forEach(watch);
}
