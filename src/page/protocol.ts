import type { Option } from '../screen/roles';
// What passes, as JSON, between Node and the code in a page.
import type { Placement } from '../screen/placement';
import type { Locator, RecordingScope, TapTarget } from '../screen/roles';
import type { Point, Size } from '../specs/geometry/vector';
import type { Inquiry } from '../specs/layout/details';
import type { Audit } from '../specs/layout/faults';
import type { Unseen } from '../specs/layout/layout';
import type { Waits } from './requests';

/** Where the page keeps the cross-origin iframes of its last report, for the driver to enter. */
export const FRAMES_KEY = 'multibound.frames';

/** Starts a locator that stands for one measured element, by its id. */
export const BY_ID = 'element=';

export interface Wanted {
  readonly name: string;
  readonly locator?: Locator;
}

export interface Question {
  readonly wanted: readonly Wanted[];
  readonly inquiry?: Inquiry;
  readonly testIdAttributes?: readonly string[];
  /** The rest of the config's map of names. */
  readonly mapped?: readonly Wanted[];
  /** Of this frame in the top viewport. The top frame has none. */
  readonly placement?: Placement;
  /** Whether nothing of this frame shows in the top viewport. */
  readonly isOffScreen?: boolean;
  readonly hideScrollbars?: boolean;
  /** Left out when nothing that is on its way is waited for. */
  readonly waits?: Waits;
  /** The mouse is still where it last tapped. */
  readonly pointerRests?: boolean;
  /** For names such as "title in 2nd card". */
  readonly needsAncestors?: boolean;
}

export interface ForeignFrame {
  readonly placement: Placement;
  readonly moving?: string;
}

/** One that is found by an invented name gives way to any that really has that name. */
export type Reported = (TapTarget | Unseen) & { readonly isInvented?: boolean };

export interface PageReport {
  readonly viewport: Size;
  readonly found: readonly (readonly [name: string, candidate: Reported])[];
  /** What could have been asked for, when any wanted name is missing or none was wanted. */
  readonly names: readonly string[];
  readonly probes: readonly { readonly snapshot: unknown; readonly placement: Placement }[];
  readonly frames: readonly ForeignFrame[];
  readonly audit?: Audit;
  readonly moving?: string;
  readonly isRestless?: boolean;
  readonly isBusy?: boolean;
  readonly hasTappedElementGone?: boolean;
}

export interface HitReport {
  readonly obstacle?: string;
  /** The point lies in a cross-origin frame, which must be asked in turn. */
  readonly frame?: Placement;
}

export interface FieldReport {
  readonly needsKeys?: boolean;
  /** Reads on from "it". */
  readonly problem?: string;
}

/** Each gives no answer in a frame that does not hold the element with that id. */
export interface ElementApi {
  scrollTo(id: string): true | undefined;
  fillPicker(id: string, text: string): FieldReport | undefined;
  selectContent(id: string): FieldReport | undefined;
  optionsOf(id: string): Option[] | undefined;
  select(id: string, index: number): true | undefined;
  isDraggable(id: string): boolean | undefined;
}

export interface PageApi extends ElementApi {
  measure(question: Question): Promise<PageReport>;
  hit(question: Question, point: Point): Promise<HitReport>;
  countForeignFrames(): Promise<number>;
  /** Says whether the page has a probe that takes text. */
  typeThroughProbe(name: string, text: string): Promise<boolean>;
  testIdAttribute(): string;
  location(): string;
  nextFrame(): Promise<void>;
  inventNames(): string[];
  recordingScope(): RecordingScope;
  viewport(): Size;
  watchTimers(): void;
  lookAt(id: string): void;
  lookBack(): void;
  beforeTap(point: Point, id?: string): void;
  loaded(timeout: number): Promise<void>;
  command(name: string, input: unknown, timeout: number): Promise<unknown>;
}

export type Answer<T> = { readonly value: T } | { readonly error: string; readonly isMisuse: boolean };
