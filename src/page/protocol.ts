// What passes, as JSON, between Node and the code in a page.
import type { Placement } from '../screen/placement';
import type { Locator, Locators, TapTarget } from '../screen/roles';
import type { Point, Size } from '../specs/geometry/vector';
import type { Unseen } from '../specs/layout/layout';

/** Where the page keeps the cross-origin iframes of its last report, for the driver to enter. */
export const FRAMES_KEY = 'multibound.frames';

export interface Wanted {
  readonly name: string;
  readonly locator?: Locator;
}

export interface Question {
  readonly wanted: readonly Wanted[];
  /** Of this frame in the top viewport. The top frame has none. */
  readonly placement?: Placement;
  /** Whether nothing of this frame shows in the top viewport. */
  readonly isOffScreen?: boolean;
  readonly hideScrollbars?: boolean;
}

export interface ForeignFrame {
  readonly placement: Placement;
  readonly moving?: string;
}

export interface PageReport {
  readonly viewport: Size;
  readonly found: readonly (readonly [name: string, candidate: TapTarget | Unseen])[];
  /** Every test id, when any wanted name is missing or none was wanted. */
  readonly names: readonly string[];
  readonly probes: readonly { readonly snapshot: unknown; readonly placement: Placement }[];
  readonly frames: readonly ForeignFrame[];
  readonly moving?: string;
}

export interface HitReport {
  readonly obstacle?: string;
  /** The point lies in a cross-origin frame, which must be asked in turn. */
  readonly frame?: Placement;
}

export interface PageApi {
  measure(question: Question): Promise<PageReport>;
  hit(question: Question, point: Point): Promise<HitReport>;
  /** Returns how many cross-origin frames to try, if the artifact is not here. */
  scrollTo(question: Question): Promise<number>;
  inventNames(): Promise<Locators>;
  viewport(): Size;
  watchResizes(): void;
  command(name: string, input: unknown, timeout: number): Promise<unknown>;
}

export type Answer<T> = { readonly value: T } | { readonly error: string; readonly isMisuse: boolean };
