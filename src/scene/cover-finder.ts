import type { Placement } from './placement';
import { BandIndex } from '../geometry/band-index';
import { mapVector } from '../geometry/matrix';
import { cornersOf, fromRectangle, mapShape } from '../geometry/parallelogram';
import { intersection, isSliver, overlaps, type Polygon } from '../geometry/polygon';
import { boundsOf, plus, type Rectangle, type Vector } from '../geometry/vector';
import { type Cover, uncoveredOf } from './covers';
import { describe, liesIn, lineageOf, paintedParentOf, styleOf, viewportOf } from '../page/in-page/dom/dom';
import { type Scroller, scrollersAround, scrollportOf } from '../page/in-page/act/scrolling';
import { hasBackground, isSeeThrough } from '../page/in-page/paint/opacity';
import { isPaintedOver } from '../page/in-page/paint/paint-order';
import { type Paint, Paints } from '../page/in-page/paint/paints';
import type { Geometry, Sheet } from '../page/in-page/paint/opaque-paints';

/** Most sheets near an element are its ancestors, which only a negative `z-index` can put it under. */
function isBehind({ element: holder, pseudo }: Sheet, element: Element): boolean {
  return !pseudo && liesIn(element, holder) && !lineageOf(element).some((each) => styleOf(each).zIndex.startsWith('-'));
}

const isSame = (a: Scroller, b: Scroller): boolean => a.element === b.element;

const coversFrom = (sheet: Sheet): Cover[] =>
  sheet.outlines().map((outline) => ({ description: describe(sheet.element) + (sheet.pseudo ?? ''), outline }));

const extremesOf = ({ range: { x, y } }: Scroller): Vector[] => [
  { x: -x.least, y: -y.least },
  { x: -x.most, y: -y.most },
];

/** The part of a cover that stays covered, however it is scrolled. */
function remainderOf(cover: Cover, scrollers: readonly Scroller[]): Cover {
  const moved = scrollers.flatMap(extremesOf).map((by) => cover.outline.map((point) => plus(point, by)));
  return { ...cover, outline: moved.reduce(intersection, cover.outline) };
}

/** Finds what is painted over the elements of one document. */
export class CoverFinder {
  private readonly paints: Paints;
  private readonly index: BandIndex<Sheet>;
  /** These can also cover what is not under them yet. */
  private readonly fixed: Sheet[];

  constructor(
    private readonly view: Window,
    sheets: Sheet[],
    private readonly geometry: Geometry,
    private readonly outer?: Placement,
  ) {
    this.paints = new Paints(geometry);
    this.index = new BandIndex(sheets);
    const { height } = viewportOf(view);
    const spansViewport = ({ bounds }: Sheet): boolean => bounds.y < 1 && bounds.y + bounds.height > height - 1;
    this.fixed = sheets.filter((sheet) => spansViewport(sheet) && this.scrollersOfSheet(sheet, false).length === 0);
  }

  /** What lies over some part of the element, or of a rectangle of its content, as the page stands. */
  over(element: Element, rectangle?: Rectangle): Cover[] {
    const paint = rectangle ? this.paints.contentOf(element, rectangle) : this.paints.boxOf(element);
    if (!paint) return [];
    const sheets = this.sheetsOver(paint, element, this.index.touching(paint.bounds));
    // A bare wrapper may lie under a backdrop, while all that it holds is raised above that.
    const content =
      rectangle || sheets.length === 0 || hasBackground(styleOf(element)) ? [] : this.paints.allIn(element);
    const hiding = sheets.filter(
      (sheet) => content.length === 0 || content.some(({ key }) => isPaintedOver(sheet.key(), key())),
    );
    return [...hiding.flatMap(coversFrom), ...(this.outer?.covers ?? [])].filter(({ outline }) =>
      overlaps(paint.outline, outline),
    );
  }

  /**
   * As `over`, for a caller that has to know which elements the covers are. Some may miss it narrowly. An
   * element's children do not cover it, but they can cover a line of its text.
   */
  sheetsOn(element: Element, rectangle?: Rectangle): Sheet[] {
    const paint = rectangle ? this.paints.contentOf(element, rectangle, true) : this.paints.boxOf(element, true);
    return paint ? this.sheetsOver(paint, rectangle ? undefined : element, this.index.touching(paint.bounds)) : [];
  }

