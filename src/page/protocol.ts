import type { Point, Rectangle, Size } from '../geometry/vector';
import type { MeasureOptions } from '../scene/details';
import type { Audit } from '../scene/faults';
import type { Candidate, TapTarget, Unseen } from '../scene/layout';
import type { Placement } from '../scene/placement';
import type { ParsedSnapshot } from '../scene/snapshot/parse';
import type { Survey, Upload } from '../screen/browsing';
import type { Locator, Option, RecordingScope } from '../screen/screen';
import type { TextChanges } from '../screen/text-changes';
import type { Engine, EngineChoice } from './engines';
import type { Waits } from './requests';

// What passes, as JSON, between Node and the code in a page.

/** Where the page keeps the cross-origin iframes of its last report, for the driver to enter. */
export const FRAMES_KEY = 'multibound.frames';

/** Starts a locator that stands for one measured element, by its id. */
export const BY_ID = 'element=';

export interface Wanted {
  readonly name: string;
  readonly locator?: Locator;
}

export interface MeasureRequest {
  readonly wanted: readonly Wanted[];
  readonly inquiry?: MeasureOptions;
  readonly testIdAttributes?: readonly string[];
  /** The rest of the config's map of names. */
  readonly mapped?: readonly Wanted[];
  /** Of this frame in the top viewport. The top frame has none. */
  readonly placement?: Placement;
  /** Whether nothing of this frame shows in the top viewport. */
  readonly isOffScreen?: boolean;
  readonly hideScrollbars?: boolean;
  readonly textChanges?: TextChanges;
  /** Left out when nothing that is on its way is waited for. */
  readonly waits?: Waits;
  /** At this width, nothing is going to change with the next frame. */
  readonly inertAt?: number;
  /** The mouse is still where it last tapped. */
  readonly pointerRests?: boolean;
  /** For names such as "title in 2nd card". */
  readonly needsAncestors?: boolean;
  /** Lists what a person would call the things on screen, which is slow. */
  readonly suggestsNames?: boolean;
  /** The answers to the questions of the last report. */
  readonly verdicts?: Verdicts;
}

/** What a page cannot prove from its styles: whether an element's box or text shows, or what covers it. */
export interface Question {
  readonly key: string;
  readonly about: 'box' | 'text' | 'covers';
  /** Whether the report took it to show. */
  readonly assumed?: boolean;
}

export interface Verdict {
  /** Left out if the pixels cannot tell either. */
  readonly shows?: boolean;
  /** Around what is covered, from the element's top left corner. */
  readonly covered?: Rectangle;
}

export type Verdicts = Readonly<Record<string, Verdict>>;

export interface Staging {
  /** The first of the elements is scrolled into view. */
  readonly scrolls: boolean;
  readonly viewport: Size;
}

/** An element that is ready for its screenshots, in the top viewport. */
export interface Subject {
  readonly key: string;
  readonly areas: readonly Rectangle[];
  readonly corner?: Point;
  /** Scrolling would show no more of it. */
  readonly isFinal: boolean;
}

export interface Posed {
  /** Something near the subjects may change by itself. */
  readonly isLively: boolean;
}

export interface Pose {
  readonly isHidden: boolean;
  /** Whatever may cover it is taken away. */
  readonly isBare: boolean;
}

export interface ForeignFrame {
  readonly placement: Placement;
  readonly moving?: string;
}

/** One that is found by an invented name gives way to any that really has that name. */
export type Reported = (TapTarget | Unseen) & { readonly isInvented?: boolean };

export interface ProbeReport extends Pick<ParsedSnapshot, 'moving' | 'frame' | 'warnings'> {
  readonly found: readonly (readonly [name: string, candidate: Candidate])[];
  readonly names: readonly string[];
  readonly surface?: Surface;
}

export interface PageReport {
  readonly viewport: Size;
  readonly found: readonly (readonly [name: string, candidate: Reported])[];
  /** What could have been asked for, when any wanted name is missing or none was wanted. */
  readonly names: readonly string[];
  readonly probes: readonly ProbeReport[];
  readonly frames: readonly ForeignFrame[];
  readonly questions: readonly Question[];
  readonly audit?: Audit;
  readonly moving?: string;
  readonly isRestless?: boolean;
  readonly isBusy?: boolean;
  /** A game is expected, and none has drawn a frame in this document. */
  readonly awaitedEngine?: EngineChoice;
  readonly hasTappedElementGone?: boolean;
}

export interface HitReport {
  readonly obstacle?: string;
  /** The point lies in a cross-origin frame, which must be asked in turn. */
  readonly frame?: Placement;
}

export interface FieldReport {
  readonly needsKeys?: boolean;
  /** How many, if it is a row of boxes or a date in parts. */
  readonly sections?: number;
  /** The keys that select an editor's text. */
  readonly selectAll?: readonly string[];
  /** Reads on from "it". */
  readonly problem?: string;
}

