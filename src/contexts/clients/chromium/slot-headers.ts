import type { Page } from 'playwright-core';
import { sameOrigin } from '../../servers/urls';
import type { Slot } from '../../target';

/**
 * Adds the headers to requests for the slot's own origin. Playwright's `route` and `extraHTTPHeaders` would carry
 * them across a redirect; the DevTools protocol asks again at every hop.
 */
export async function sendHeadersTo(slot: Slot, page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  session.on('Fetch.requestPaused', ({ requestId, request }) => {
    const merged = new Headers(request.headers);
    if (sameOrigin(request.url, slot.url))
      for (const [name, value] of Object.entries(slot.headers)) merged.set(name, value);
    const headers = [...merged].map(([name, value]) => ({ name, value }));
    // It fails only when the page has gone, and the request with it.
    session.send('Fetch.continueRequest', { requestId, headers }).catch(() => undefined);
  });
  await session.send('Fetch.enable', { patterns: [{ urlPattern: `${new URL(slot.url).origin}/*` }] });
}
