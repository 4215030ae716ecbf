import { edgesCutting } from '../../geometry/clip';
import { edgesAround } from '../../geometry/edges';
import { compose, IDENTITY, scaling, type Matrix } from '../../geometry/matrix';
import { cornersOf, edgesOf, fromRectangle, fromSize, hasArea, isWithin, mapShape } from '../../geometry/parallelogram';
import { type Point, type Rectangle, type Size } from '../../geometry/vector';
import { addTo } from '../../support/add-to';
import { lazily } from '../../support/lazily';
import { NameIndex } from '../../support/names';
import { clipped, clipTo, FAINTEST, OFF_SCREEN, type Placement } from '../placement';
import type { Clip, Hints, OpaquePaint, Scene, ScrollRange } from '../scene';
import type { NodeData, SceneData } from './parse';
import { hintsOf, isScrim } from './snapshot-hints';
import { SnapshotNode, type Stage } from './snapshot-node';

/** What a producer reports at all. Of the rest, that a node does not mention it proves nothing. */
export type Told = Record<'textBounds' | 'fields' | 'text' | 'opaque' | 'enabled' | 'checked', boolean>;

/** The scene of a probe, an engine or a device. With a `placement`, it is drawn on part of a larger screen. */
export class SnapshotScene implements Scene, Stage {
  readonly viewport: Size;
  readonly toViewport: Matrix;
  readonly toScreen: Matrix;
  readonly placement?: Placement;
  readonly outerClips: readonly Clip[];
  readonly scrollRange?: ScrollRange;
  readonly scrolledAcross = 0;
  readonly hasSides = true;
  readonly root: SnapshotNode;
  /** From back to front. */
  readonly nodes: SnapshotNode[] = [];
  /** They take no part in the tree, and nothing in it covers them. */
  readonly shapes: ReadonlySet<SnapshotNode>;
  readonly tells: Told;

  private readonly byName = lazily(() => this.indexBy(({ names }) => names));
  private readonly byOtherName = lazily(() => this.indexBy(({ otherNames = [] }) => otherNames));
  private readonly scrims = lazily(() =>
    this.nodes.filter((node) => isScrim(node, this.viewport)).map(({ order }) => order),
  );

  /** `noun` is what messages call one of its flat shapes. */
  constructor(data: SceneData, placement?: Placement, noun = 'the shape') {
    const { viewport, scrollArea, nodes = [], shapes } = data;
    this.viewport = placement?.size ?? viewport;
    this.toViewport = scaling(this.viewport.width / viewport.width, this.viewport.height / viewport.height);
    this.toScreen = placement?.matrix ?? IDENTITY;
    // Scrolling takes a node out from under what lies on the canvas.
    this.placement = placement && scrollArea ? { ...placement, lastingCovers: [] } : placement;
    this.outerClips = this.clipsAround(scrollArea);
    this.scrollRange = scrollArea && this.rangeWithin(scrollArea);

    this.root = new SnapshotNode(
      { names: [], description: 'the screen', shape: fromSize(viewport), children: nodes },
      this,
    );
    this.enter(this.root);
    this.shapes = new Set(
      shapes.map((shape) => new SnapshotNode({ ...shape, description: `${noun} "${shape.names[0]}"` }, this)),
    );
    for (const shape of this.shapes) shape.order = shape.lastOrder = Infinity;

    const isTold = (field: keyof NodeData): boolean => this.nodes.some((node) => node.data[field] !== undefined);
    this.tells = {
      textBounds: !!data.nodes,
      fields: false,
      text: isTold('text'),
      opaque: isTold('opaque'),
      enabled: isTold('enabled'),
      checked: isTold('checked'),
    };
  }

  named(name: string): SnapshotNode[] {
    const found = this.byName().get(name);
    return [...new Set((found.length > 0 ? found : this.byOtherName().get(name)).flat())];
  }

  /** Of all that is painted, wherever it may be. */
  names(): string[] {
    return [...this.shapes, ...this.nodes].flatMap((node) =>
      node.isRemoved || node.opacity <= FAINTEST ? [] : (node.name ?? []),
    );
  }

  opaquePaints(): OpaquePaint[] {
    return this.nodes
      .filter(({ data, isRemoved, hiddenBecause }) => data.opaque && !isRemoved && !hiddenBecause)
      .map((node) => ({
        node,
        bounds: node.box,
        outlines: lazily(() => [clipped(cornersOf(node.areaOf(node.data.opaque || true)), node.clips)]),
        order: () => node.paintOrder('box'),
        scrollers: () => [],
      }));
  }

  hintsFor(node: SnapshotNode): Hints {
    return hintsOf(node, this.viewport, this.scrims);
  }

  /** The node that would take a tap at a point of the screen, in place of the target. */
  obstacleOver(target: SnapshotNode, point: Point): SnapshotNode | undefined {
    return this.nodes.findLast(
      (node) =>
        node.order > target.lastOrder &&
        node.data.takesInput &&
        !node.isRemoved &&
        hasArea(node.areaOf(node.data.takesInput)) &&
        isWithin(point, [...edgesOf(node.areaOf(node.data.takesInput)), ...node.clips.flatMap(({ edges }) => edges)]),
    );
  }

  /** Thousands of nodes may share a few names, so each name is taken apart only once. */
  private indexBy(namesOf: (data: NodeData) => readonly string[]): NameIndex<SnapshotNode[]> {
    const byName = new Map<string, SnapshotNode[]>();
    for (const node of [...this.shapes, ...subtreeWithRemoved(this.root)])
      for (const name of namesOf(node.data)) addTo(byName, name, node);
    return new NameIndex(byName);
  }

  private enter(node: SnapshotNode): void {
    node.order = this.nodes.push(node) - 1;
    const inOrder = node.children.toSorted((a, b) => (a.data.drawingOrder ?? 0) - (b.data.drawingOrder ?? 0));
    for (const child of inOrder) this.enter(child);
    node.lastOrder = this.nodes.length - 1;
  }

  /** One rule wherever a probe runs: what lies outside its viewport is not seen, unless its `scrollArea` holds it. */
  private clipsAround(scrollArea: Rectangle | undefined): Clip[] {
    const inView = mapShape(this.toScreen, fromSize(this.viewport));
    const around = this.placement?.clips ?? [];
    const reason = `${OFF_SCREEN} (a probe whose screen scrolls says so with "scrollArea")`;
    if (!scrollArea) return [...around, { edges: edgesOf(inView), reason }];
    // Scrolling brings a shape into the viewport, so only an edge that cuts the viewport can hide it.
    const cutting = around.map((clip) => ({ ...clip, edges: edgesCutting(inView, clip.edges) }));
    return [...cutting, clipTo(scrollArea, compose(this.toScreen, this.toViewport), reason)];
  }

  private rangeWithin(scrollArea: Rectangle): ScrollRange {
    const { left, top, right, bottom } = edgesAround(mapShape(this.toViewport, fromRectangle(scrollArea)));
    return {
      x: { least: Math.min(0, left), most: Math.max(0, right - this.viewport.width) },
      y: { least: Math.min(0, top), most: Math.max(0, bottom - this.viewport.height) },
    };
  }
}

function subtreeWithRemoved(node: SnapshotNode): SnapshotNode[] {
  return [node, ...node.children.flatMap(subtreeWithRemoved)];
}
