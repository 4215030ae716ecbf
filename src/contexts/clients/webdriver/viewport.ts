import { EnvironmentError } from '../../../support/errors';
import type { Size } from '../../../geometry/vector';
import { describeSize } from '../../../specs/judging/describe';
import { askPage } from '../../../page/ask-page';
import { deadlineIn, nextPoll } from '../../../support/waiting';
import { isChromium, type Session } from './session';
import { frameDriver } from './webdriver-driver';

/** A window manager resizes in its own time. */
const RESIZE_TIME = 1500;
const TRIES = 3;

const same = (a: Size, b: Size): boolean => a.width === b.width && a.height === b.height;

const viewportOf = (session: Session): Promise<Size> => askPage(frameDriver(session), 'viewport');

async function viewportOnceChanged(session: Session, before: Size): Promise<Size> {
  for (const timeIsUp = deadlineIn(RESIZE_TIME); ; await nextPoll()) {
    const now = await viewportOf(session);
    if (!same(now, before) || timeIsUp()) return now;
  }
}

/** WebDriver sizes the window, toolbars and all, so the window is corrected until its viewport is the one asked for. */
export async function setViewport(session: Session, wanted: Size): Promise<void> {
  let actual = await viewportOf(session);
  if (same(actual, wanted)) return;
  // Chrome's windows have a least width, which its DevTools can go below.
  const emulation = { ...wanted, deviceScaleFactor: 0, mobile: false };

  if (
    isChromium(session) &&
    (await session
      .send((driver) => driver.devTools('Emulation.setDeviceMetricsOverride', emulation))
      .catch(() => undefined))
  ) {
    actual = await viewportOnceChanged(session, actual);
  }
  for (let tries = 0; tries < TRIES && !same(actual, wanted); tries++) {
    const frame = await session.send((driver) => driver.getWindowRect());
    const [width, height] = [frame.width + wanted.width - actual.width, frame.height + wanted.height - actual.height];
    const refusal = await session
      .send((driver) => driver.setWindowRect(null, null, width, height))
      .then(() => undefined, String);
    if (refusal) break;
    actual = await viewportOnceChanged(session, actual);
  }
  if (same(actual, wanted)) return;
  throw new EnvironmentError(
    `This browser cannot have a viewport of ${describeSize(wanted)}. The nearest it came is ${describeSize(actual)}.`,
  );
}
