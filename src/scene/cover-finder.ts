import { overlapOf, type Edges } from '../geometry/edges';
import { mapVector } from '../geometry/matrix';
import { cornersOf, fromRectangle, mapShape } from '../geometry/parallelogram';
import { commonPart, doOverlap, isSliver, type Polygon } from '../geometry/polygon';
import { SpatialIndex } from '../geometry/spatial-index';
import { boundsOf, plus, type Vector } from '../geometry/vector';
import { memoised } from '../support/lazily';
import { uncoveredOf, type Cover } from './covers';
import { clipped, onScreen, untilScroller } from './placement';
import type { OpaquePaint, Scene, SceneNode, Scroller } from './scene';
import { isPaintedOver, liesIn, lineageOf, subtreeOf, textRunsOf } from './tree';

/** One thing that a node paints: its box, a line of text or a picture. */
interface Paint {
  readonly node: SceneNode;
  readonly part: 'box' | 'content';
  readonly bounds: Edges;
  /** What the clips leave of it, on the screen. */
  readonly outline: Polygon;
}

/** Most paints near a node are its ancestors', and this spares working out their order. */
function isBehind({ node: holder, decoration }: OpaquePaint, node: SceneNode): boolean {
  return !decoration && liesIn(node, holder) && !lineageOf(node).some(({ hints }) => hints.maySink);
}

/** A dialog or popover escapes the effects of its ancestors. */
function paintedLineageOf(node: SceneNode): SceneNode[] {
  return node.parent && node.hints.position !== 'top' ? [node, ...paintedLineageOf(node.parent)] : [node];
}

export const describePaint = ({ node, decoration }: OpaquePaint): string => node.description + (decoration?.name ?? '');

const coversFrom = (paint: OpaquePaint): Cover[] =>
  paint.outlines().map((outline) => ({ description: describePaint(paint), outline }));

const extremesOf = ({ range: { x, y } }: Scroller): Vector[] => [
  { x: -x.least, y: -y.least },
  { x: -x.most, y: -y.most },
];

/** The part of a cover that stays covered, however it is scrolled. */
function remainderOf(cover: Cover, scrollers: readonly Scroller[]): Cover {
  const moved = scrollers.flatMap(extremesOf).map((by) => cover.outline.map((point) => plus(point, by)));
  return { ...cover, outline: moved.reduce(commonPart, cover.outline) };
}

/** Finds what is painted over the nodes of one scene. Where a method takes an `area`, it asks about that part of the content. */
export class CoverFinder {
  private readonly index: SpatialIndex<OpaquePaint>;
  /** These can also cover what is not under them yet. */
  private readonly fixed: OpaquePaint[];
  private readonly canHide: boolean;

  constructor(private readonly scene: Scene) {
    const paints = scene.opaquePaints();
    this.canHide = paints.length > 0 || !!scene.placement;
    this.index = new SpatialIndex(paints, ({ bounds }) => bounds);
    const spansViewport = ({ bounds }: OpaquePaint): boolean =>
      bounds.top < 1 && bounds.bottom > scene.viewport.height - 1;
    this.fixed = paints.filter((paint) => spansViewport(paint) && paint.scrollers(false).length === 0);
  }

  /** All that is painted in the area, in front or behind. */
  near(area: Edges): OpaquePaint[] {
    return this.index.touching(area).filter(({ bounds }) => overlapOf(bounds, area) > 0);
  }

  /** What lies over some part of the node, as the screen stands. */
  over(node: SceneNode, area?: Edges, counts: (paint: OpaquePaint) => boolean = () => true): Cover[] {
    const paint = this.paintOf(node, area);
    if (!paint) return [];
    const above = this.paintsOver(paint, node).filter(counts);
    // A bare wrapper may lie under a backdrop, while all that it holds is raised above that.
    const content = area || above.length === 0 || node.hints.hasBackground ? [] : this.paintsIn(node);
    const hiding = above.filter((cover) => content.length === 0 || content.some((each) => this.isUnder(each, cover)));
    const covers = [...hiding.flatMap(coversFrom), ...(this.scene.placement?.covers ?? [])];
    return covers.filter(({ outline }) => doOverlap(paint.outline, outline));
  }

  /**
   * As `over`, for a caller that has to know which nodes the covers are. Some may miss it narrowly. A node's children do
   * not cover it, but they can cover a line of its text.
   */
  paintsOn(node: SceneNode, area?: Edges): OpaquePaint[] {
    const paint = this.paintOf(node, area, true);
    return paint ? this.paintsOver(paint, area ? undefined : node) : [];
  }

  /** What hides all of the node, however the screen is scrolled. */
  hiding(node: SceneNode, area?: Edges): Cover[] | undefined {
    if (!this.canHide) return undefined;
    const paint = this.paintOf(node, area, true);
    const used: Cover[] = [];
    if (!paint || !this.isHidden(paint, area ? undefined : node, used)) return undefined;
    return area || this.paintsIn(node).every((each) => this.isHidden(each, node, [])) ? used : undefined;
  }

