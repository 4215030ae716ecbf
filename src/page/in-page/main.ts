// The entry of dist/in-page.js, which runs in the page under test.
import { InputError } from '../../support/errors';
import type { Answer, PageApi } from '../protocol';
import { isSearchable, optionsOf, scrollOptions, select } from './act/choosing';
import { fillPicker, isDraggable, takeNativeDrag } from './act/editing';
import { giveFile, hasFileField, stopWatchingForFileField, watchForFileField } from './act/file-fields';
import { hasFocusedPassword } from './act/focus';
import { lookAt, lookBack } from './act/look-at';
import { scrollBack, scrollOnward } from './act/paging';
import { hit, noteTap } from './act/pointing';
import { scrollTo } from './act/scrolling';
import { fillRange, focusSlider, readSlider } from './act/sliders';
import { readStorage, writeStorage } from './act/storage';
import { awaitReaction, currentSection, enterSection, selectContent } from './act/typing';
import { viewportOf } from './dom/dom';
import { clockOf, realPause, realTime, type PageClock } from './dom/real-time';
import { commonestAttribute, testIdAttributes } from './dom/test-ids';
import { Finder } from './find/finder';
import { inventNames, recordingScope, spokenNames } from './find/invent-names';
import { survey } from './find/survey';
import { keepFrames, lookUp } from './measure/lookup';
import { measure } from './measure/measure';
import { engine, probeOf, typeThroughProbe } from './measure/probes';
import { hasLostContext, surroundingsOf, veil } from './paint/canvas';
import { brokenPictures } from './settle/broken-pictures';
import { health, noteInspection } from './settle/health';
import { isInert } from './settle/inert';
import { loaded } from './settle/loading';
import { nextFrame } from './settle/next-frame';
import { sinceLongTimer, watchTimers } from './settle/timers';
import { endPoses, endTrial, pose, stageTrial } from './sight/trial';
import { changeTextFromStart } from './text-changes/changed-text';

async function command(name: string, input: unknown, timeout: number): Promise<unknown> {
  // An app may expose its probe some time after the page has loaded.
  for (const end = realTime().now() + timeout; !probeOf(window)?.command && realTime().now() < end;)
    await realPause(20);
  const probe = probeOf(window);
  if (!probe?.command)
    throw new InputError(`The command "${name}" needs window.multiboundProbe.command(), and the page has none.`);
  return probe.command(name, input);
}

async function countForeignFrames(): Promise<number> {
  const { foreign } = await lookUp({ wanted: [], testIdAttributes: testIdAttributes() });
  keepFrames(foreign.map(({ element }) => element));
  return foreign.length;
}

/** Those of this window and of its frames of the same origin. */
function clocks(view: Window = window): PageClock[] {
  const frames = new Finder(view.document).frames.flatMap((frame) =>
    frame.contentDocument ? clocks(frame.contentWindow!) : [],
  );
  return [clockOf(view) ?? [], frames].flat();
}

const api: PageApi = {
  measure,
  hit,
  scrollTo,
  inventNames,
  spokenNames,
  recordingScope,
  watchTimers,
  isInert,
  loaded,
  lookAt,
  lookBack,
  command,
  beforeTap(point, id) {
    watchTimers();
    noteTap(point, id);
  },
  fillPicker,
  selectContent,
  awaitReaction,
  enterSection,
  currentSection,
  scrollOptions,
  isSearchable,
  scrollOnward,
  scrollBack,
  sinceLongTimer,
  optionsOf,
  select,
  isDraggable,
  takeNativeDrag,
  surroundingsOf,
  hasLostContext,
  veil,
  stageTrial,
  pose,
  endPoses,
  endTrial,
  health,
  noteInspection,
  typeThroughProbe,
  changeTextFromStart,
  countForeignFrames,
  readSlider,
  focusSlider,
  fillRange,
  watchForFileField,
  hasFileField,
  giveFile,
  stopWatchingForFileField,
  hasFocusedPassword,
  brokenPictures,
  survey,
  readStorage,
  writeStorage,
  historyLength: () => history.length,
  viewport: () => viewportOf(window),
  location: () => location.href,
  async nextFrame() {
    await nextFrame();
    if (clockOf(window)?.isPaused) for (const clock of clocks()) clock.runFrame();
  },
  advanceTime: async (...args) => void (await Promise.all(clocks().map((clock) => clock.advance(...args)))),
  engine,
  testIdAttribute: () => commonestAttribute(new Finder(document).elements),
};

/** Each argument comes in a list of one or none, since JSON has no `undefined`. */
export async function answer(method: keyof PageApi, json: string): Promise<string> {
  const args = (JSON.parse(json) as unknown[][]).map(([arg]) => arg);
  try {
    return JSON.stringify({
      value: await (api[method] as (...args: unknown[]) => unknown)(...args),
    } satisfies Answer<unknown>);
  } catch (error) {
    const message = (error as Error | undefined)?.message ?? String(error);
    return JSON.stringify({ error: message, isMisuse: error instanceof InputError } satisfies Answer<unknown>);
  }
}
