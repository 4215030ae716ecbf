import type { Point, Rectangle, Size } from '../geometry/vector';
import type { Capturing, Emulating, KeepingCookies, Resizing, Rotating } from '../screen/screen';
import type { Closable } from '../support/resources';
import type { PageActivity } from './page-activity';

/** The page navigated, or a frame went away, while it was being asked. Asking again will do. */
export class Interrupted extends Error {}

export interface FrameDriver {
  /** The expression gives a promise of a string. */
  evaluate(expression: string): Promise<string>;
  /** Works in the iframe that the expression gives. */
  inFrame<T>(expression: string, work: (frame: FrameDriver) => Promise<T>): Promise<T>;
}

export interface PressOptions {
  /** For a driver that cannot await `hold` while it is down: how long to stay at the first point, in milliseconds. */
  readonly duration?: number;
}

export interface Pointer {
  /** Goes down at the first point, through the others, and up at the last. `hold` is awaited at each. */
  press(path: readonly Point[], hold: () => Promise<void>, options?: PressOptions): Promise<void>;
  doubleTap?(point: Point): Promise<void>;
  /** A mouse has these, and a finger has not. */
  rightClick?(point: Point): Promise<void>;
  moveTo?(point: Point): Promise<void>;
  leavePage?(): Promise<void>;
  /** Moving it while it is down starts the browser's own drag and drop, as a person's mouse does. */
  readonly dragsNatively?: boolean;
}

export interface Keyboard {
  /** Holds the keys down in turn, and lets them go once `hold` is over. */
  press(keys: readonly string[], hold?: () => Promise<void>): Promise<void>;
  type(text: string): Promise<void>;
}

export interface Tab {
  readonly url: string;
  readonly wasInFront: boolean;
  bringToFront(): Promise<void>;
}

export interface Download {
  readonly name: string;
  /** Once it has finished. */
  read?(): Promise<Uint8Array>;
  failure?: string;
}

export interface ScriptWatch extends Closable {
  /** Whether any script or callback of the page has run since the watch began. */
  hasAnyRun(): Promise<boolean>;
}

/** The little that is needed of a browser, so that Playwright and WebDriver share all the rest. */
export interface PageDriver
  extends FrameDriver, Closable, Capturing, Partial<Resizing & Rotating & Emulating & KeepingCookies> {
  readonly pointer: Pointer;
  readonly keyboard: Keyboard;
  /** The driver writes to it what the browser tells. */
  readonly activity: PageActivity;
  /** Quicker than all of the screen. There is none if the page is not drawn at the size of `viewport`. */
  screenshotOf?(area: Rectangle, viewport: Size): Promise<Uint8Array | undefined>;
  /** For a driver that has to ask for the browser's news. */
  updateActivity?(): Promise<void>;
  /** The same, for its requests alone. */
  updateRequests?(): Promise<void>;
  /** Returns once the document is parsed, with the HTTP status where it can be known. */
  goto(url: string, timeout: number): Promise<number | undefined>;
  /** Opens the address, and runs none of its scripts. */
  gotoWithoutApp?(url: string): Promise<void>;
  /** Returns once the document is parsed. */
  travel?(way: 'back' | 'reload', timeout: number): Promise<void>;
  /** Oldest first. A finished download is the same object each time. */
  downloads?(): Promise<readonly Download[]>;
  /** Whether `activity` has been told of every error so far. */
  hearsErrors?(): boolean;
  /** Runs the script in every later document, ahead of its own. */
  addInitScript?(source: string): Promise<void>;
  /** Gives nothing if the page has a listener or an observer that a resize can set off. */
  watchScripts?(): Promise<ScriptWatch | undefined>;
  /** Those that are open, oldest first. */
  tabs?(): Promise<Tab[]>;
  /** Its scrollbars or their gutters take up room, so the page must be told to hide them. */
  readonly hasScrollbars?: boolean;
}
