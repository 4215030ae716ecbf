import type { Page } from 'playwright-core';
import type { Waits } from '../page/requests';
import type { Region } from '../screen/browsing';
import type { Locators, Screen } from '../screen/screen';
import type { Size } from '../geometry/vector';
import type { Slot } from '../support/network/slot';
import type { Closable, Resources } from '../support/resources';
import type { Commands } from './commands';
import type { Device } from './devices';
import type { ClientHandle } from './test-context';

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
  /** Names for what it cannot use while another target does, such as `'database'`. Under `--jobs` they take turns. */
  readonly shares?: readonly string[];
}

interface Kind {
  readonly name: string;
  readonly capabilities: readonly string[];
  /** The parts of the app that it puts to work. A failure on some targets only points to one of them. */
  readonly layers: readonly string[];
  /** It needs something from outside: a device, a driver or a deployed URL. */
  readonly optIn?: boolean;
  /** As a target's `shares`. Under `--jobs`, all kinds that leave it out take turns. */
  readonly shares?: readonly string[];
}

export interface Setup {
  /** What lives as long as the worker process, such as a browser. */
  readonly worker: Resources;
  /** The time-out of one request or page load, in milliseconds. */
  readonly patience: number;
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
  /** The same API over another connection to `http`, such as one that keeps cookies. */
  connectOver?(http: Http): Api;
  readonly http?: Http;
  /** Where a client in another process reaches it. */
  readonly address?: Slot;
  /** A worker's scenarios all reach the same app, so a session from one of them holds in the next. */
  readonly isShared?: boolean;
  restart?(): Promise<void>;
}

export interface ClientSetup<Api = unknown> extends Setup {
  readonly server?: Server<Api>;
  readonly viewport: Size;
  readonly artifacts: Locators;
  readonly testIdAttributes?: readonly string[];
  readonly waits?: Waits;
  /** The device that the scenario asks for. `viewport` is then its size. */
  readonly device?: Device;
  /** What the scenario asks of a kind with the capability `locale`. */
  readonly region?: Region;
  /** Under `run --trace`. */
  readonly trace?: boolean;
  /**
   * Asked as the client closes: whether the next scenario may have it, once it is wiped. The gate gives none.
   * @internal
   */
  readonly mayBeReused?: () => boolean;
  /** Under the gate: to be called when the slot has answered a request that another process sent. */
  readonly onSlotAnswer?: () => void;
  /** Under the gate: the deployment that is live meanwhile. */
  readonly liveUrl?: string;
}

export interface ClientKind<Api = unknown> extends Kind {
  /**
   * Its requests are sent by this process, or it calls `onSlotAnswer`. Without this, the gate cannot see them, and takes
   * a client that reads the server's `address` to have used it.
   */
  readonly reportsSlotAnswers?: boolean;
  /** What `client.command()` runs, ahead of the client's own `command`. */
  readonly commands?: Commands<ClientHandle>;
  open(setup: ClientSetup<Api>): Promise<Client>;
}

/** A screen that a scenario opens and closes. It has the methods of the abilities that it can play. */
export interface Client extends Screen, Closable, Partial<HoldingPlaywrightPage> {}

export interface HoldingPlaywrightPage {
  /** The tab that is in front. */
  page(): Promise<Page>;
}
