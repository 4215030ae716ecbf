import { compose, IDENTITY, scaling, translation, type Matrix } from '../../../geometry/matrix';
import { fromRectangle, mapShape } from '../../../geometry/parallelogram';
import type { Rectangle, Size } from '../../../geometry/vector';
import { coversIn } from '../../../scene/cover-finder';
import { describeCovers } from '../../../scene/covers';
import type { Seen, TapTarget, Unseen } from '../../../scene/layout';
import { clipTo, NO_AREA, seenThrough, untilScroller, type Placement } from '../../../scene/placement';
import type { Clip, OpaquePaint, Scene, SceneNode, ScrollRange } from '../../../scene/scene';
import { lazily, memoised } from '../../../support/lazily';
import { describe, parentOf, scrollerOf, styleOf, viewportOf } from '../dom/dom';
import { Finder } from '../find/finder';
import { opaquePaintsIn } from '../paint/opaque-paints';
import { forgetTreeOrder } from '../paint/paint-order';
import { restlessIn } from '../settle/animations';
import { Doubts } from '../sight/doubts';
import { FACES_AWAY, mayFaceAway, whyMayBeErased } from '../sight/suspicion';
import { isVertical } from '../text/lines';
import { boxOf, fittedIn, insetBy, type Box } from './boxes';
import { clipFinder, type Clips } from './clips';
import { ElementNode } from './element-node';
import type { DocumentGeometry } from './geometry';
import { scrollRangeOfPage } from './scroll-range';
import { turns } from './transforms';
import { hiddenReasons, whyDisabled } from './visibility';

/** Some browsers give a zoomed iframe more pixels, and others larger ones. */
function framePixels({ matrix, size }: Placement, { width }: Size): Matrix {
  const isZoomed = width > 0 && Math.abs(size.width - width) > 1.5;
  return isZoomed ? compose(matrix, scaling(size.width / width, size.width / width)) : matrix;
}

/** One document at one moment. Shapes are in the top viewport's pixels. */
export class PageScene implements Scene, DocumentGeometry {
  readonly toScreen: Matrix;
  readonly turnOf = turns();
  readonly whyHidden = hiddenReasons();
  readonly boxOf = memoised((element: Element) => boxOf(element, this.turnOf));
  readonly nodeOf = memoised((element: Element): SceneNode => new ElementNode(element, this));
  readonly restless = lazily(() => new Set(restlessIn(this.finder().roots)));
  private readonly finder: () => Finder;
  private readonly clips: Clips;

  constructor(
    readonly view: Window,
    readonly placement?: Placement,
    finder?: Finder,
    readonly doubts = new Doubts(),
  ) {
    forgetTreeOrder();
    this.finder = lazily(() => finder ?? new Finder(view.document));
    this.toScreen = placement ? framePixels(placement, viewportOf(view)) : IDENTITY;
    this.clips = clipFinder(this);
  }

  get viewport(): Size {
    return viewportOf(this.view);
  }

  get root(): SceneNode {
    return this.nodeOf(this.view.document.documentElement);
  }

  get scrollRange(): ScrollRange {
    return scrollRangeOfPage(this.view);
  }

  get scrolledAcross(): number {
    return scrollerOf(this.view).scrollLeft;
  }

  /** A frame that scrolls sideways is a scrolling box like any other, and a page of vertical lines is read that way. */
  get hasSides(): boolean {
    const { body, documentElement } = this.view.document;
    return this.view === window && !isVertical(body ?? documentElement);
  }

  opaquePaints(): OpaquePaint[] {
    return opaquePaintsIn(this.finder(), this);
  }

  /** How an element that is clipped away would be seen once the box that holds it is scrolled. */
  examineOnceScrolled(element: Element): Seen | undefined {
    const box = this.locate(element);
    const clips = this.clips.on(element);
    if ('state' in box || !clips.some(({ scrolls }) => scrolls)) return undefined;
    const seen = seenThrough(
      untilScroller(clips),
      mapShape(compose(this.toScreen, box.matrix), fromRectangle(box.rectangle)),
      describe(element),
    );
    return seen.state === 'seen' ? seen : undefined;
  }

