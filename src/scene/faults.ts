import type { Parallelogram } from '../geometry/parallelogram';

/** A fault by the structure of the page alone, so that it outlives a change of data, a reload and a rebuild. */
export interface FaultKey {
  readonly kind: string;
  readonly direction?: 'across' | 'down';
  /** The way to what is in trouble, and to what it is in trouble with. */
  readonly element: string;
  readonly other?: string;
  /** Tells apart the elements that the rest fits alike. It holds for one page load only. */
  readonly instance: string;
}

/** One thing that makes a layout unsound. */
export interface Fault {
  readonly kind:
    | 'collision'
    | 'cut off'
    | 'sticks out'
    | 'off the side'
    | 'scrolls sideways'
    | 'covered'
    | 'still loading'
    | 'wraps';
  /** The same at every width at which the same cause shows. */
  readonly identity: string;
  /** One for each different element that shows it. */
  readonly keys: readonly FaultKey[];
  /** The change of text without which it does not show: "with text 40% longer". */
  readonly only?: string;
  /** The element to fix: `div#prices.wide`. */
  readonly element: string;
  readonly problem: string;
  /** In pixels. */
  readonly amount: number;
  /** The screen's handle on what shows the fault. */
  readonly id: string;
  /** What is wrong, and what it should keep inside or clear of. */
  readonly at: Parallelogram;
  readonly against?: Parallelogram;
}

/** What would be a fault, were there no sign that it is meant. */
export interface Excused {
  /** Left out for what was not judged at all. */
  readonly kind?: Fault['kind'];
  readonly element: string;
  /** The id of the exemption, and what it went by. */
  readonly exemption: string;
  readonly evidence: string;
}

/** What a screen found when it looked at all its content. */
export interface Audit {
  readonly faults: readonly Fault[];
  /** The address of the page, if the screen is one. */
  readonly url?: string;
  /** How many lines of text, controls and pictures it looked at. */
  readonly pieces: number;
  /** The large canvases that it could not look into. */
  readonly closedCanvases?: readonly string[];
  /** Why what it looked at is not on the screen. */
  readonly whyBlank?: string;
  /** The exceptions that name nothing. */
  readonly unmatched: readonly string[];
  /** Where a probe has its texts and controls, so that two looks can show that one is sliding. */
  readonly places?: readonly { readonly element: string; readonly look: string; readonly at: string }[];
  /** Only if they were asked for. */
  readonly excused?: readonly Excused[];
}

/** Nothing else on such a page has been judged. */
export const isLoading = ({ kind }: { readonly kind: string }): boolean => kind === 'still loading';
