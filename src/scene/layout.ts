import type { HalfPlane, Parallelogram } from '../geometry/parallelogram';
import type { Size } from '../geometry/vector';
import { NameIndex } from '../support/names';
import { describeCovers, type Cover } from './covers';
import type { Details } from './details';
import type { Audit } from './faults';

export interface Seen {
  readonly state: 'seen';
  /** Tells namesakes apart: `button#buy.primary`. */
  readonly description: string;
  /** The screen's own handle on it, by which it can be acted on. */
  readonly id?: string;
  readonly details?: Details;
  readonly shape: Parallelogram;
  /** The part of `shape` that is not clipped away. */
  readonly visible: Parallelogram;
  /** Clips that run at a slant to the shape, and so take corners off `visible`. */
  readonly cuts?: readonly HalfPlane[];
  /** Why `shape` may be only the part that shows: `its left edge is at the edge of the screen`. */
  readonly mayBeCut?: string;
  /** The ids of the artifacts that hold it, where the screen can tell. */
  readonly ancestorIds?: readonly string[];
  /** It is an item of a list, and is scrolled out of the box that holds the list. */
  readonly isScrolledAway?: boolean;
  /** For an item of a list that is partly scrolled out of its box. */
  readonly visibleOnceScrolled?: Parallelogram;
}

export interface Unseen {
  /** `unmeasurable` is on screen, but no parallelogram. */
  readonly state: 'hidden' | 'unmeasurable';
  /** For an `unmeasurable` one: not even whether it is on screen is known. */
  readonly mayBeHidden?: boolean;
  readonly description: string;
  /** Only for one that is rendered, and that scrolling might therefore bring into view. */
  readonly id?: string;
  /** A phrase that follows the word "it": `is not displayed (display: none on nav)`. */
  readonly reason: string;
  /** What a person sees of it all the same, such as a child that overflows it: `still shows text`. */
  readonly visibleContent?: string;
  readonly ancestorIds?: readonly string[];
  /** Where it lies, and under what. */
  readonly covered?: { readonly shape: Parallelogram; readonly covers: readonly Cover[] };
  /** It is invisible by its own style, and leaves a hole among its neighbours. */
  readonly leavesHole?: boolean;
  /** Of one that has its place but is not painted, as before it fades in on scroll. @internal */
  readonly unpaintedId?: string;
  /** How it would be seen once the box that holds it is scrolled. */
  readonly onceScrolled?: Seen;
  /** @deprecated The same as `visibleContent`. */
  readonly remnant?: string;
}

/** One thing on screen that answers to a name. */
export type Candidate = (Seen | Unseen) & {
  /** It has no such test id, and answers by its role and label. */
  readonly isInvented?: boolean;
  /** It has no children, so what is "in" it goes by place: many games keep a panel and its buttons side by side. */
  readonly isLeaf?: boolean;
};

/** What a screen showed at one moment. */
export interface Layout {
  readonly viewport: Size;
  candidates(name: string): readonly Candidate[];
  /** What could have been asked for. */
  readonly names: readonly string[];
  /** `names`, and those that take too long to work out unless a message needs them. @internal */
  readonly allNames?: () => Promise<readonly string[]>;
  /** Only if it was asked for, and the screen can tell. */
  readonly audit?: Audit;
  /** It finds what shows a text by the name `text “Saved”`. */
  readonly tellsTexts?: boolean;
}

/** What counts as motion when it changes. A clock's text does not, nor does an element that is made anew in its place. */
export const placeOf = (candidate: Candidate): unknown =>
  candidate.state === 'seen' ? [candidate.shape, candidate.visible, candidate.cuts] : candidate.state;

export function layoutOf(viewport: Size, named: Iterable<readonly [string, Candidate]>, others: string[] = []): Layout {
  const entries = [...named];
  const index = new NameIndex(entries);
  const onScreen = entries.flatMap(([name, { state }]) => (state === 'hidden' ? [] : name));
  return { viewport, names: onScreen.concat(others), candidates: (name) => index.get(name) };
}

export interface TapTarget extends Seen {
  /** Where to aim, when that is not all of it: one line of a wrapped link. */
  readonly tapArea?: Parallelogram;
  /** Why a tap would do nothing, as a phrase that follows the word "it". */
  readonly disabled?: string;
  /** Why it cannot serve as the part that was asked for: `is read-only`. */
  readonly unusable?: string;
}

export function coveredBy(covers: readonly Cover[], { description, id, shape }: Seen): Unseen {
  return {
    state: 'hidden',
    description,
    id,
    reason: `is covered by ${describeCovers(covers)}`,
    covered: { shape, covers },
  };
}
