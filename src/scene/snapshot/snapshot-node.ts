import {
  ACROSS,
  areaOf,
  DOWN,
  edgesAround,
  heightOf,
  SIDES,
  widthOf,
  worstOverhang,
  type Edges,
  type Side,
} from '../../geometry/edges';
import { compose, IDENTITY, type Matrix } from '../../geometry/matrix';
import { cornersOf, edgesOf, hasArea, mapShape, type Parallelogram } from '../../geometry/parallelogram';
import type { Polygon } from '../../geometry/polygon';
import type { Size } from '../../geometry/vector';
import { clipTo, FAINTEST } from '../placement';
import type { Clip, Hints, PaintOrder, SceneNode, TextRun } from '../scene';
import { lineageOf } from '../tree';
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
    this.children = data.children.map((child, position) => new SnapshotNode(child, stage, this, position));
  }

  get id(): string {
    return this.data.id ?? (this.parent ? `${this.parent.id}.${this.index}` : NODE_ID);
  }

  get role(): string {
    return this.data.role ?? '';
  }

  get type(): string {
    return this.data.names[0]?.replace(/[\W_]*\d+$/, '') ?? this.noun;
  }

  get description(): string {
    const { description, names } = this.data;
    if (description) return description;
    if (names[0]) return `${this.noun}#${names[0]}`;
    return this.parent?.parent ? `${this.parent.description} > ${this.noun}` : this.noun;
  }

  get kind(): SceneNode['kind'] {
    const { takesInput, text, opaque } = this.data;
    // A root with no children is an empty screen, and no picture.
    if (this.id === NODE_ID && !this.data.names[0]) return undefined;
    if (FIELD_ROLES.test(this.role)) return 'field';
    if (CONTROL_ROLES.test(this.role)) return 'button';
    const { width, height } = this.stage.viewport;
    const isSmall = areaOf(this.box) < LARGEST_BUTTON * width * height;
    if (takesInput && isSmall && !this.children.some(({ data }) => data.takesInput)) return 'button';
    return this.role === 'img' || (this.children.length === 0 && !text && (!takesInput || opaque))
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
    return mapShape(compose(this.stage.toScreen, this.stage.toViewport), this.data.shape);
  }

  get box(): Edges {
    return (this.known.box ??= edgesAround(mapShape(this.stage.toViewport, this.data.shape)));
  }

  get outline(): Polygon {
    return cornersOf(this.shape);
  }

  get whyHidden(): string | undefined {
    if (!this.isRemoved && this.opacity > FAINTEST) return undefined;
    const lineage = lineageOf(this) as SnapshotNode[];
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
    const { shape } = this;
    const reason = `is wholly clipped by ${this.description}`;
    const clip = hasArea(shape)
      ? { edges: edgesOf(shape), reason }
      : clipTo({ ...shape.origin, width: 0, height: 0 }, IDENTITY, reason);
    const cuts = [ACROSS, DOWN].flatMap((sides) => (this.holdsListAlong(sides) ? [] : sides));
    return { ...clip, by: { node: this, region: this.box, cuts, scrolls: cuts.length < SIDES.length, isShape: false } };
  }

  /** A snapshot does not say what scrolls. Rows of one size that run on past the edge show it. */
  private holdsListAlong(sides: readonly Side[]): boolean {
    const rows = this.children.length === 1 ? this.children[0]!.children : this.children;
    const isOutside = ({ box }: SceneNode): boolean => worstOverhang(box, this.box, sides).amount > 0;
    const start = sides[0]!;
    const breadth = start === 'top' ? heightOf : widthOf;
    const areTwins = (a: SceneNode, b: SceneNode): boolean =>
      Math.abs(breadth(a.box) - breadth(b.box)) < 1 && Math.abs(a.box[start] - b.box[start]) >= breadth(a.box) - 1;
    const outside = rows.find(isOutside);
    return !!outside && rows.some((row) => areTwins(row, outside));
  }
}
