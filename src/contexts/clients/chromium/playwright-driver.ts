import type { Frame, Page } from 'playwright-core';
import { EnvironmentError, messageOf } from '../../../support/errors';
import { Interrupted, type FrameDriver, type PageDriver } from '../../../page/page-driver';

const INTERRUPTED = /context was destroyed|frame (was|got) detached|cannot find context|because of a navigation/i;
const GONE = /crashed|has been closed|target closed/i;

function explain(error: unknown): never {
  if (error instanceof Interrupted || error instanceof EnvironmentError) throw error;
  const message = messageOf(error)
    .split('\n')[0]!
    .replace(/^\w+\.\w+: /, '');
  if (INTERRUPTED.test(message)) throw new Interrupted(message);
  throw new EnvironmentError(GONE.test(message) ? `The browser crashed or was closed (${message})` : message);
}

function frameDriver(frame: Frame): FrameDriver {
  return {
    evaluate: (expression) => frame.evaluate<string>(expression).catch(explain),
    async inFrame(expression, work) {
      const handle = await frame.evaluateHandle<Element>(expression).catch(explain);
      const child = await handle.asElement()?.contentFrame().catch(explain);
      handle.dispose().catch(() => undefined);
      if (!child) throw new Interrupted('a frame went away');
      return work(frameDriver(child));
    },
  };
}

export function playwrightDriver(page: Page, touch: boolean): PageDriver {
  return {
    ...frameDriver(page.mainFrame()),
    goto: async (url, timeout) => (await page.goto(url, { timeout }).catch(explain))?.status(),
    resize: (viewport) => page.setViewportSize(viewport).catch(explain),
    tap: ({ x, y }) => (touch ? page.touchscreen.tap(x, y) : page.mouse.click(x, y)).catch(explain),
    screenshot: () => page.screenshot({ scale: 'css', caret: 'initial', timeout: 10_000 }).catch(explain),
    close: () => page.context().close(),
  };
}
