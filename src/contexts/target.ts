import type { Parallelogram } from '../specs/geometry/parallelogram';
import type { Point, Size } from '../specs/geometry/vector';
import type { Layout, Seen } from '../specs/layout/layout';
import type { Closable, Resources } from '../support/resources';
import type { Orientation } from './test-context';

/** Pairs a server kind with a client kind. An app may do without either. */
export interface Target<Api = unknown> {
  readonly server?: ServerKind<Api>;
  readonly client?: ClientKind<Api>;
  /** The kind of every client after a scenario's first, for when there is only one device or slot. */
  readonly laterClients?: ClientKind<Api>;
  /** Kinds that a scenario may ask for: `client B is an in-memory client`. */
  readonly otherClients?: readonly ClientKind<Api>[];
  /** Your own capabilities, beside those of the kinds. */
  readonly capabilities?: readonly string[];
  /** Overrides the config's time-out. */
  readonly timeout?: number;
  /** Whether `multibound run` leaves it out unless it is named. By default its kinds decide. */
  readonly optIn?: boolean;
}

interface Kind {
  readonly name: string;
  readonly capabilities: readonly string[];
  /** The parts of the app that it puts to work. A failure on some targets only points to one of them. */
  readonly layers: readonly string[];
  /** It needs something from outside: a device, a driver or a deployed URL. */
  readonly optIn?: boolean;
}

export interface Setup {
  /** What lives as long as the worker process, such as a browser. */
  readonly worker: Resources;
  /** How long one request or page load may take, in milliseconds. */
  readonly patience: number;
}

/** A deployment under test. Its headers are secrets. */
export interface Slot {
  readonly url: string;
  readonly headers: Readonly<Record<string, string>>;
  /** Refuses a page or an answer from anywhere else, such as the live side. */
  readonly stayInSlot?: boolean;
}

export interface Http {
  readonly url: string;
  /** A path is taken from `url`. */
  fetch(path: string, init?: RequestInit): Promise<Response>;
}

export interface ServerKind<Api = unknown> extends Kind {
  start(setup: Setup): Promise<Server<Api>>;
  /** The same API at a deployed URL. Only a kind that has it can serve as a gate. */
  aimedAt?(slot: Slot): ServerKind<Api>;
}

/** A server as one scenario has it. */
export interface Server<Api = unknown> extends Closable {
  /** Called once for each client, so that none shares a connection's state. */
  connect(): Api;
  readonly http?: Http;
  /** Where a client in another process reaches it. */
  readonly address?: Slot;
  restart?(): Promise<void>;
}

/** A CSS selector, or an ARIA role with an accessible name. */
export type Locator = string | { readonly role: string; readonly name?: string };
export type Locators = Readonly<Record<string, Locator>>;

export interface ClientSetup<Api = unknown> extends Setup {
  readonly server?: Server<Api>;
  readonly viewport: Size;
  readonly artifacts: Locators;
  /** Under the gate: to be called when the slot has answered a request that another process sent. */
  readonly onSlotAnswer?: () => void;
}

export interface ClientKind<Api = unknown> extends Kind {
  /**
   * Its requests are sent by this process, or it calls `onSlotAnswer`. Without this, the gate cannot see them, and takes
   * a client that reads the server's `address` to have used it.
   */
  readonly reportsSlotAnswers?: boolean;
  open(setup: ClientSetup<Api>): Promise<Client>;
}

export interface Tappable extends Seen {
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

export interface Client extends Closable {
  /** All of the artifacts, in one frame. With no names, `layout.names` lists what there is. */
  measure(artifacts: readonly string[], invented?: Locators): Promise<Measurement>;
  tap(point: Point): Promise<void>;
  command(name: string, input: unknown): Promise<unknown>;
  resize?(viewport: Size): Promise<void>;
  /** For a device. Any other client turns by resizing. */
  rotate?(orientation: Orientation): Promise<void>;
  visit?(path: string): Promise<void>;
  scrollTo?(artifact: string): Promise<void>;
  /** What a tap at the point would hit in place of the artifact. */
  obstacleAt?(point: Point, artifact: string): Promise<string | undefined>;
  /** A PNG of the viewport. */
  screenshot?(): Promise<Uint8Array>;
  /** Names for a screen that has none of its own, to pass to `measure`. */
  inventNames?(): Promise<Locators>;
}