export interface ClockSetting {
  readonly isPaused?: boolean;
  /** In milliseconds since 1970. */
  readonly date?: number;
  /** The real time at which it was that date, for a document that loads later. */
  readonly since?: number;
}

export type SliderReport =
  | { readonly isNative: boolean; readonly value: number; readonly min?: number; readonly max?: number }
  | { readonly problem: string };

export interface StoredItems {
  readonly local: readonly (readonly [key: string, value: string])[];
  readonly session: readonly (readonly [key: string, value: string])[];
  /** There may be more, such as an IndexedDB database. */
  readonly isPartial?: boolean;
}

export interface Health {
  readonly url: string;
  /** Of the document, or 0 where the browser does not tell. */
  readonly status: number;
  readonly networkError?: string;
  /** A step has found something in this document. */
  readonly wasFound: boolean;
  /** `canvas`: only pixels can tell whether the page shows anything. */
  readonly content?: 'some' | 'canvas' | 'none';
}

/** A probe's canvas, in the top viewport. */
export interface Surface {
  readonly id: string;
  readonly bounds: Rectangle;
  readonly description: string;
  readonly hasLostContext: boolean;
}

/** What else paints where a canvas is. */
export interface Surroundings {
  readonly bounds: Rectangle;
  readonly others: readonly Rectangle[];
  /** A picture or a gradient would show through a canvas that is empty. */
  readonly hasPatternBehind: boolean;
}

/** Each gives no answer in a frame that does not hold the element with that id. */
export interface ElementApi {
  scrollTo(id: string): true | undefined;
  fillPicker(id: string, text: string): FieldReport | undefined;
  selectContent(id: string): FieldReport | undefined;
  awaitReaction(id: string): Promise<true | undefined>;
  enterSection(id: string, index: number): boolean | undefined;
  currentSection(id: string): { index: number; isFull: boolean } | undefined;
  scrollOptions(id: string): Promise<true | undefined>;
  isSearchable(id: string): boolean | undefined;
  optionsOf(id: string): Option[] | undefined;
  select(id: string, index: number): true | undefined;
  isDraggable(id: string): boolean | undefined;
  /** Whether the browser's own drag has started since the last call. */
  takeNativeDrag(id: string): boolean | undefined;
  surroundingsOf(id: string): Surroundings | undefined;
  /** Only for a canvas that has painted, since asking one that has no context would give it one. */
  hasLostContext(id: string): boolean | undefined;
  /** Makes the element transparent, or undoes that. */
  veil(id: string, isVeiled: boolean): true | undefined;
  /** These take the keys of questions. The first of `keys` is always among the subjects. */
  stageTrial(keys: readonly string[], staging: Staging): Promise<Subject[] | undefined>;
  pose(key: string, pose: Pose): Promise<Posed | undefined>;
  endPoses(key: string): true | undefined;
  endTrial(key: string): Promise<true | undefined>;
  readSlider(id: string): SliderReport | undefined;
  focusSlider(id: string): boolean | undefined;
  fillRange(id: string, value: number): number | undefined;
  watchForFileField(id: string): boolean | undefined;
  hasFileField(id: string): boolean | undefined;
  giveFile(id: string, file: Upload): FieldReport | undefined;
  stopWatchingForFileField(id: string): true | undefined;
  hasFocusedPassword(): true | undefined;
}

export interface PageApi extends ElementApi {
  measure(request: MeasureRequest): Promise<PageReport>;
  hit(request: MeasureRequest, point: Point): Promise<HitReport>;
  /** For a document that has not been parsed yet. */
  changeTextFromStart(changes: TextChanges): void;
  countForeignFrames(): Promise<number>;
  /** Says whether the page has a probe that takes text. */
  typeThroughProbe(name: string, text: string): Promise<boolean>;
  testIdAttribute(): string;
  location(): string;
  survey(withLinks: boolean): Survey;
  historyLength(): number;
  brokenPictures(): Promise<string[]>;
  readStorage(): Promise<StoredItems>;
  writeStorage(items: StoredItems): void;
  health(withContent: boolean): Health;
  noteInspection(): void;
  advanceTime(milliseconds: number, frameLength: number): Promise<void>;
  /** The engine of the game that fills much of the page, `canvas` for such a canvas with no game found, or `empty`. */
  engine(): Engine | 'canvas' | 'empty' | undefined;
  /** With time paused, it makes the page draw one. */
  nextFrame(): Promise<void>;
  inventNames(request: MeasureRequest): string[];
  spokenNames(request: MeasureRequest): string[];
  recordingScope(): RecordingScope;
  viewport(): Size;
  watchTimers(): void;
  isInert(): boolean;
  sinceLongTimer(): number | undefined;
  scrollOnward(): Promise<void>;
  scrollBack(id?: string): void;
  lookAt(id: string): void;
  lookBack(): void;
  beforeTap(point: Point, id?: string): void;
  loaded(timeout: number): Promise<void>;
  command(name: string, input: unknown, timeout: number): Promise<unknown>;
}

export type Answer<T> = { readonly value: T } | { readonly error: string; readonly isMisuse: boolean };
