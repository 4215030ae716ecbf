// What a screen can do, as small interfaces. Code asks for the roles that it uses, and no more.
import type { Parallelogram } from '../specs/geometry/parallelogram';
import type { Point, Size } from '../specs/geometry/vector';
import type { Layout, Seen } from '../specs/layout/layout';

/** A CSS selector, or an ARIA role with an accessible name. */
export type Locator = string | { readonly role: string; readonly name?: string };
export type Locators = Readonly<Record<string, Locator>>;

export type Orientation = 'portrait' | 'landscape';

export interface TapTarget extends Seen {
  /** Where to aim, when that is not all of it: one line of a wrapped link. */
  readonly tapArea?: Parallelogram;
  /** Why a tap would do nothing. Reads on from "it". */
  readonly disabled?: string;
}

export interface Measurement {
  readonly layout: Layout;
  /** Why it cannot be trusted yet: `a font is loading`. */
  readonly moving?: string;
}

export interface Measuring {
  /** All of the artifacts, in one frame. With no names, `layout.names` lists what there is. */
  measure(artifacts: readonly string[], invented?: Locators): Promise<Measurement>;
}

export interface Tapping {
  tap(point: Point): Promise<void>;
}

export interface Commanding {
  command(name: string, input: unknown): Promise<unknown>;
}

export interface Resizing {
  resize(viewport: Size): Promise<void>;
}

/** For a device. Any other screen turns by resizing. */
export interface Rotating {
  rotate(orientation: Orientation): Promise<void>;
}

export interface Visiting {
  visit(path: string): Promise<void>;
}

export interface Scrolling {
  scrollTo(artifact: string): Promise<void>;
}

export interface HitTesting {
  /** What a tap at the point would hit in place of the artifact. */
  obstacleAt(point: Point, artifact: string): Promise<string | undefined>;
}

export interface Capturing {
  /** A PNG of the viewport. */
  screenshot(): Promise<Uint8Array>;
}

export interface Naming {
  /** Names for a screen that has none of its own, to pass to `measure`. */
  inventNames(): Promise<Locators>;
}

/** The roles that a screen may lack. */
export type OptionalRoles = Resizing & Rotating & Visiting & Scrolling & HitTesting & Capturing & Naming;

export interface Screen extends Measuring, Tapping, Commanding, Partial<OptionalRoles> {}
