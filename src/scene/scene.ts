// What is on a screen, as every producer reports it and every check reads it. Members may be worked out on first use.
import type { Edges, Side } from '../geometry/edges';
import type { Matrix } from '../geometry/matrix';
import type { Polygon } from '../geometry/polygon';
import type { Rectangle, Size } from '../geometry/vector';
import type { Placement, ScreenClip } from './placement';

export interface Scene {
  /** Nodes' boxes are measured from its top left corner, in CSS pixels. */
  readonly viewport: Size;
  readonly root: SceneNode;
  /** From the viewport to the screen. They differ for a frame or a canvas in a page. */
  readonly toScreen: Matrix;
  /** What the page around it does to it. */
  readonly placement?: Placement;
  /** How far a person can scroll it. A screen that never scrolls has none. */
  readonly scrollRange?: ScrollRange;
  /** How far it has been scrolled sideways. */
  readonly scrolledAcross: number;
  /** Its sides are the screen's, and are not meant to be scrolled past. */
  readonly hasSides: boolean;
  /** All that may hide what is behind it. */
  opaquePaints(): readonly OpaquePaint[];
}

export interface SceneNode {
  readonly id: string;
  /** For messages: `button#buy.primary`. */
  readonly description: string;
  /** On a page, all that names it: `#buy`, `.primary` and `[name="buy"]`. */
  readonly selectors?: readonly string[];
  /** Siblings of one type are alike: `li`, or `coin`. */
  readonly type: string;
  /** As in ARIA, or empty. */
  readonly role: string;
  readonly parent?: SceneNode;
  readonly children: readonly SceneNode[];
  /** Its children and the text that it paints, in reading order. */
  readonly contents: readonly (SceneNode | TextRun)[];
  /** What a person takes the node itself for, unless it only holds other things. */
  readonly kind?: 'picture' | 'field' | 'button';
  /** Upright, around all of it. */
  readonly box: Edges;
  /** On the screen, with its corners rounded. There is none if it cannot be measured. */
  readonly outline?: Polygon;
  /** It takes no room, and neither does anything in it. */
  readonly isRemoved: boolean;
  /** Why it is not painted, leaving aside size, clips and covers. A phrase that follows the word "it". */
  readonly whyHidden?: string;
  /** Counting that of its ancestors. */
  readonly opacity: number;
  /** From the inside out. */
  readonly clips: readonly Clip[];
  /** The same, for its text. */
  readonly contentClips: readonly Clip[];
  /** The boxes whose scrolling moves it, from the inside out. */
  readonly scrollers: readonly Scroller[];
  readonly hints: Hints;
  paintOrder(part: 'box' | 'content'): PaintOrder;
  /** Whether a picture paints in the area, where that can be told. */
  hasInkIn(area: Edges): boolean | undefined;
}

export interface TextRun {
  readonly text: string;
  /** For each line, the band that letters of its size fill. */
  readonly lines: readonly Edges[];
  /** The same, but thinner where lines are set so tight that their bands would overlap. */
  readonly letters: readonly Edges[];
}

/** Of two lists, the one that is larger at the first place where they differ is painted later. */
export type PaintOrder = readonly number[];

export interface OpaquePaint {
  readonly node: SceneNode;
  readonly bounds: Edges;
  /** For a paint that is no node of its own, such as `::after`. It is placed over its node. */
  readonly decoration?: { readonly name: string; readonly hasWords: boolean };
  /** On the screen. There are none if it turns out to hide nothing. */
  outlines(): readonly Polygon[];
  order(): PaintOrder;
  /** `whileStuck` leaves out a scroller that it sticks to. */
  scrollers(whileStuck: boolean): readonly Scroller[];
}

export interface Clip extends ScreenClip {
  /** The node that clips. The edge of the screen, or of a frame, has none. */
  readonly by?: Clipper;
}

export interface Clipper {
  readonly node: SceneNode;
  /** Upright, around what it lets through. */
  readonly region: Edges;
  /** The sides beyond which no scrolling reaches. */
  readonly cuts: readonly Side[];
  readonly scrolls: boolean;
  /** How far it scrolls, where that is known. */
  readonly range?: ScrollRange;
  /** It cuts out a shape, which nobody does by accident. */
  readonly isShape: boolean;
}

/** From the present position. `least` is 0 or below, and `most` is 0 or above. */
export interface ScrollLimits {
  readonly least: number;
  readonly most: number;
}

export interface ScrollRange {
  readonly x: ScrollLimits;
  readonly y: ScrollLimits;
}

/** A box that a person can scroll, or with no `node`, the whole scene. */
export interface Scroller {
  readonly node?: SceneNode;
  readonly range: ScrollRange;
  /** What it shows. */
  readonly port: Rectangle;
}