  /** Those of `over` that no scrolling moves. */
  lastingOver(node: SceneNode): Cover[] {
    const paint = this.paintOf(node);
    if (!paint) return [];
    return [
      ...this.byStage(this.paintsOver(paint, node), node.scrollers)[0]!,
      ...(this.scene.placement?.lastingCovers ?? []),
    ];
  }

  /** With `mayScroll`, a part that is scrolled out of view counts too. */
  private paintOf(node: SceneNode, area?: Edges, mayScroll = false): Paint | undefined {
    const whole = area ? cornersOf(onScreen(this.scene, area)) : node.outline;
    const clips = area ? node.contentClips : node.clips;
    const outline = whole && clipped(whole, mayScroll ? untilScroller(clips) : clips);
    if (!outline || isSliver(outline)) return undefined;
    return { node, part: area ? 'content' : 'box', bounds: area ?? node.box, outline };
  }

  /** The text, pictures and backgrounds in an artifact. */
  private paintsIn(artifact: SceneNode): Paint[] {
    return subtreeOf(artifact).flatMap((node) => {
      const isShown = !node.whyHidden;
      const isContent = isShown && (node.kind === 'picture' || node.kind === 'field');
      const areas = isContent ? [node.box] : textRunsOf(node).flatMap(({ letters }) => letters);
      const box = node !== artifact && isShown && node.hints.hasBackground ? this.paintOf(node) : undefined;
      return [box, ...areas.map((area) => this.paintOf(node, area))].flatMap((paint) => paint ?? []);
    });
  }

  /** Takes off what is covered, then spreads the rest over wherever the next scroller can take it, and so on outwards. */
  private isHidden(paint: Paint, artifact: SceneNode | undefined, used: Cover[]): boolean {
    const above = this.paintsOver(paint, artifact, this.fixed);
    const outerCovers = this.scene.placement?.lastingCovers ?? [];
    if (above.length + outerCovers.length === 0) return false;
    const { scrollers } = paint.node;
    const stages = this.byStage(above, scrollers);
    stages.at(-1)!.push(...outerCovers);

    let pieces: readonly Polygon[] = [paint.outline];
    for (const [stage, covers] of stages.entries()) {
      if (stage > 0)
        pieces = pieces.map((piece) => this.reachOf(piece, scrollers[stage - 1]!)).filter((piece) => !isSliver(piece));
      pieces = uncoveredOf(pieces, covers, used);
      if (pieces.length === 0) return used.length > 0;
    }
    return false;
  }

  /** A cover's stage is the number of the artifact's scrollers, from the inside, that do not move it too. */
  private byStage(paints: readonly OpaquePaint[], scrollers: readonly Scroller[]): Cover[][] {
    const stages: Cover[][] = [[], ...scrollers.map(() => [])];
    for (const paint of paints) {
      const its = paint.scrollers(true);
      const stage = scrollers.filter((ours) => !its.some(({ node }) => node === ours.node)).length;
      const own = its.filter((each) => !scrollers.some(({ node }) => node === each.node));
      stages[stage]!.push(...coversFrom(paint).map((cover) => remainderOf(cover, own)));
    }
    return stages;
  }

  /** Where in the scroller's port some of the piece can be brought. */
  private reachOf(piece: Polygon, scroller: Scroller): Polygon {
    const { toScreen } = this.scene;
    const moves = extremesOf(scroller).map((by) => mapVector(toScreen, by));
    const swept = boundsOf(moves.flatMap((by) => piece.map((point) => plus(point, by))));
    return commonPart(cornersOf(fromRectangle(swept)), cornersOf(mapShape(toScreen, fromRectangle(scroller.port))));
  }

  private isUnder({ node, part }: Paint, cover: OpaquePaint): boolean {
    return isPaintedOver(cover.order(), node.paintOrder(part));
  }

  private paintsOver(paint: Paint, artifact: SceneNode | undefined, more: readonly OpaquePaint[] = []): OpaquePaint[] {
    const near = this.near(paint.bounds);
    // A restyled control is seen by the picture that its label lays over it.
    const owners = artifact ? [artifact, ...artifact.hints.labels] : [];
    return [...new Set([...near, ...more])].filter((cover) => {
      if (owners.some((owner) => liesIn(cover.node, owner)) || isBehind(cover, paint.node)) return false;
      if (!this.isUnder(paint, cover)) return false;
      // An effect on a box that holds both applies after the one has hidden the other.
      return !paintedLineageOf(cover.node).some((each) => !liesIn(paint.node, each) && each.hints.isSeeThrough);
    });
  }
}

export const coversIn = memoised((scene: Scene) => new CoverFinder(scene));
