import type { Point } from '../../geometry/vector';
import type { Browsing, KeepingSessions, SettingDate, Upload } from '../../screen/browsing';
import { InputError, missingCapability } from '../../support/errors';
import { beforeQuery } from '../../support/network/urls';
import { keepPassword } from '../../support/secrets';
import { deadlineIn, nextPoll } from '../../support/waiting';
import { askOwner, askPage } from '../ask-page';
import type { OpenPage, PageSetup } from '../open-page';
import { describeError } from '../page-activity';
import type { PageDriver } from '../page-driver';
import type { PageInput } from '../page-input';
import { Downloads } from './downloads';
import { PageNavigation } from './navigation';
import { Slider } from './slider';

interface Parts {
  readonly page: OpenPage;
  /** It also reaches a page outside the slot. */
  readonly driver: PageDriver;
  readonly input: PageInput;
  readonly setup: PageSetup;
  /** Waits for what the last input has started. */
  readonly catchUp: () => Promise<void>;
  /** Waits for all that is on its way. */
  readonly settle: () => Promise<unknown>;
}

/** In milliseconds, for each character. */
const SLOWEST_KEY = 500;

async function click(
  { page, input }: Parts,
  how: 'doubleTap' | 'rightClick',
  point: Point,
  id?: string,
): Promise<void> {
  const act = page.driver.pointer[how];
  if (!act) throw new InputError('A finger cannot right-click. Use a client with a mouse, or press for a while.');
  await page.ask((driver) => askPage(driver, 'beforeTap', point, id));
  await input.send(() => act(point));
  page.pointerRests = !!page.driver.pointer.leavePage;
}

async function typeAtFocus({ page, input }: Parts, text: string): Promise<void> {
  if (await page.ask((driver) => askOwner(driver, 'hasFocusedPassword'))) keepPassword(text);
  await input.send(({ keyboard }) => keyboard.type(text), text.length * SLOWEST_KEY);
}

/** The page is handed the bytes, so the browser may be on another machine. */
async function attach(
  { page, input }: Parts,
  point: Point,
  id: string,
  file: Upload,
  timeout: number,
): Promise<string | undefined> {
  const hasField = (): Promise<boolean | undefined> => page.ask((driver) => askOwner(driver, 'hasFileField', id));
  try {
    if (!(await page.ask((driver) => askOwner(driver, 'watchForFileField', id)))) await input.tap(point, id);
    for (const timeIsUp = deadlineIn(timeout); !(await hasField()); await nextPoll())
      if (timeIsUp()) return 'is no file field, and a tap on it opened no file chooser';
    let problem: string | undefined;
    await input.send(async (driver) => void (problem = (await askOwner(driver, 'giveFile', id, file))?.problem));
    return problem;
  } finally {
    await askOwner(page.driver, 'stopWatchingForFileField', id).catch(() => undefined);
  }
}

async function errorsSoFar({ page, driver, settle }: Parts): Promise<string[]> {
  await settle();
  const pictures = await page.ask((each) => askPage(each, 'brokenPictures'));
  await driver.updateActivity?.();
  if (!driver.hearsErrors?.()) throw missingCapability('page-errors', 'A browser whose driver keeps no logs');
  const errors = driver.activity.pageErrors();
  // A server may answer 200 with something that is no picture.
  const unreported = pictures.map(beforeQuery).filter((url) => !errors.some((error) => error.includes(url)));
  return [...errors, ...unreported.map((url) => describeError(`Broken picture: ${url}`))];
}

/** The abilities of a page that come with its browser. */
export function pageBrowsing(parts: Parts): Omit<Browsing, keyof (KeepingSessions & SettingDate)> {
  const { page, driver, input, setup, catchUp } = parts;
  const navigation = new PageNavigation(page, driver, setup, catchUp);
  const downloads = new Downloads(page);
  return {
    doubleTap: (...args) => click(parts, 'doubleTap', ...args),
    rightClick: (...args) => click(parts, 'rightClick', ...args),
    typeAtFocus: (text) => typeAtFocus(parts, text),
    setSlider: (id, value) => new Slider(page, input, id, value).set(),
    attach: (...args) => attach(parts, ...args),
    download: (...args) => downloads.bytesOf(...args),
    goBack: () => navigation.goBack(),
    reload: () => navigation.reload(),
    answerOtherThan: (...args) => navigation.answerOtherThan(...args),
    survey: (withLinks) => page.ask((each) => askPage(each, 'survey', withLinks)),
    errorsSoFar: () => errorsSoFar(parts),
  };
}