/** What a producer knows of how a node is laid out and meant. They help to tell a fault from a design. */
export interface Hints {
  /** `placed`, `fixed` and `top` are out of the flow. `top` also escapes its ancestors, as a modal dialog does. */
  readonly position: 'flow' | 'offset' | 'sticky' | 'placed' | 'fixed' | 'top';
  /** It stays where it is on the screen when the scene scrolls. */
  readonly isFixed: boolean;
  /** How it holds its contents. `inline` is part of a line, and `row` never wraps. */
  readonly layout: 'inline' | 'block' | 'row' | 'flex' | 'grid' | 'table row';
  /** It is the page itself. */
  readonly isRoot: boolean;
  /** What its author calls it: its names and classes, each as lower-case words with spaces between. */
  readonly names: readonly string[];
  /** All the text in it, shown or not. */
  readonly text: string;

  readonly hasBackground: boolean;
  /** Its background is a picture or a gradient, which goes with the node's box or stays fixed to the screen. */
  readonly pattern?: 'own' | 'fixed';
  readonly hasShadow: boolean;
  /** It lets through, or cuts a shape out of, all that is painted in it. */
  readonly isSeeThrough: boolean;
  /** It dims the whole viewport, as under a dialog. */
  readonly isScrim: boolean;
  /** Where the order of painting is all that marks a dialog: how many scrims it is painted over. */
  readonly level: number;
  /** It may be painted under its ancestors. */
  readonly maySink: boolean;
  /** The box that a person sees its text to lie on. It may be the node itself. */
  readonly backing?: SceneNode;

  /** It is turned, so that upright boxes say little about it. */
  readonly isTurned: boolean;
  /** A transform moves, turns or scales it. */
  readonly isTransformed: boolean;
  /** It has a transform, even one that does nothing at present. */
  readonly mayBeTransformed: boolean;
  /** The changes that it makes gradually. */
  readonly transition?: 'size or place' | 'other';
  /** An animation keeps moving it. */
  readonly isRestless: boolean;
  /** How far a negative margin or an offset pushes it towards a side. */
  nudge(side: Side): number;
  padding(side: Side): number;
  /** It was placed to reach past that side of what holds it. */
  isPinnedOutside(side: Side): boolean;
  readonly floats: boolean;
  /** Text flows around its outline, and so into its box. */
  readonly isWrappedAround: boolean;
  /** In a grid: the numbers of the lines that it was placed between. */
  readonly cell?: Edges;
  readonly hasMaxHeight: boolean;
  /** It has only a placeholder's size until it comes near the screen. */
  readonly isDeferred: boolean;

  readonly font: Font;
  /** How it shortens text that is too long. */
  readonly truncation?: Truncation;
  /** Its end is masked, or lies under a gradient. */
  readonly fadesOut: boolean;
  /** How its text misfits, where the producer knows that and cannot give the lines, as for a field. */
  readonly overflow?: readonly Misfit[];

  /** The text that a field or a native button shows, if it shows any. */
  readonly entry?: Entry;
  /** The texts that are drawn in a picture, as a chart's labels are. */
  readonly inscriptions: readonly Inscription[];

  /** The nodes that stand for it, as a label does for a restyled checkbox. */
  readonly labels: readonly SceneNode[];
  readonly isLabel: boolean;
  /** For a control that opens something. */
  readonly opener?: Opener;
  /** It says of itself that it is not for use now. */
  readonly isInert: boolean;
  /** What it tells a screen reader that it is, in lower case: its label and role description. */
  readonly purpose: string;
}

export interface Font {
  /** In pixels. */
  readonly size: number;
  readonly lineHeight: number;
  readonly indent: number;
  readonly opacity: number;
  /** As in CSS, if the letters have just one and it is known. */
  readonly colour?: string;
  readonly isVertical: boolean;
}

export interface Truncation {
  /** The side at which a line ends in an ellipsis, and the room that it has. */
  readonly ellipsis?: { readonly side: Side; readonly room: Edges };
  readonly mostLines?: number;
}

export interface Entry {
  readonly kind: 'value' | 'placeholder' | 'label';
  /** A value may be a password, so it is never quoted. */
  readonly text: string;
  readonly letters: Edges;
}

export interface Inscription {
  /** The lines of one label share it. */
  readonly node: SceneNode;
  readonly text: string;
  /** Around its letters, in the scene's viewport. It may be turned. */
  readonly letters: Polygon;
  /** Of its font, in pixels. */
  readonly size: number;
}

export interface Opener {
  readonly isExpanded?: boolean;
  /** What it says that it opens. */
  readonly controls: readonly SceneNode[];
  readonly opensPopup: boolean;
}

/** One way in which text does not fit. */
export interface Misfit {
  /** A phrase that follows "its text". `{box}` stands for the node that it is told of. */
  readonly how: string;
  readonly isTooHigh?: boolean;
  /** In pixels. */
  readonly amount: number;
}
