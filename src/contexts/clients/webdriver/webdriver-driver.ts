import { PageActivity } from '../../../page/page-activity';
import { messageOf } from '../../../support/errors';
import { Interrupted, type FrameDriver, type PageDriver, type Pointer } from '../../../page/page-driver';
import { keyboardOf, performerOf, pointerOf } from './input';
import { ChromiumLogs } from './logs';
import type { DevTools } from './protocol';
import { devToolsOf, type Session } from './session';
import { statusOf } from './status';

const INTERRUPTED =
  /unloaded|unload event|navigat|no such frame|frame detached|stale element|execution context|script timeout/i;

function interruptible<T>(work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    throw INTERRUPTED.test(messageOf(error)) && !/was lost/.test(messageOf(error))
      ? new Interrupted(messageOf(error))
      : error;
  });
}

export function frameDriver(session: Session): FrameDriver {
  const run = <T>(expression: string): Promise<T> =>
    interruptible(session.send((driver) => driver.executeScript(`return ${expression}`, []) as Promise<T>));
  const self: FrameDriver = {
    async evaluate(expression) {
      // Some drivers answer null when the page unloads under a script.
      return (await run<string | null>(expression)) ?? Promise.reject(new Interrupted('the page unloaded'));
    },
    async inFrame(expression, work) {
      const element = await run<object | null>(expression);
      if (!element) throw new Interrupted('a frame went away');
      await interruptible(session.send((driver) => driver.enterFrame(element)));
      try {
        return await work(self);
      } finally {
        await session.send((driver) => driver.switchToParentFrame().catch(() => driver.enterFrame(null)));
      }
    },
  };
  return self;
}

/** A dialog stays open until a command meets it, and the steps after a tap may look only at the server. */
function answeringDialogs(session: Session, pointer: Pointer): Pointer {
  // The tap may have closed the tab. Any other fault meets the next command too.
  const answer = async (): Promise<void> =>
    void (await session.send((driver) => driver.getTitle()).catch(() => undefined));
  const { doubleTap, rightClick } = pointer;
  return {
    ...pointer,
    press: (...args) => pointer.press(...args).then(answer),
    doubleTap: doubleTap && ((at) => doubleTap(at).then(answer)),
    rightClick: rightClick && ((at) => rightClick(at).then(answer)),
  };
}

async function withoutScripts(devTools: DevTools, work: () => Promise<unknown>): Promise<void> {
  await devTools('Emulation.setScriptExecutionDisabled', { value: true });
  await work().finally(() => devTools('Emulation.setScriptExecutionDisabled', { value: false }));
}

/** A page through the classic commands alone. */
export function webDriverDriver(session: Session, pointer: 'mouse' | 'touch'): PageDriver {
  const frame = frameDriver(session);
  const activity = new PageActivity(
    '. Without BiDi, WebDriver cannot answer the one that asks before leaving a page: tag such a scenario @needs:playwright',
  );
  const devTools = devToolsOf(session);
  const logs = devTools && new ChromiumLogs(session, activity);
  const perform = performerOf(session);
  const navigateTo = (url: string): Promise<unknown> => session.send((driver) => driver.navigateTo(url));
  session.onDialog = (message) => activity.answerDialog(message);
  return {
    ...frame,
    activity,
    updateRequests: logs && (() => logs.readRequests()),
    async updateActivity() {
      await logs?.readErrors();
      await logs?.readRequests();
    },
    hasScrollbars: true,
    addInitScript:
      devTools && (async (source) => void (await devTools('Page.addScriptToEvaluateOnNewDocument', { source }))),
    goto: (url) => navigateTo(url).then(() => statusOf(frame)),
    gotoWithoutApp: devTools && ((url) => withoutScripts(devTools, () => navigateTo(url))),
    travel: (way) => interruptible(session.send((driver) => (way === 'back' ? driver.back() : driver.refresh()))),
    hearsErrors: () => !!logs && !logs.hasGaps,
    pointer: answeringDialogs(session, pointerOf(pointer, perform, devTools)),
    keyboard: keyboardOf(perform),
    screenshot: async () => Buffer.from(await session.send((driver) => driver.takeScreenshot()), 'base64'),
    close: () => session.close(),
  };
}
