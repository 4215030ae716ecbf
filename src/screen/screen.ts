// What a screen can do, as small interfaces. Code asks for the abilities that it uses, and no more.
import type { Point, Rectangle, Size } from '../geometry/vector';
import type { MeasureOptions } from '../scene/details';
import type { Layout } from '../scene/layout';
import type { ClientCookies } from '../support/network/client-cookies';
import type { Closable } from '../support/resources';
import type { Browsing } from './browsing';
import type { ChangingText } from './text-changes';

/** A CSS selector, or an ARIA role with an accessible name. */
export type Locator = string | { readonly role: string; readonly name?: string };
export type Locators = Readonly<Record<string, Locator>>;

export type Orientation = 'portrait' | 'landscape';

export interface Measurement {
  readonly layout: Layout;
  /** Why it cannot be trusted yet: `a font is loading`. */
  readonly moving?: string;
  /** Nothing says that the motion will end: it is a script's, or an endless animation. */
  readonly isRestless?: boolean;
  /** A game is expected, and has not drawn its first frame. */
  readonly isStarting?: boolean;
  /** The count of an app that draws at its own pace. */
  readonly frame?: number;
}

export interface Measuring {
  /** All of the artifacts, in one frame. With no names, `layout.names` lists what there is. */
  measure(artifacts: readonly string[], invented?: Locators, inquiry?: MeasureOptions): Promise<Measurement>;
}

export interface Tapping {
  /** `id` is that of the artifact that is meant, where it has one. */
  tap(point: Point, id?: string): Promise<void>;
}

export interface Commanding {
  command(name: string, input: unknown): Promise<unknown>;
}

export interface Resizing {
  resize(viewport: Size): Promise<void>;
}

/** @internal */
export interface FrameSkipping extends Closable {
  /** Whether the screen has done something by itself since, so that it does need frames. */
  hasStirred(): Promise<boolean>;
  /** After the last measurement: whether all of them can be trusted. */
  wasRight(): Promise<boolean>;
}

export interface SkippingFrames {
  /**
   * Measures straight after each resize, until the result is closed. Gives nothing if the screen needs frames.
   * @internal
   */
  skipFrames(): Promise<FrameSkipping | undefined>;
}

/** For a device. Any other screen turns by resizing. */
export interface Rotating {
  rotate(orientation: Orientation): Promise<void>;
}

export interface Visiting {
  visit(path: string): Promise<void>;
}

export interface Scrolling {
  scrollTo(artifact: string, id?: string): Promise<void>;
  /** Scrolls all that scrolls by a page, to look for what is rendered only when it is near. */
  scrollOnward?(): Promise<void>;
  /** Undoes that, but for the boxes around the artifact with this id. */
  scrollBack?(id?: string): Promise<void>;
}

export interface HitTesting {
  /** What a tap at the point would hit in place of the artifact. */
  obstacleAt(point: Point, artifact: string, id?: string): Promise<string | undefined>;
}

export interface Capturing {
  /** A PNG of the viewport. */
  screenshot(): Promise<Uint8Array>;
  /** A PNG of that much of the page, from its top left corner, wherever it is scrolled to. */
  pageScreenshot?(size: Size): Promise<Uint8Array>;
}

export interface RecordingScope {
  /** Names that are not worth drawing, such as the test ids that a component library leaves out of a production build. */
  readonly libraryNames: readonly string[];
  /** The ids of an open modal dialog and of all that is in it. */
  readonly idsInModal?: readonly string[];
  /** All that scrolling reaches, measured from the viewport. */
  readonly page: Rectangle;
  /** Each text, control and picture that is seen. */
  readonly content?: readonly { readonly example: string; readonly box: Rectangle }[];
}

/** For a screenshot of a fault that is out of view. */
export interface Looking {
  lookAt(id: string): Promise<void>;
  /** Undoes all the scrolling of `lookAt`. */
  lookBack(): Promise<void>;
}

export interface Naming {
  /** Lasting names for what has none of its own. `measure` knows them. */
  inventNames(): Promise<readonly string[]>;
  /** What a person would call each thing that is seen. */
  spokenNames(): Promise<readonly string[]>;
  recordingScope(): Promise<RecordingScope>;
}

export interface DetectingTestIds {
  /** Finds the attribute that the page names its elements by, and uses it from then on. */
  detectTestIdAttribute(): Promise<string>;
}

/** An artifact that has been found, and a point on it that nothing covers. */
export interface Reached {
  readonly name: string;
  readonly id?: string;
  readonly point: Point;
}

