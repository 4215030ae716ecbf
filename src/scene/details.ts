import type { Cover } from './covers';
import type { Edges } from '../geometry/edges';
import type { Size } from '../geometry/vector';

/** How an artifact takes part in a page's flow, which tells a change of content from a fault. */
export interface Flow {
  /** The extent of its content, if that has text in it. */
  readonly text?: Size & { readonly lineHeight: number };
  /** Its shape is only the bounds of its lines of text. */
  readonly isInline: boolean;
  readonly isWrapped: boolean;
  /** It stands among words, and moves along with them. */
  readonly isInRunningText: boolean;
  readonly isInList: boolean;
  /** Its width goes with the longest text in its column, and in the other columns. */
  readonly isTableCell?: boolean;
  /** It keeps its place while the page moves under it. */
  readonly isFixed: boolean;
  /** It is fixed or sticky, and the page has been scrolled under it. */
  readonly isAfloat: boolean;
}

/** @internal */
export interface TextLine extends Edges {
  /** As in CSS, where the screen tells it. */
  readonly colour?: string;
  readonly opacity?: number;
}

/** What is painted over an artifact's box, on the screen. @internal */
export interface Contents {
  readonly lines: readonly TextLine[];
  /** They paint their own text, somewhere inside them. */
  readonly fields: readonly Edges[];
  readonly pictures: readonly Edges[];
  /** The boxes whose background is a picture or a gradient. */
  readonly patterns: readonly Edges[];
  /** What is fixed to the screen in front of it, wherever that is. It may slide under these. */
  readonly bars: readonly Edges[];
  /** It is a picture or has a background. Otherwise what is behind it shows through. */
  readonly hasOwnPaint: boolean;
}

/** What a screen can tell about an artifact beside its shape. One that it cannot tell is left out. */
export interface Details {
  /** Its text as it shows, and then any other reading that is as good, such as the text before `text-transform`. */
  readonly texts?: readonly string[];
  /** It is a password field, so its text must not be reported. */
  readonly isSecret?: boolean;
  readonly checkState?: 'checked' | 'not checked' | 'partly checked' | 'nothing that can be checked';
  readonly isEnabled?: boolean;
  /** Whether keys go to it. `holder` describes what they go to, if anything. */
  readonly focus?: { readonly isHere: boolean; readonly holder?: string };
  readonly flow?: Flow;
  /** @internal */
  readonly contents?: Contents;
  /** Its role, its animation or its words say that it is there only while something loads. */
  readonly isLoadingIndicator?: boolean;
  /** It is a message such as a toast, and does not say that something is under way. @internal */
  readonly isNotice?: boolean;
  /** What is opaque and lies over some part of it, as the screen stands. */
  readonly covers?: readonly Cover[];
  /** The ways in which its text does not fit. */
  readonly misfits?: readonly string[];
  /** How its style differs from the one that was asked about. */
  readonly styleDifferences?: readonly string[];
}

/** What a screen is asked for beside shapes. */
export interface MeasureOptions {
  readonly details?: readonly (keyof Details)[];
  /** The artifact is a list, whose items count even when they are scrolled out of view. */
  readonly counts?: boolean;
  /** CSS declarations, for `styleDifferences`. */
  readonly style?: string;
  /** Does not wait for what is on its way, since the artifact is there only meanwhile. */
  readonly whileLoading?: boolean;
  /** A notice counts even if it leaves by itself while a request is waited for. @internal */
  readonly mayLeave?: boolean;
  /** In place of the artifact, the part that a person uses: a restyled checkbox's label, or the field in a wrapper. */
  readonly part?: 'control' | 'field' | 'chooser';
  /** Asks for the faults in all of the content, but for what lies in the named artifacts. */
  readonly audit?: { readonly except: readonly string[]; readonly listsExcused?: boolean };
}
