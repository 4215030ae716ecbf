import type { Frame, Page } from 'playwright-core';
import { PageActivity } from '../../../page/page-activity';
import type { Point } from '../../../geometry/vector';
import { EnvironmentError, messageOf } from '../../../support/errors';
import { type FrameDriver, Interrupted, type Keyboard, type PageDriver, type Pointer } from '../../../page/page-driver';
import { pressKeys, typeText } from './keyboard';
import { watchScripts } from './script-watch';

const INTERRUPTED = /context was destroyed|frame (was|got) detached|cannot find context|because of a navigation/i;
const GONE = /crashed|has been closed|target closed/i;
/** In milliseconds. Two frames, so that a game that polls its pointer sees it. */
const CLICK_LENGTH = 35;

export function explain(error: unknown): never {
  if (error instanceof Interrupted || error instanceof EnvironmentError) throw error;
  const message = messageOf(error)
    .split('\n')[0]!
    .replace(/^\w+\.\w+: /, '');
  if (INTERRUPTED.test(message)) throw new Interrupted(message);
  if (/^page\.screenshot: Timeout/.test(messageOf(error)))
    throw new EnvironmentError(
      `The browser made no screenshot in time, so the page may draw too slowly here (${message})`,
    );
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

/** Works on the tab in front. A popup may close itself meanwhile, which leaves the tab before it. */
async function onFront<T>(front: () => Page, work: (page: Page) => Promise<T>): Promise<T> {
  const page = front();
  try {
    return await work(page);
  } catch (error) {
    if (page.isClosed() && !front().isClosed()) throw new Interrupted('the tab closed');
    return explain(error);
  }
}

function mouseOn(front: () => Page): Pointer {
  const moveTo = ({ x, y }: Point): Promise<void> => onFront(front, ({ mouse }) => mouse.move(x, y));
  return {
    dragsNatively: true,
    moveTo,
    doubleTap: ({ x, y }) => onFront(front, ({ mouse }) => mouse.dblclick(x, y, { delay: CLICK_LENGTH })),
    rightClick: ({ x, y }) =>
      onFront(front, ({ mouse }) => mouse.click(x, y, { button: 'right', delay: CLICK_LENGTH })),
    leavePage: () => moveTo({ x: -1, y: -1 }),
    press: ([first, ...rest], hold) =>
      onFront(front, async ({ mouse }) => {
        await mouse.move(first!.x, first!.y);
        await mouse.down();
        await hold();
        for (const { x, y } of rest) {
          await mouse.move(x, y);
          await hold();
        }
        await mouse.up();
      }),
  };
}

/** Playwright's own touchscreen can neither hold nor drag. */
function fingerOn(front: () => Page): Pointer {
  async function press(page: Page, path: readonly Point[], hold: () => Promise<void>): Promise<void> {
    const session = await page.context().newCDPSession(page);
    for (const [index, { x, y }] of path.entries()) {
      await session.send('Input.dispatchTouchEvent', {
        type: index === 0 ? 'touchStart' : 'touchMove',
        touchPoints: [{ x, y }],
      });
      await hold();
    }
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await session.detach().catch(() => undefined);
  }
  /** The touches carry their own times, so that a slow machine cannot pull them apart. */
  async function doubleTap(page: Page, { x, y }: Point): Promise<void> {
    const session = await page.context().newCDPSession(page);
    const start = Date.now();
    for (const [index, type] of (['touchStart', 'touchEnd', 'touchStart', 'touchEnd'] as const).entries()) {
      const timestamp = (start + index * 2 * CLICK_LENGTH) / 1000;
      await session.send('Input.dispatchTouchEvent', { type, timestamp, touchPoints: index % 2 ? [] : [{ x, y }] });
    }
    await session.detach().catch(() => undefined);
  }
  return {
    press: (path, hold) => onFront(front, (page) => press(page, path, hold)),
    doubleTap: (point) => onFront(front, (page) => doubleTap(page, point)),
  };
}

const keyboardOn = (front: () => Page): Keyboard => ({
  type: (text) => onFront(front, (page) => typeText(page, text)),
  press: (keys, hold) => onFront(front, (page) => pressKeys(page, keys, hold)),
});

/** `front` gives the tab that is in front. It listens to nothing, so the page may be someone else's. */
export function playwrightDriver(front: () => Page, touch = false): PageDriver {
  return {
    evaluate: (expression) => onFront(front, (page) => frameDriver(page.mainFrame()).evaluate(expression)),
    inFrame: (expression, work) => frameDriver(front().mainFrame()).inFrame(expression, work),
    pointer: touch ? fingerOn(front) : mouseOn(front),
    keyboard: keyboardOn(front),
    activity: new PageActivity(),
    goto: async (url, timeout) =>
      (await front().goto(url, { timeout, waitUntil: 'domcontentloaded' }).catch(explain))?.status(),
    async travel(way, timeout) {
      await front()[way === 'back' ? 'goBack' : 'reload']({ timeout, waitUntil: 'domcontentloaded' }).catch(explain);
    },
    resize: (viewport) => front().setViewportSize(viewport).catch(explain),
    watchScripts: () => watchScripts(front()),
    screenshot: () => front().screenshot({ scale: 'css', caret: 'initial', timeout: 10_000 }).catch(explain),
    screenshotOf: async (clip, { width }) =>
      front().viewportSize()?.width === width
        ? front().screenshot({ scale: 'css', caret: 'initial', timeout: 10_000, clip }).catch(explain)
        : undefined,
    pageScreenshot: (size) =>
      front()
        .screenshot({ scale: 'css', caret: 'initial', timeout: 30_000, fullPage: true, clip: { x: 0, y: 0, ...size } })
        .catch(explain),
    close: () => front().context().close(),
  };
}
