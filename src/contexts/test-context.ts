import type { Page } from 'playwright-core';
import type { Size } from '../geometry/vector';
import type { Direction } from '../screen/actions';
import type { Orientation, Preferences } from '../screen/screen';
import type { Widths } from '../screen/sweep';
import type { TextChanges } from '../screen/text-changes';
import type { Drawing } from '../specs/drawing/drawing';
import type { ShapeSpecification } from '../specs/judging/specification';
import type { DrawingCheck } from '../specs/updating/drawing-check';
import type { RunCommand } from './commands';

/** All that a step knows. One is made for each scenario, and none says which target it is on. */
export interface TestContext<Api = unknown, Declared = unknown> {
  readonly server: ServerHandle<Api>;
  readonly names: Names;
  /** The client of that name, opened on first use. With no name, the scenario's only client. */
  client(name?: string): ClientHandle<Declared>;
  /** As `client`, but a name that the scenario has not used is a mistake, not a new client. */
  knownClient(name?: string): ClientHandle<Declared>;
  /** A drawing from the specs folder. */
  drawing(file: string): Drawing;
  /** Retries an assertion until it holds. On a time-out, throws its last failure. */
  eventually<T>(assertion: () => T | Promise<T>): Promise<T>;
}

export interface ServerHandle<Api> {
  /** The app's own API, by direct call or over HTTP. */
  api(): Promise<Api>;
  /** Needs the capability `http`. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** Stops the server and starts it on the same data. Needs the capability `server-control`. */
  restart(): Promise<void>;
}

/** `Declared` is the suite's commands, as in `{ 'sign in'(user: User): void }`. */
export interface ClientHandle<Declared = unknown> {
  readonly screen: ScreenHandle;
  /** Picks one of the target's client kinds. Only before the client's first use. */
  useKind(kind: string): void;
  /** Needs the capability `browser`. */
  visit(path: string): Promise<void>;
  /** Runs one of the kind's `commands`, or else one of the app's own, through its probe. */
  command: RunCommand<Declared>;
  /** A request to the server that sends and keeps this client's cookies. Needs the capabilities `http` and `cookies`. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
  /** The Playwright page of the tab in front. Needs the capability `playwright`. */
  page(): Promise<Page>;
  /** One of Playwright's devices. Only before the client's first use. A client that is no browser takes only its size. */
  useDevice(name: string): Promise<void>;
  /** Needs the capability `emulation`. */
  emulate(preferences: Preferences): Promise<void>;
  /** This and the next two need the capability `time`. */
  pauseTime(): Promise<void>;
  resumeTime(): Promise<void>;
  /** Moves the app's clock on at once. */
  advanceTime(milliseconds: number): Promise<void>;
  /** Sets the page's date, which then runs on. A text is ISO 8601, with an offset. Needs the capability `locale`. */
  setTime(time: string | Date): Promise<void>;
  /** Makes the page's text longer, larger or spaced out, from now on. Needs the capability `browser`. */
  changeText(changes: TextChanges): Promise<void>;
  /** This and the next need the capability `locale`. Only before the client's first use. */
  useLocale(locale: string): void;
  useTimeZone(timeZone: string): void;
  /** Runs `signIn` once in each worker. Later scenarios get its cookies and storage, where the kind can keep them. */
  session(name: string, signIn: (client: ClientHandle<Declared>) => unknown): Promise<void>;
  /** Waits for the download with that file name, and gives its bytes. Needs the capability `downloads`. */
  download(name: string): Promise<Buffer>;
  /** Fails if the page has had any error or failed request. Needs the capability `page-errors`. */
  checkErrors(): Promise<Verdict>;
  /** For the next alert, confirm or prompt. This and the rest need the capability `browser`. */
  answerNextDialog(answer: 'accept' | 'dismiss'): Promise<void>;
  showNewestTab(): Promise<void>;
  /** Waits for the page to be at the path. */
  checkLocation(path: string): Promise<Verdict>;
  /** Opens the page, and compares its HTTP status. */
  checkStatus(path: string, status: number): Promise<Verdict>;
  goBack(): Promise<void>;
  reload(): Promise<void>;
}

export type { Direction, Orientation, Preferences, Widths };

export interface Verdict {
  readonly passed: boolean;
  /** What to fix, and where the failure drawings are. Empty after a pass. */
  readonly message: string;
}

export interface ScreenHandle {
  /** Needs the capability `resize`. */
  resize(viewport: Size): Promise<void>;
  rotate(orientation: Orientation): Promise<void>;
  tap(artifact: string): Promise<void>;
  scrollTo(artifact: string): Promise<void>;
  /** Prints the names of all that is seen, and draws them on a picture of the screen. */
  listNames(): Promise<void>;
  /** Replaces the field's text. This and `press` need the capability `keyboard`. */
  type(artifact: string, text: string): Promise<void>;
  /** A key such as `Enter`, or a combination such as `Control+A`. */
  press(key: string): Promise<void>;
  /** Holds a key or a combination down. */
  holdKey(key: string, milliseconds: number): Promise<void>;
  /** This and `swipe` need the capability `gestures`. */
  longPress(artifact: string, milliseconds: number): Promise<void>;
  swipe(artifact: string, direction: Direction): Promise<void>;
  /** This, `hover` and `drag` need the capability `browser`. */
  choose(artifact: string, option: string): Promise<void>;
  hover(artifact: string): Promise<void>;
  drag(artifact: string, onto: string): Promise<void>;
  /** This and the next four need the capability `browser`. */
  doubleTap(artifact: string): Promise<void>;
  rightClick(artifact: string): Promise<void>;
  /** Types into whatever has the focus, and replaces nothing. */
  typeAtFocus(text: string): Promise<void>;
  /** For a range input or an ARIA slider. */
  setSlider(artifact: string, value: number): Promise<void>;
  /** To a file field, or a button that opens the chooser. The path is from the project's root. */
  attach(artifact: string, file: string): Promise<void>;
  /** All that it shows, or a field's value. Needs the capability `text`. */
  text(artifact: string): Promise<string>;
  /** Judges the screen once it is at rest. */
  check(specification: ShapeSpecification): Promise<Verdict>;
  /** Judges it at each of the widths. Needs the capability `resize`. */
  sweep(specification: ShapeSpecification, widths: Widths): Promise<Verdict>;
  /**
   * For the built-in steps. Under `run --update`, judges the screen and passes if new or rewritten drawings would.
   * Gives nothing in any other run, or if the checks have a mistake in them.
   * @internal
   */
  checkUpdating(checks: readonly DrawingCheck[]): Promise<Verdict | undefined>;
}

/** The names that a scenario invents, such as "credential C" or "game X". */
export interface Names {
  /** The same value each time within the scenario, and one that no other scenario or run has. */
  unique(kind: string, name: string): string;
  set(kind: string, name: string, value: unknown): void;
  get<Value = string>(kind: string, name: string): Value;
}

/** What Multibound adds to the World: `function (this: MultiboundWorld<MyApi>) { this.testContext… }`. */
export interface MultiboundWorld<Api = unknown, Declared = unknown> {
  readonly testContext: TestContext<Api, Declared>;
}
