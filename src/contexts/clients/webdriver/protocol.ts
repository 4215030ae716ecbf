import type { Size } from '../../../geometry/vector';
import type { PageDriver } from '../../../page/page-driver';
import type { Region } from '../../../screen/browsing';
import type { BrowserCookies } from '../../cookies';

/** Sends a command of Chromium's DevTools protocol to the tab in front. */
export type DevTools = (command: string, parameters: object) => Promise<unknown>;

export interface WindowCommands {
  readonly first: string;
  /** In no set order. */
  list(): Promise<string[]>;
  urlOf(handle: string): Promise<string>;
  switchTo(handle: string): Promise<void>;
}

export interface ProtocolOptions {
  readonly pointer: 'mouse' | 'touch';
  /** Where the browser is to put downloads, if it runs on this machine. */
  readonly downloadFolder?: string;
}

/** One client's browser, through classic WebDriver or through BiDi. It works on the tab in front. */
export interface Protocol {
  /** Closing it leaves the session open. */
  readonly page: PageDriver;
  readonly windows: WindowCommands;
  /** Only Chromium has them. */
  readonly devTools?: DevTools;
  /** `openPage` is for a browser whose cookies can be reached only through a page. */
  cookies(openPage: () => Promise<void>): BrowserCookies;
  setViewport(size: Size): Promise<void>;
  setRegion(region: Region): Promise<void>;
}
