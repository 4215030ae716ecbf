import {
  ACROSS,
  areaOf,
  DOWN,
  edgesAround,
  edgesFrom,
  heightOf,
  SIDES,
  widthOf,
  worstOverhang,
  type Edges,
  type Side,
} from '../../geometry/edges';
import { compose, IDENTITY, mapPoint, type Matrix } from '../../geometry/matrix';
import { cornersOf, mapShape, type Parallelogram } from '../../geometry/parallelogram';
import { isSliver, sidesOf, type Polygon } from '../../geometry/polygon';
import { boundsOf, type Size } from '../../geometry/vector';
import { clipTo, FAINTEST } from '../placement';
import type { Clip, Hints, PaintOrder, SceneNode, TextRun } from '../scene';
import { lineageOf, subtreeOf } from '../tree';
import type { NodeData } from './parse';

/** Starts the id of a probe's node, which no element has. */
export const NODE_ID = 'node:';

const CONTROL_ROLES = /^(button|link|checkbox|radio|switch|tab|menuitem|option|slider)$/;
const FIELD_ROLES = /^(textbox|searchbox|combobox|spinbutton)$/;
/** Of the viewport. What takes input and is larger is a panel or a playing field. */
const LARGEST_BUTTON = 0.25;

/** What a node needs of the scene that it is in. */
export interface Stage {
  readonly viewport: Size;
  /** From the snapshot's units to the scene's viewport, and from that to the screen. */
  readonly toViewport: Matrix;
  readonly toScreen: Matrix;
  readonly outerClips: readonly Clip[];
  hintsFor(node: SnapshotNode): Hints;
}

/** A node that a probe, an engine or a device has reported. */
export class SnapshotNode implements SceneNode {
  readonly children: readonly SnapshotNode[];
  readonly opacity: number;
  readonly isRemoved: boolean;
  readonly hiddenBecause?: string;
  readonly scrollers = [];
  /** Its place in the order of painting, and that of the last node in it. */
  order = 0;
  lastOrder = 0;
  private readonly known: { -readonly [Key in 'box' | 'contents' | 'contentClips' | 'hints']?: SceneNode[Key] } = {};

  constructor(
    readonly data: NodeData,
    private readonly stage: Stage,
    readonly parent?: SnapshotNode,
    private readonly index = 0,
  ) {
    this.opacity = (parent?.opacity ?? 1) * (data.opacity ?? 1);
    this.isRemoved = data.visible === false || !!parent?.isRemoved;
    this.hiddenBecause = data.hiddenBecause ?? parent?.hiddenBecause;
    this.children = data.children.map((child, position) => new SnapshotNode(child, stage, this, position));
  }

  get id(): string {
    return this.data.id ?? (this.parent ? `${this.parent.id}.${this.index}` : NODE_ID);
  }

  /** The best of its names. */
  get name(): string | undefined {
    return this.data.names[0] ?? this.data.otherNames?.[0];
  }

  /** Itself and its ancestors, from the inside out. */
  get lineage(): SnapshotNode[] {
    return lineageOf(this) as SnapshotNode[];
  }

  /** Itself and all in it that takes room. */
  get subtree(): SnapshotNode[] {
    return subtreeOf(this) as SnapshotNode[];
  }

  get role(): string {
    return this.data.role ?? '';
  }

  get type(): string {
    return this.name?.replace(/[\W_]*\d+$/, '') ?? this.noun;
  }

  get description(): string {
    const { description } = this.data;
    if (description) return description;
    if (this.name) return `${this.noun}#${this.name}`;
    return this.parent?.parent ? `${this.parent.description} > ${this.noun}` : this.noun;
  }

  get kind(): SceneNode['kind'] {
    const { takesInput, text, opaque, group } = this.data;
    // A root with no children is an empty screen, and no picture.
    if (this.id === NODE_ID && !this.data.names[0]) return undefined;
    if (FIELD_ROLES.test(this.role)) return 'field';
    if (CONTROL_ROLES.test(this.role)) return 'button';
    const { width, height } = this.stage.viewport;
    const isSmall = areaOf(this.box) < LARGEST_BUTTON * width * height;
    if (takesInput && isSmall && !this.children.some(({ data }) => data.takesInput)) return 'button';
    return this.role === 'img' || (this.children.length === 0 && !text && !group && (!takesInput || opaque))
      ? 'picture'
      : undefined;
  }

