import { type Clip, NO_AREA, type Placement, seenThrough, untilScroller } from '../../../scene/placement';
import type { TapTarget } from '../../../screen/screen';
import { compose, IDENTITY, scaling, translation, type Matrix } from '../../../geometry/matrix';
import { edgesOf, fromRectangle, mapShape, sizeOf } from '../../../geometry/parallelogram';
import type { Rectangle, Size } from '../../../geometry/vector';
import { type Cover, describeCovers } from '../../../scene/covers';
import type { Seen, Unseen } from '../../../scene/layout';
import { lazily } from '../../../support/lazily';
import { boxOf, fittedIn, insetBy, type Box } from './boxes';
import { clipFinder, type Clips } from './clips';
import { CoverFinder } from '../../../scene/cover-finder';
import { sheetsIn } from '../paint/opaque-paints';
import { describe, memoised, paintedParentOf, parentOf, styleOf, viewportOf } from '../dom/dom';
import { Finder } from '../find/finder';
import { turns } from './transforms';
import { hiddenReasons, whyDisabled } from './visibility';

/** Text for screen readers is kept in a box of one pixel. */
const SPECK = 1;

/** Makes each edge from a unit square at its corner, so that a region of no area still clips. */
function clipTo({ x, y, width, height }: Rectangle, matrix: Matrix, reason: string): Clip {
  const edgesAt = (left: number, top: number) =>
    edgesOf(mapShape(matrix, fromRectangle({ x: left, y: top, width: 1, height: 1 })));
  const [[top, , , left], [, right, bottom]] = [edgesAt(x, y), edgesAt(x + width - 1, y + height - 1)];
  return { edges: [top!, right!, bottom!, left!], reason };
}

/** Some browsers give a zoomed iframe more pixels, and others larger ones. */
function framePixels({ matrix, size }: Placement, { width }: Size): Matrix {
  const isZoomed = width > 0 && Math.abs(size.width - width) > 1.5;
  return isZoomed ? compose(matrix, scaling(size.width / width, size.width / width)) : matrix;
}

/** Measures the elements of one document at one moment, in the top viewport's pixels. */
export class PageScene {
  readonly toTop: Matrix;
  private readonly turnOf = turns();
  readonly whyHidden = hiddenReasons();
  readonly boxOf = memoised((element) => boxOf(element, this.turnOf));
  private readonly clips: Clips;
  readonly covers = lazily(
    () => new CoverFinder(this.view, sheetsIn(this.finder ?? new Finder(this.view.document), this), this, this.outer),
  );

  constructor(
    private readonly view: Window,
    private readonly outer?: Placement,
    private readonly finder?: Finder,
  ) {
    this.toTop = outer ? framePixels(outer, viewportOf(view)) : IDENTITY;
    this.clips = clipFinder(view, this.boxOf, (region, matrix, reason) =>
      clipTo(region, compose(this.toTop, matrix), reason),
    );
  }

  /** What is opaque and lies over some part of the element, or of a rectangle of its content. */
  coversOf(element: Element, rectangle?: Rectangle): Cover[] {
    return this.covers().over(element, rectangle);
  }

  /** How an element that is clipped away would be seen once the box that holds it is scrolled. */
  examineOnceScrolled(element: Element): Seen | undefined {
    const box = this.locate(element);
    const clips = this.clips.on(element);
    if ('state' in box || !clips.some(({ scrolls }) => scrolls)) return undefined;
    const seen = seenThrough(
      untilScroller(clips),
      mapShape(compose(this.toTop, box.matrix), fromRectangle(box.rectangle)),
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
    const inTop = (rectangle: Rectangle) => mapShape(compose(this.toTop, box.matrix), fromRectangle(rectangle));
    const candidate = seenThrough(this.clipsOn(element), inTop(box.rectangle), description);
    if (candidate.state !== 'seen' || !mayBeTapped) return candidate;
    const widest = box.fragments.length > 1 && box.fragments.reduce((a, b) => (b.width > a.width ? b : a));
    return { ...candidate, tapArea: widest ? inTop(widest) : undefined, disabled: whyDisabled(element) };
  }

  /** Whether anything would show of a rectangle that the element paints. It is in this document's viewport. */
  showsContentAt(element: Element, rectangle: Rectangle): boolean {
    const clips = this.clipsInside(element);
    return (
      !this.outer?.unseen && seenThrough(clips, mapShape(this.toTop, fromRectangle(rectangle)), '').state === 'seen'
    );
  }

  /** Whether more than a speck of a line of text shows, or would once a box around it is scrolled. */
  canBeRead(element: Element, line: Rectangle): boolean {
    const clips = untilScroller(this.clips.inside(element));
    const seen = seenThrough(clips, mapShape(this.toTop, fromRectangle(line)), '');
    return seen.state === 'seen' && Math.min(...Object.values(sizeOf(seen.visible))) > SPECK;
  }

  /** As `placementOf`, with what is painted over it. */
  coveredPlacementOf(element: Element | undefined): Placement {
    const placement = this.placementOf(element);
    if (!element || placement.unseen) return placement;
    const hiding = this.covers().hiding(element);
    const unseen =
      hiding &&
      ({
        state: 'hidden',
        reason: `is in ${describe(element)}, which is covered by ${describeCovers(hiding)}`,
      } as const);
    return { ...placement, unseen, covers: this.coversOf(element), lastingCovers: this.covers().lastingOver(element) };
  }

  /** Where an iframe or canvas puts its content. With no element, where this document's viewport is. */
  placementOf(element: Element | undefined): Placement {
    const size = viewportOf(this.view);
    if (!element) return { clips: [], ...this.outer, matrix: this.toTop, size };
    const box = element.isConnected
      ? this.locate(element)
      : ({ state: 'hidden', reason: 'is not in the page' } as const);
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
    const matrix = compose(this.toTop, box.matrix);
    const { x, y, width, height } = fittedIn(content, element);
    const edges = clipTo(content, matrix, `is wholly clipped by the edges of ${describe(element)}`);
    return {
      matrix: compose(matrix, translation(x, y)),
      size: { width, height },
      clips: [edges, ...this.clipsOn(element)],
    };
  }

  clipsInside(element: Element, style?: CSSStyleDeclaration): Clip[] {
    return [...this.clips.inside(element, style), ...(this.outer?.clips ?? [])];
  }

  clipsOn(element: Element): Clip[] {
    return [...this.clips.on(element), ...(this.outer?.clips ?? [])];
  }

  private locate(element: Element): Box | Omit<Unseen, 'description'> {
    const reason =
      this.whyHidden(element) ??
      (this.facesAway(element) ? 'is invisible (its hidden back faces the viewer)' : undefined);
    if (reason) return { state: 'hidden', reason };
    if (this.outer?.unseen) return this.outer.unseen;
    const { distortion } = this.turnOf(element);
    const box = distortion ? undefined : this.boxOf(element);
    return box ?? { state: 'unmeasurable', reason: distortion ?? 'is transformed in a way that is not computed' };
  }

  private readonly facesAway = memoised((element): boolean => {
    const { space } = this.turnOf(element);
    if (!space.is2D && styleOf(element).backfaceVisibility === 'hidden' && space.inverse().m33 < 0) return true;
    const parent = paintedParentOf(element);
    return !!parent && styleOf(parent).transformStyle !== 'preserve-3d' && this.facesAway(parent);
  });
}
