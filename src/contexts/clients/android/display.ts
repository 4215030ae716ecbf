import { EnvironmentError } from '../../../support/errors';
import { compose, scaling, translation, type Matrix } from '../../../geometry/matrix';
import type { Rectangle, Size } from '../../../geometry/vector';
import type { Session } from '../webdriver/session';

/** The part of the display that the system bars leave to the app, in density-independent pixels. */
export interface Display {
  readonly viewport: Size;
  /** The same part, in device pixels. */
  readonly area: Rectangle;
  readonly fromDevicePixels: Matrix;
}

type Bars = Record<string, (Rectangle & { visible: boolean }) | undefined>;

/** One density-independent pixel, which is also one CSS pixel, is one device pixel at this many dots per inch. */
const BASELINE_DPI = 160;

/** A bar lies along one edge. The navigation bar moves to a side in landscape. */
function without(area: Rectangle, bar: Rectangle): Rectangle {
  const [start, extent] = bar.width > bar.height ? (['y', 'height'] as const) : (['x', 'width'] as const);
  const end = area[start] + area[extent];
  if (bar[start] + bar[extent] / 2 > area[start] + area[extent] / 2)
    return { ...area, [extent]: Math.min(end, bar[start]) - area[start] };
  const from = Math.max(area[start], bar[start] + bar[extent]);
  return { ...area, [start]: from, [extent]: end - from };
}

export async function displayOf(session: Session): Promise<Display> {
  const ask = <T>(name: string): Promise<T> =>
    session.send((driver) => driver.executeScript(`mobile: ${name}`, []) as Promise<T>);
  // The window rectangle will not do: whether it includes the bars depends on the Android version.
  const { realDisplaySize = '', displayDensity = 0 } = await ask<{ realDisplaySize?: string; displayDensity?: number }>(
    'deviceInfo',
  );
  const [width = 0, height = 0] = realDisplaySize.split('x').map(Number);
  if (!(width > 0 && height > 0 && displayDensity > 0))
    throw new EnvironmentError("Appium did not tell the display's size and density");
  const bars = Object.values(await ask<Bars>('getSystemBars')).flatMap((bar) =>
    bar?.visible && bar.width * bar.height > 0 ? bar : [],
  );
  const area = bars.reduce<Rectangle>(without, { x: 0, y: 0, width, height });
  const scale = BASELINE_DPI / displayDensity;
  return {
    viewport: { width: area.width * scale, height: area.height * scale },
    area,
    fromDevicePixels: compose(scaling(scale, scale), translation(-area.x, -area.y)),
  };
}