  get contents(): readonly (SceneNode | TextRun)[] {
    const { text } = this.data;
    const isPainted = text?.trim() && !this.whyHidden;
    return (this.known.contents ??= isPainted
      ? [{ text: text!, lines: [this.box], letters: [this.box] }, ...this.children]
      : this.children);
  }

  /** On the screen. */
  get shape(): Parallelogram {
    return this.areaOf(true);
  }

  /** On the screen: its shape, or the part that a field such as `opaque` gives in place of `true`. */
  areaOf(part: true | Parallelogram): Parallelogram {
    return mapShape(compose(this.stage.toScreen, this.stage.toViewport), part === true ? this.data.shape : part);
  }

  get box(): Edges {
    return (this.known.box ??= edgesAround(mapShape(this.stage.toViewport, this.data.shape)));
  }

  get outline(): Polygon {
    return cornersOf(this.shape);
  }

  get whyHidden(): string | undefined {
    if (!this.isRemoved && this.opacity > FAINTEST) return this.hiddenBecause;
    const { lineage } = this;
    const on = (culprit: SnapshotNode): string => (culprit === this ? '' : ` on ${culprit.description}`);
    const invisible = lineage.find(({ data }) => data.visible === false);
    if (invisible) return `is not displayed (visible: false${on(invisible)})`;
    const faintest = lineage.reduce((a, b) => ((b.data.opacity ?? 1) < (a.data.opacity ?? 1) ? b : a));
    return `is transparent (opacity ${faintest.data.opacity}${on(faintest)})`;
  }

  get clips(): readonly Clip[] {
    return this.parent?.contentClips ?? this.stage.outerClips;
  }

  get contentClips(): readonly Clip[] {
    return (this.known.contentClips ??= this.data.clips ? [this.ownClip(), ...this.clips] : this.clips);
  }

  get hints(): Hints {
    return (this.known.hints ??= this.stage.hintsFor(this));
  }

  paintOrder(part: 'box' | 'content'): PaintOrder {
    return [this.order, Number(part === 'content')];
  }

  hasInkIn(): undefined {
    return undefined;
  }

  private get noun(): string {
    return this.data.role ?? (this.data.text ? 'text' : 'node');
  }

  private ownClip(): Clip {
    const { toViewport, toScreen } = this.stage;
    const given = this.data.clips as true | Polygon;
    const corners = (given === true ? cornersOf(this.data.shape) : given).map((corner) => mapPoint(toViewport, corner));
    const outline = corners.map((corner) => mapPoint(toScreen, corner));
    const reason = `is wholly clipped by ${this.description}`;
    const clip = isSliver(outline)
      ? clipTo({ x: 0, y: 0, width: 0, height: 0 }, IDENTITY, reason)
      : { edges: sidesOf(outline), reason };
    const region = edgesFrom(boundsOf(corners));
    const cuts = [ACROSS, DOWN].flatMap((sides) => (this.holdsListAlong(sides, region) ? [] : sides));
    return {
      ...clip,
      by: { node: this, region, cuts, scrolls: cuts.length < SIDES.length, isShape: corners.length > 4 },
    };
  }

  /** A snapshot does not say what scrolls. Rows of one size that run on past the edge show it. */
  private holdsListAlong(sides: readonly Side[], region: Edges): boolean {
    const rows = this.children.length === 1 ? this.children[0]!.children : this.children;
    const isOutside = ({ box }: SceneNode): boolean => worstOverhang(box, region, sides).amount > 0;
    const start = sides[0]!;
    const breadth = start === 'top' ? heightOf : widthOf;
    const areTwins = (a: SceneNode, b: SceneNode): boolean =>
      Math.abs(breadth(a.box) - breadth(b.box)) < 1 && Math.abs(a.box[start] - b.box[start]) >= breadth(a.box) - 1;
    const outside = rows.find(isOutside);
    return !!outside && rows.some((row) => areTwins(row, outside));
  }
}
