import { PaceWatch } from '../screen/pace';
import type { Screen, Visiting } from '../screen/screen';
import type { Closable } from '../support/resources';
import { answeredWithin } from '../support/waiting';
import { askPage } from './ask-page';
import { pageBrowsing } from './browsing/page-browsing';
import { pageStorage, type KeepingStorage } from './browsing/storage';
import { detectEngine } from './detect-engine';
import type { EngineChoice } from './engines';
import { describePlace, isSamePlace } from './location';
import { OpenPage, type PageSetup } from './open-page';
import type { PageDriver } from './page-driver';
import { PageHealth } from './page-health';
import { PageInput } from './page-input';
import { PageMeasurer } from './measuring/page-measurer';
import { PageTime } from './page-time';
import { showNewestTab, tabSurprises } from './tabs';

export interface PageOptions {
  /** Tells this kind from a target's others. */
  readonly name?: string;
  /** What a failure on this client alone points to, such as "the WebGL renderer". */
  readonly layer?: string;
  /** The page that a client starts on, unless a step opens another first. By default, the server's own URL. */
  readonly startPage?: string;
  /** Finds the objects of a game that runs on this engine, with no code in the game. */
  readonly engine?: EngineChoice;
}

export interface PageClient extends Omit<Screen, 'visit'>, Visiting, Closable {
  /** Loads the start page, unless a page is open. */
  open(): Promise<void>;
  /** Says that a step is about to look at the page by its own means. */
  noteInspection(): Promise<void>;
  readonly storage: KeepingStorage;
}

/** A web page as a screen, whichever driver holds it. `isAlreadyOpen` is for a page that someone else navigates. */
export function pageClient(
  rawDriver: PageDriver,
  setup: PageSetup,
  { startPage = '', engine }: PageOptions = {},
  isAlreadyOpen = false,
): PageClient {
  const page = new OpenPage(rawDriver, { ...setup, engine }, isAlreadyOpen ? undefined : startPage);
  const time = new PageTime(page);
  const input = new PageInput(page, setup.timeout, time);
  const measurer = new PageMeasurer(page, setup);
  const pace = new PaceWatch((...args) => measurer.measure(...args), { inputs: () => page.inputs });
  const { activity, resize, rotate, tabs, emulate, cookies } = rawDriver;

  async function reshape(change: () => Promise<void>): Promise<void> {
    if (page.isOpen && !measurer.frames.isOn) await page.ask((driver) => askPage(driver, 'watchTimers'));
    activity.requests.startAfresh();
    await change();
  }

  async function catchUp(): Promise<void> {
    if (page.hasFreshInput) await measurer.measure([]).catch(() => undefined);
  }
  const health = new PageHealth(page, rawDriver, setup, catchUp);

  async function noteInspection(): Promise<void> {
    await page.open();
    await measurer.keepTextChanged();
    await askPage(rawDriver, 'noteInspection').catch(() => undefined);
  }

  async function visit(path: string): Promise<void> {
    // Leaving at once would cut off a request that the input has started, such as a sign-in.
    await catchUp();
    await page.visit(path);
    await measurer.keepTextChanged();
  }

  async function command(name: string, commandInput: unknown): Promise<unknown> {
    await page.open();
    // Not asked again after an interruption: it may have had its effect.
    const answer = askPage(page.driver, 'command', name, commandInput, setup.timeout / 2);
    return answeredWithin(setup.timeout, `The probe's command "${name}"`, answer);
  }

  async function locationOtherThan(path: string): Promise<string | undefined> {
    await measurer.measure([]);
    const url = await page.ask((driver) => askPage(driver, 'location'));
    const wanted = URL.canParse(path) ? path : page.urlOf(path);
    return isSamePlace(url, wanted) ? undefined : describePlace(url, setup.address?.url);
  }

  return {
    ...pageBrowsing({ page, driver: rawDriver, input, setup, catchUp, settle: () => measurer.measure([]) }),
    storage: pageStorage(page, rawDriver, catchUp),
    open: () => page.open(),
    noteInspection,
    whyBroken: () => health.whyBroken(),
    checkEnding: () => health.checkEnding(),
    visit,
    command,
    locationOtherThan,
    emulate,
    cookies,
    resize: resize && ((viewport) => reshape(() => resize(viewport)).then(() => measurer.frames.noteResize(viewport))),
    skipFrames: () => measurer.frames.start(),
    rotate: rotate && ((orientation) => reshape(() => rotate(orientation))),
    screenshot: () => rawDriver.screenshot(),
    pageScreenshot: rawDriver.pageScreenshot,
    close: () => rawDriver.close(),

    measure: (...args) => pace.measure(...args),
    obstacleAt: (...args) => measurer.obstacleAt(...args),
    scrollTo: (...args) => measurer.scrollTo(...args),
    scrollOnward: () => page.ask((driver) => askPage(driver, 'scrollOnward')),
    scrollBack: (id) => page.ask((driver) => askPage(driver, 'scrollBack', id)),
    inventNames: () => measurer.inventNames(),
    spokenNames: () => measurer.spokenNames(),
    lookAt: (id) => page.ask((driver) => askPage(driver, 'lookAt', id)),
    lookBack: () => page.ask((driver) => askPage(driver, 'lookBack')),
    recordingScope: () => page.ask((driver) => askPage(driver, 'recordingScope')),
    changeText: (changes) => measurer.changeText(changes),
    detectTestIdAttribute: () => measurer.detectTestIdAttribute(),

    tap: (...args) => input.tap(...args),
    type: (...args) => input.type(...args),
    press: (keys) => input.press(keys),
    holdKeys: (...args) => input.holdKeys(...args),
    longPress: (...args) => input.longPress(...args),
    swipe: (...args) => input.swipe(...args),
    prepareClock: () => time.prepareClock(),
    setDate: (date) => catchUp().then(() => time.setDate(date)),
    setTimePaused: (isPaused) => time.setTimePaused(isPaused),
    advanceTime: (milliseconds) => catchUp().then(() => time.advanceTime(milliseconds)),
    detectEngine: (timeout) => detectEngine(page, timeout),
    optionsOf: (chooser) => input.optionsOf(chooser),
    isSearchable: (chooser) => input.isSearchable(chooser),
    scrollOptions: (chooser) => input.scrollOptions(chooser),
    select: (...args) => input.select(...args),
    drag: (...args) => input.drag(...args),
    hover: (point) => input.hover(point),

    async answerNextDialog(accept) {
      // A dialog that is already open is not the next one.
      if (page.isOpen) await page.ask((driver) => askPage(driver, 'location'));
      activity.expectDialog(accept);
    },
    showNewestTab: tabs && ((timeout) => page.open().then(() => showNewestTab(tabs, timeout))),
    async surprises() {
      const openTabs = (await tabs?.()) ?? [];
      await rawDriver.updateActivity?.();
      return [...activity.dialogSurprises(), ...tabSurprises(openTabs)];
    },
    clues: () => time.clues(),
    warnings: () => [...page.warnings],
    async pageErrors() {
      await rawDriver.updateActivity?.();
      return activity.pageErrors();
    },
  };
}
