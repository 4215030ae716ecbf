import { deadlineIn, nextPoll } from '../support/waiting';
import { askPage } from './ask-page';
import type { Engine } from './engines';
import type { OpenPage } from './open-page';

/** A page with a large canvas, or with nothing on it yet, gets until the time-out to start its game. */
export async function detectEngine(page: OpenPage, timeout: number): Promise<Engine | undefined> {
  for (const timeIsUp = deadlineIn(timeout); ; await nextPoll()) {
    const found = await page.ask((driver) => askPage(driver, 'engine'));
    if (found !== 'canvas' && found !== 'empty') return found;
    if (timeIsUp()) return undefined;
  }
}
