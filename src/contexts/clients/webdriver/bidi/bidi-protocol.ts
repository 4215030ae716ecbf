import { PageActivity } from '../../../../page/page-activity';
import { Interrupted, type PageDriver } from '../../../../page/page-driver';
import type { Region } from '../../../../screen/browsing';
import { missingCapability } from '../../../../support/errors';
import { chromiumsCookies } from '../cookies';
import { keyboardOf, pointerOf, type Perform } from '../input';
import type { DevTools, Protocol, ProtocolOptions, WindowCommands } from '../protocol';
import { isChromium, type Session } from '../session';
import { isUnsupported, type Bidi } from './connection';
import { cookiesOf } from './cookies';
import { followDownloads } from './downloads';
import { answerDialogs, followChromium, followErrors, followRequests } from './events';
import { frameDriver, interruptible } from './frames';
import { Navigator } from './navigation';
import { UserContext } from './user-context';

interface TabInfo {
  readonly context: string;
  readonly url: string;
  readonly userContext: string;
}

function devToolsOf(tabs: UserContext): DevTools {
  return async (method, params) => {
    const { session } = await tabs.sendToFront<{ session: string }>('goog:cdp.getSession');
    return (await tabs.sendToFront<{ result: unknown }>('goog:cdp.sendCommand', { method, params, session })).result;
  };
}

function windowsOf(tabs: UserContext, navigator: Navigator, devTools?: DevTools): WindowCommands {
  async function list(): Promise<TabInfo[]> {
    const { contexts } = await tabs.bidi.send<{ contexts: TabInfo[] }>('browsingContext.getTree', { maxDepth: 0 });
    return contexts.filter(({ userContext }) => userContext === tabs.id);
  }
  return {
    first: tabs.front,
    list: async () => (await list()).map(({ context }) => context),
    urlOf: async (handle) => (await list()).find(({ context }) => context === handle)?.url ?? '',
    async switchTo(handle) {
      tabs.front = handle;
      await tabs.sendToFront('browsingContext.activate');
      await navigator.untilParsed();
      await devTools?.('Log.enable', {});
    },
  };
}

/** The input may unload its page or close its tab, which the next look at the page will find. */
function performerOf(tabs: UserContext): Perform {
  return async (source) => {
    await interruptible(tabs.sendToFront('input.performActions', { actions: [source] })).catch((error: unknown) => {
      if (!(error instanceof Interrupted)) throw error;
    });
  };
}

async function setRegion(tabs: UserContext, { locale, timeZone }: Region): Promise<void> {
  try {
    if (locale) await tabs.sendToAll('emulation.setLocaleOverride', { locale });
    if (timeZone) await tabs.sendToAll('emulation.setTimezoneOverride', { timezone: timeZone });
  } catch (error) {
    throw isUnsupported(error) ? missingCapability('locale', 'This version of the browser') : error;
  }
}

function downloadsOf(tabs: UserContext, folder: string): Promise<PageDriver['downloads']> {
  return followDownloads(tabs, folder).catch((error: unknown) => {
    if (isUnsupported(error)) return undefined;
    throw error;
  });
}

/** A fresh user context in the session's browser. It fails if the browser lacks a part of BiDi that every page needs. */
export async function bidiProtocol(session: Session, bidi: Bidi, options: ProtocolOptions): Promise<Protocol> {
  // A Grid may count only classic commands as signs of life.
  await session.send((driver) => driver.getTimeouts());
  const tabs = await UserContext.create(bidi);
  const frame = frameDriver(bidi, () => tabs.front);
  const navigator = new Navigator(tabs, frame);
  const activity = new PageActivity();
  const devTools = isChromium(session) ? devToolsOf(tabs) : undefined;
  const perform = performerOf(tabs);
  const [downloads] = await Promise.all([
    options.downloadFolder ? downloadsOf(tabs, options.downloadFolder) : undefined,
    navigator.listen(),
    followRequests(tabs, activity),
    followErrors(tabs, activity),
    answerDialogs(tabs, activity, () => navigator.noteStay()),
    devTools && followChromium(tabs, activity),
  ]);
  await devTools?.('Log.enable', {});

  const page: PageDriver = {
    ...frame,
    activity,
    downloads,
    pointer: pointerOf(options.pointer, perform, devTools),
    keyboard: keyboardOf(perform, { addsShift: true }),
    hasScrollbars: true,
    hearsErrors: () => true,
    goto: (url) => navigator.goto(url),
    gotoWithoutApp: (url) => navigator.gotoWithoutApp(url),
    travel: (way, timeout) => (way === 'back' ? navigator.goBack(timeout) : navigator.reload()),
    addInitScript: (source) =>
      tabs.sendToAll('script.addPreloadScript', { functionDeclaration: `() => {${source}\n}` }),
    async screenshot() {
      const { data } = await tabs.sendToFront<{ data: string }>('browsingContext.captureScreenshot');
      return Buffer.from(data, 'base64');
    },
    close: () => tabs.close(),
  };
  return {
    page,
    devTools,
    windows: windowsOf(tabs, navigator, devTools),
    // BiDi does not tell which of Chromium's cookies are partitioned.
    cookies: () => (devTools ? chromiumsCookies(devTools) : cookiesOf(tabs)),
    setViewport: ({ width, height }) =>
      tabs.sendToFront('browsingContext.setViewport', { viewport: { width, height } }),
    setRegion: (region) => setRegion(tabs, region),
  };
}
