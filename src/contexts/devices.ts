import type { Size } from '../geometry/vector';
import { InputError } from '../support/errors';
import { NameIndex } from '../support/names';
import { nearest, quoted, quotedList } from '../support/text';

export interface Device {
  readonly viewport: Size;
  readonly deviceScaleFactor: number;
  readonly hasTouch: boolean;
  /** It follows a page's `<meta name="viewport">`, and lays a page without one out 980 px wide. */
  readonly isMobile: boolean;
  readonly userAgent: string;
}

/** From Playwright's list. */
export async function deviceNamed(name: string): Promise<Device> {
  const { devices } = await import('playwright-core');
  const [found] = new NameIndex(Object.entries(devices)).get(name);
  if (!found)
    throw new InputError(
      `There is no device ${quoted(name)}. Nearest: ${quotedList(nearest(name, Object.keys(devices)))}`,
    );
  const { viewport, deviceScaleFactor, hasTouch, isMobile, userAgent } = found;
  return { viewport, deviceScaleFactor, hasTouch, isMobile, userAgent };
}
