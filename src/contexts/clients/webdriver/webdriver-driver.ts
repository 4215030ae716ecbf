import { PageActivity } from '../../../page/page-activity';
import { messageOf } from '../../../support/errors';
import { Interrupted, type FrameDriver, type PageDriver, type Pointer } from '../../../page/page-driver';
import { keyboardOf, mouseOf, tapTwice, touchAlong } from './input';
import { ChromiumLogs } from './logs';
import { isChromium, type Session } from './session';

const INTERRUPTED =
  /unloaded|unload event|navigat|no such frame|frame detached|stale element|execution context|script timeout/i;

/** Chrome shows a page of its own for a network error. WebKit does not tell the status, so it is asked for again. */
const STATUS = `(async () => {
  if (location.protocol === 'chrome-error:') return document.querySelector('.error-code')?.textContent ?? 'a network error';
  if (location.protocol === 'file:') return '200';
  const known = performance.getEntriesByType('navigation')[0]?.responseStatus;
  if (known || !/^http/.test(location.protocol)) return String(known ?? 'the browser could not load it');
  return fetch(location.href).then(({ status }) => String(status), () => '0');
})()`;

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

async function gotoWithoutApp(session: Session, url: string): Promise<void> {
  const disableScripts = (value: boolean): Promise<unknown> =>
    session.send((driver) => driver.devTools('Emulation.setScriptExecutionDisabled', { value }));
  await disableScripts(true);
  await session.send((driver) => driver.navigateTo(url)).finally(() => disableScripts(false));
}

export function webDriverDriver(session: Session, pointer: 'mouse' | 'touch'): PageDriver {
  const frame = frameDriver(session);
  const activity = new PageActivity(
    '. WebDriver cannot answer the one that asks before leaving a page: tag such a scenario @needs:playwright',
  );
  const logs = isChromium(session) ? new ChromiumLogs(session, activity) : undefined;
  const finger: Pointer = {
    press: (path, _, options) => touchAlong(session, path, options?.duration),
    doubleTap: (at) => tapTwice(session, 'touch', at),
  };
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
    addInitScript: isChromium(session)
      ? async (source) =>
          void (await session.send((driver) => driver.devTools('Page.addScriptToEvaluateOnNewDocument', { source })))
      : undefined,
    async goto(url) {
      await session.send((driver) => driver.navigateTo(url));
      const answer = await frame.evaluate(STATUS);
      const status = /^(?:HTTP ERROR )?(\d+)$/.exec(answer.trim())?.[1];
      if (!status) throw new Error(answer);
      return Number(status);
    },
    gotoWithoutApp: isChromium(session) ? (url) => gotoWithoutApp(session, url) : undefined,
    travel: (way) => interruptible(session.send((driver) => (way === 'back' ? driver.back() : driver.refresh()))),
    hearsErrors: () => !!logs && !logs.hasGaps,
    pointer: answeringDialogs(session, pointer === 'touch' ? finger : mouseOf(session)),
    keyboard: keyboardOf(session),
    screenshot: async () => Buffer.from(await session.send((driver) => driver.takeScreenshot()), 'base64'),
    close: () => session.close(),
  };
}