  /** What hides all of the element, or of a rectangle of its content, however the page is scrolled. */
  hiding(element: Element, rectangle?: Rectangle): Cover[] | undefined {
    const paint = rectangle ? this.paints.contentOf(element, rectangle, true) : this.paints.boxOf(element, true);
    const used: Cover[] = [];
    if (!paint || !this.isHidden(paint, rectangle ? undefined : element, used)) return undefined;
    return rectangle || this.paints.allIn(element).every((each) => this.isHidden(each, element, [])) ? used : undefined;
  }

  /** Those of `over` that no scrolling moves. */
  lastingOver(element: Element): Cover[] {
    const paint = this.paints.boxOf(element);
    if (!paint) return [];
    const sheets = this.sheetsOver(paint, element, this.index.touching(paint.bounds));
    return [...this.byStage(sheets, this.scrollersOf(element))[0]!, ...(this.outer?.lastingCovers ?? [])];
  }

  /** Takes off what is covered, then spreads the rest over wherever the next scroller can take it, and so on outwards. */
  private isHidden(paint: Paint, artifact: Element | undefined, used: Cover[]): boolean {
    const sheets = this.sheetsOver(paint, artifact, [
      ...new Set([...this.index.touching(paint.bounds), ...this.fixed]),
    ]);
    const outerCovers = this.outer?.lastingCovers ?? [];
    if (sheets.length + outerCovers.length === 0) return false;
    const scrollers = this.scrollersOf(paint.element);
    const stages = this.byStage(sheets, scrollers);
    stages.at(-1)!.push(...outerCovers);
    let pieces: readonly Polygon[] = [paint.outline];
    for (const [stage, covers] of stages.entries()) {
      if (stage > 0)
        pieces = pieces.map((piece) => this.reachOf(piece, scrollers[stage - 1]!)).filter((piece) => !isSliver(piece));
      const left = uncoveredOf(pieces, covers, used);
      if (left.length === 0) return used.length > 0;
      pieces = left;
    }
    return false;
  }

  /** A cover's stage is the number of the artifact's scrollers, from the inside, that do not move it too. */
  private byStage(sheets: readonly Sheet[], scrollers: readonly Scroller[]): Cover[][] {
    const stages: Cover[][] = [[], ...scrollers.map(() => [])];
    for (const sheet of sheets) {
      const its = this.scrollersOfSheet(sheet, true);
      const stage = scrollers.filter((ours) => !its.some((each) => isSame(each, ours))).length;
      const own = its.filter((each) => !scrollers.some((ours) => isSame(each, ours)));
      stages[stage]!.push(...coversFrom(sheet).map((cover) => remainderOf(cover, own)));
    }
    return stages;
  }

  /** Where in the scroller's port some of the piece can be brought. */
  private reachOf(piece: Polygon, scroller: Scroller): Polygon {
    const { toTop } = this.geometry;
    const moves = extremesOf(scroller).map((by) => mapVector(toTop, by));
    const swept = boundsOf(moves.flatMap((by) => piece.map((point) => plus(point, by))));
    return intersection(
      cornersOf(fromRectangle(swept)),
      cornersOf(mapShape(toTop, fromRectangle(scrollportOf(scroller, this.view)))),
    );
  }

  private sheetsOver({ element, key }: Paint, artifact: Element | undefined, near: readonly Sheet[]): Sheet[] {
    // A restyled control is seen by the picture that its label lays over it.
    const owners = artifact ? [artifact, ...((artifact as Partial<HTMLInputElement>).labels ?? [])] : [];
    return near.filter((sheet) => {
      if (
        owners.some((owner) => liesIn(sheet.element, owner)) ||
        isBehind(sheet, element) ||
        !isPaintedOver(sheet.key(), key())
      )
        return false;
      // An effect on a box that holds both applies after the one has hidden the other.
      const apart = lineageOf(sheet.element).filter((each) => !liesIn(element, each));
      return !apart.some((each) => styleOf(each).display !== 'contents' && isSeeThrough(styleOf(each)));
    });
  }

  private scrollersOf(element: Element): Scroller[] {
    return scrollersAround(paintedParentOf(element), styleOf(element), this.view, true);
  }

  private scrollersOfSheet({ element, pseudo, style }: Sheet, leavesOutSticky: boolean): Scroller[] {
    const parent = pseudo && pseudo !== '::backdrop' ? element : paintedParentOf(element);
    return scrollersAround(parent, style, this.view, leavesOutSticky);
  }
}
