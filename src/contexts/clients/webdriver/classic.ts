import { missingCapability } from '../../../support/errors';
import { chromiumsCookies, pagesCookies } from './cookies';
import { followDownloads } from './downloads';
import { setChromiumsRegion } from './emulation';
import type { Protocol, ProtocolOptions, WindowCommands } from './protocol';
import { devToolsOf, type Session } from './session';
import { setViewport } from './viewport';
import { webDriverDriver } from './webdriver-driver';

async function windowsOf(session: Session): Promise<WindowCommands> {
  let front = await session.send((driver) => driver.getWindowHandle());
  return {
    first: front,
    list: () => session.send((driver) => driver.getWindowHandles()),
    async urlOf(handle) {
      await session.send((driver) => driver.switchToWindow(handle));
      const url = await session.send((driver) => driver.getUrl());
      await session.send((driver) => driver.switchToWindow(front).catch(() => undefined));
      return url;
    },
    async switchTo(handle) {
      await session.send((driver) => driver.switchToWindow(handle));
      front = handle;
    },
  };
}

/** For a session without BiDi, which serves one client. What the standard lacks, only Chromium can do. */
export async function classicProtocol(session: Session, options: ProtocolOptions): Promise<Protocol> {
  const { pointer, downloadFolder } = options;
  const devTools = devToolsOf(session);
  const downloads = devTools && downloadFolder ? await followDownloads(devTools, downloadFolder) : undefined;
  return {
    page: { ...webDriverDriver(session, pointer), downloads, close: () => Promise.resolve() },
    windows: await windowsOf(session),
    devTools,
    cookies: (openPage) => (devTools ? chromiumsCookies(devTools) : pagesCookies(session, openPage)),
    setViewport: (size) => setViewport(session, size),
    async setRegion(region) {
      if (!devTools) throw missingCapability('locale', 'Without BiDi, a browser other than Chromium');
      await setChromiumsRegion(devTools, region);
    },
  };
}
