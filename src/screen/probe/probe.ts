// Apps bundle this file, so it imports nothing.

export interface ProbePoint {
  readonly x: number;
  readonly y: number;
}

export interface ProbeViewport {
  readonly width: number;
  readonly height: number;
}

/** An upright rectangle, or any parallelogram by the two edges that leave its own bottom left corner. */
export type ProbeShape =
  (ProbePoint & ProbeViewport) | { readonly origin: ProbePoint; readonly right: ProbePoint; readonly up: ProbePoint };

/** One thing on screen. Only `shape` is required. */
export interface ProbeNode {
  /** Names may repeat, and make a list. */
  readonly name?: string;
  /** It answers to these where no node has such a `name`. */
  readonly otherNames?: readonly string[];
  /** As in ARIA: `button`, `textbox`, `dialog`. */
  readonly role?: string;
  /** Its own text. A step reads that of its children too. */
  readonly text?: string;
  /** In the viewport's coordinates, wherever its parent is. */
  readonly shape: ProbeShape;
  /** These two hold for the children too. */
  readonly visible?: boolean;
  readonly opacity?: number;
  /** Why it is not seen, where only the app can tell. A phrase that follows the word "it". */
  readonly hiddenBecause?: string;
  /** Why it may be seen outside its shape, in such a phrase. Steps about it are undecided unless its shape is seen. */
  readonly unknownBecause?: string;
  /** Why a tap would not reach it, where the order of nodes does not tell. It follows "it" too. */
  readonly blockedBecause?: string;
  /** It paints nothing itself, and is seen only through its children. */
  readonly group?: boolean;
  /** It fills its shape, or this part, and hides what is behind it. */
  readonly opaque?: boolean | ProbeShape;
  /** Its children show only inside its shape, or inside this convex polygon. */
  readonly clips?: boolean | readonly ProbePoint[];
  /** It stops a tap on its shape, or on this area, though it may be see-through. */
  readonly takesInput?: boolean | ProbeShape;
  /** Where a tap on it should land, if not all of its shape will do. It stops no other tap. */
  readonly tapArea?: ProbeShape;
  readonly enabled?: boolean;
  readonly checked?: boolean;
  /** Painted over it, from back to front. */
  readonly children?: readonly ProbeNode[];
}

/** What is on screen, with y down. It has `nodes`, `shapes` or both. */
export interface Snapshot {
  readonly viewport: ProbeViewport;
  /** From back to front. */
  readonly nodes?: readonly ProbeNode[];
  /** By name, for an app that tells only where things are. */
  readonly shapes?: Readonly<Record<string, ProbeShape>>;
  /** Counts the frames that the app has drawn. Two looks at one frame prove no rest. */
  readonly frame?: number;
  /** The text that a shape shows, by its name. */
  readonly texts?: Readonly<Record<string, string>>;
  /** For a screen that scrolls: all that scrolling reaches. Without it, what lies outside the viewport is not seen. */
  readonly scrollArea?: ProbePoint & ProbeViewport;
  /** Set while a transition is under way, so that the screen is not judged yet. */
  readonly moving?: boolean;
}

/** The one thing that an app with no DOM implements. */
export interface Probe {
  snapshot(): Snapshot | Promise<Snapshot>;
  resize?(viewport: ProbeViewport): unknown;
  tap?(point: ProbePoint): unknown;
  /** Replaces the text of the named field, which has just been tapped. Throw to refuse. */
  type?(input: { readonly name: string; readonly text: string }): unknown;
  /** The key comes as `Enter` or `Control+a`. */
  press?(input: { readonly key: string }): unknown;
  /** One event of the pointer. With this, the probe needs no `tap`, and can be dragged on and hovered over. */
  pointer?(event: ProbePoint & { readonly type: 'move' | 'down' | 'up' }): unknown;
  /** One event of the keyboard. With this, the probe needs no `press`. */
  key?(event: { readonly type: 'down' | 'up'; readonly key: string }): unknown;
  /** Stops or starts the app's clock, or moves it on at once. */
  time?(change: { readonly paused: boolean } | { readonly advance: number }): unknown;
  /** A PNG of the viewport. */
  screenshot?(): Uint8Array | Promise<Uint8Array>;
  /** The app's own test commands and properties. Input and result must survive JSON. */
  command?(name: string, input: unknown): unknown;
  /** Called when the scenario is over. */
  close?(): unknown;
}

/** A page whose artifacts are all elements needs no snapshot, but may still offer commands. */
export interface PageProbe extends Partial<Probe> {
  /** The canvas that the snapshot's viewport covers. Without one, it covers the page's viewport. */
  readonly element?: object;
}

/** Makes the probe reachable as `window.multiboundProbe`. */
export function exposeProbe(probe: PageProbe): void {
  Object.assign(globalThis, { multiboundProbe: probe });
}

/** The shape of a `width` by `height` box after a 2D transform, as a scene graph keeps it. */
export function transformedBox(
  { x = 0, y = 0, width, height }: Partial<ProbePoint> & ProbeViewport,
  [a, b, c, d, e, f]: readonly [number, number, number, number, number, number],
): ProbeShape {
  return {
    origin: { x: a * x + c * (y + height) + e, y: b * x + d * (y + height) + f },
    right: { x: a * width, y: b * width },
    up: { x: -c * height, y: -d * height },
  };
}
