import type { Point, Size } from '../specs/geometry/vector';
import type { Closable } from '../support/resources';
import type { Orientation } from '../screen/roles';

/** The page navigated, or a frame went away, while it was being asked. Asking again will do. */
export class Interrupted extends Error {}

export interface FrameDriver {
  /** The expression gives a promise of a string. */
  evaluate(expression: string): Promise<string>;
  /** Works in the iframe that the expression gives. */
  inFrame<T>(expression: string, work: (frame: FrameDriver) => Promise<T>): Promise<T>;
}

/** The little that measuring needs of a browser, so that Playwright and WebDriver share all the rest. */
export interface PageDriver extends FrameDriver, Closable {
  /** Returns the HTTP status, where it can be known. */
  goto(url: string, timeout: number): Promise<number | undefined>;
  tap(point: Point): Promise<void>;
  screenshot(): Promise<Uint8Array>;
  resize?(viewport: Size): Promise<void>;
  rotate?(orientation: Orientation): Promise<void>;
  /** Its scrollbars take up room, so the page must be told to hide them. */
  readonly hasScrollbars?: boolean;
}