export interface Typing {
  /** Taps the field, and replaces its text. Returns why it took none, if so. */
  type(field: Reached, text: string): Promise<string | undefined>;
}

export interface Pressing {
  /** Holds the keys down in turn, and lets them go: `['Control', 'a']`. */
  press(keys: readonly string[]): Promise<void>;
}

export interface HoldingKeys {
  holdKeys(keys: readonly string[], milliseconds: number): Promise<void>;
}

export interface Gesturing {
  longPress(point: Point, milliseconds: number): Promise<void>;
  /** Unlike a drag, it is still moving when it is let go. */
  swipe(from: Point, to: Point): Promise<void>;
}

export interface ControllingTime {
  /** Called as the client opens, if the scenario is going to control time. */
  prepareClock?(): Promise<void>;
  setTimePaused(isPaused: boolean): Promise<void>;
  /** Moves the app's clock on, without waiting for that long. */
  advanceTime(milliseconds: number): Promise<void>;
}

export interface DetectingEngine {
  /** The engine of the game that the screen shows, if it is one. */
  detectEngine(timeout: number): Promise<string | undefined>;
}

export interface Option {
  readonly label: string;
  readonly isDisabled: boolean;
  /** For an option that is an artifact of its own, to be tapped. */
  readonly locator?: Locator;
}

export interface Choosing {
  /** Those that are on offer now. A list that is closed has none. */
  optionsOf(chooser: Reached): Promise<readonly Option[]>;
  /** Picks an option that has no locator, since the browser draws its list itself. */
  select(chooser: Reached, index: number): Promise<void>;
  /** Shows the next options of a list that renders only those in view. */
  scrollOptions?(chooser: Reached): Promise<void>;
  /** Whether text may be typed into it, to make it offer an option. */
  isSearchable?(chooser: Reached): Promise<boolean>;
}

export interface Hovering {
  hover(point: Point): Promise<void>;
}

export interface Dragging {
  drag(from: Reached, to: Point): Promise<void>;
}

export interface AnsweringDialogs {
  answerNextDialog(accept: boolean): Promise<void>;
}

export interface SwitchingTabs {
  /** Waits for a tab that has not been in front yet. */
  showNewestTab(timeout: number): Promise<void>;
}

export interface Locating {
  /** Where the page is, unless it is at the path. */
  locationOtherThan(path: string): Promise<string | undefined>;
}

export interface Preferences {
  readonly colorScheme?: 'light' | 'dark';
  readonly reducedMotion?: 'reduce' | 'no-preference';
}

export interface Emulating {
  emulate(preferences: Preferences): Promise<void>;
}

export interface KeepingCookies {
  cookies(): Promise<ClientCookies>;
}

export interface Diagnosing {
  /** What happened that no step asked for, such as a dialog. */
  surprises(): Promise<string[]>;
  /** What may explain a failure, and is of no interest otherwise. @internal */
  clues?(): string[];
  /** What the screen could not make sense of, or look into. */
  warnings(): string[];
  /** Uncaught errors, console errors and failed requests. */
  pageErrors(): Promise<string[]>;
}

export interface CheckingHealth {
  /** Why the screen is an error page or has crashed, unless a step has found something on it. */
  whyBroken(): Promise<string | undefined>;
  /** After a scenario whose steps passed. Throws if they prove nothing, and otherwise gives warnings. */
  checkEnding(): Promise<string[]>;
}

export interface Tracing {
  /** All that follows goes under that heading in the trace. */
  traceStep(text: string): Promise<void>;
  /** A zip file that Playwright's trace viewer opens. */
  finishTrace(): Promise<Uint8Array>;
}

/** The abilities that a screen may lack. */
export type OptionalAbilities = Resizing &
  SkippingFrames &
  Rotating &
  Visiting &
  Scrolling &
  HitTesting &
  Capturing &
  Looking &
  Naming &
  DetectingTestIds &
  Typing &
  Pressing &
  HoldingKeys &
  Gesturing &
  ControllingTime &
  DetectingEngine &
  Choosing &
  Hovering &
  Dragging &
  AnsweringDialogs &
  SwitchingTabs &
  Locating &
  Emulating &
  ChangingText &
  KeepingCookies &
  Diagnosing &
  CheckingHealth &
  Browsing &
  Tracing;

export interface Screen extends Measuring, Tapping, Commanding, Partial<OptionalAbilities> {}