  examine(element: Element, mayBeTapped = false): TapTarget | Unseen {
    return this.examineBox(element, this.locate(element), mayBeTapped);
  }

  /** For a transparent input, which is seen by the picture under it. */
  examineThroughOwnOpacity(element: Element): TapTarget | Unseen {
    const parent = parentOf(element);
    const isOnlyTransparent =
      !!parent && !this.whyHidden(parent) && !!this.whyHidden(element)?.startsWith('is transparent');
    return this.examineBox(element, (isOnlyTransparent && this.boxOf(element)) || this.locate(element), true);
  }

  private examineBox(
    element: Element,
    box: Box | Omit<Unseen, 'description'>,
    mayBeTapped: boolean,
  ): TapTarget | Unseen {
    const description = describe(element);
    if ('state' in box) return { ...box, description };
    const inTop = (rectangle: Rectangle) => mapShape(compose(this.toScreen, box.matrix), fromRectangle(rectangle));
    const candidate = seenThrough(this.clipsOn(element), inTop(box.rectangle), description);
    if (candidate.state !== 'seen' || !mayBeTapped) return candidate;
    const widest = box.fragments.length > 1 && box.fragments.reduce((a, b) => (b.width > a.width ? b : a));
    return { ...candidate, tapArea: widest ? inTop(widest) : undefined, disabled: whyDisabled(element) };
  }

  /** As `placementOf`, with what is painted over it. */
  coveredPlacementOf(element: Element | undefined): Placement {
    const placement = this.placementOf(element);
    if (!element || placement.unseen) return placement;
    const node = this.nodeOf(element);
    const hiding = coversIn(this).hiding(node);
    const unseen =
      hiding &&
      ({
        state: 'hidden',
        reason: `is in ${describe(element)}, which is covered by ${describeCovers(hiding)}`,
      } as const);
    const unproven = whyMayBeErased(element, this);
    return {
      ...placement,
      unseen,
      unproven,
      covers: coversIn(this).over(node),
      lastingCovers: coversIn(this).lastingOver(node),
    };
  }

  /** Where an iframe or canvas puts its content. With no element, where this document's viewport is. */
  placementOf(element: Element | undefined): Placement {
    const size = viewportOf(this.view);
    if (!element) return { clips: [], ...this.placement, matrix: this.toScreen, size };
    // No screenshot is taken of what a probe reports, so the guess has to do.
    const absence = element.isConnected ? mayFaceAway(element, this) && FACES_AWAY : 'is not in the page';
    const box = absence ? ({ state: 'hidden', reason: absence } as const) : this.locate(element);
    const content = 'state' in box ? undefined : insetBy(box.rectangle, styleOf(element), 'border', 'padding');
    if ('state' in box || !content || content.width <= 0 || content.height <= 0) {
      const { state, reason } = 'state' in box ? box : NO_AREA;
      return {
        matrix: IDENTITY,
        size,
        clips: [],
        unseen: { state, reason: `is in ${describe(element)}, which ${reason}` },
      };
    }
    const matrix = compose(this.toScreen, box.matrix);
    const { x, y, width, height } = fittedIn(content, element);
    const edges = clipTo(content, matrix, `is wholly clipped by the edges of ${describe(element)}`);
    return {
      matrix: compose(matrix, translation(x, y)),
      size: { width, height },
      clips: [edges, ...this.clipsOn(element).map(({ edges, reason, scrolls }) => ({ edges, reason, scrolls }))],
    };
  }

  clipsInside(element: Element, style?: CSSStyleDeclaration): Clip[] {
    return [...this.clips.inside(element, style), ...(this.placement?.clips ?? [])];
  }

  clipsOn(element: Element): Clip[] {
    return [...this.clips.on(element), ...(this.placement?.clips ?? [])];
  }

  private locate(element: Element): Box | Omit<Unseen, 'description'> {
    const reason = this.whyHidden(element);
    if (reason) return { state: 'hidden', reason };
    if (this.placement?.unseen) return this.placement.unseen;
    const { distortion } = this.turnOf(element);
    const box = distortion ? undefined : this.boxOf(element);
    return box ?? { state: 'unmeasurable', reason: distortion ?? 'is transformed in a way that is not computed' };
  }
}
