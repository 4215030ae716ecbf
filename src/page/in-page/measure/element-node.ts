import { edgesFrom, type Edges } from '../../../geometry/edges';
import { compose } from '../../../geometry/matrix';
import type { Polygon } from '../../../geometry/polygon';
import type { Clip, Hints, PaintOrder, SceneNode, Scroller, TextRun } from '../../../scene/scene';
import {
  childNodesOf,
  describe,
  isElement,
  isInline,
  isSvgPart,
  isText,
  lineageOf,
  paintedParentOf,
  parentOf,
  styleOf,
  selectorsOf,
} from '../dom/dom';
import { idOf } from '../dom/element-ids';
import { simpleRoleOf } from '../find/roles';
import { hasBackground, hasFrame, isOnlyAnImage } from '../paint/backgrounds';
import { hasInkIn } from '../paint/ink';
import { outlineOf } from '../paint/outline';
import { orderOfBox, orderOfContent } from '../paint/paint-order';
import { PageTextRun, paintsText } from '../text/lines';
import { ElementHints } from './element-hints';
import type { DocumentGeometry } from './geometry';
import { sceneScrollers, scrollersAround } from './scrollers';
import { uprightScaleOf } from './transforms';
import { ownOpacity } from './visibility';

const PICTURE = /^(img|svg|canvas|video|i?frame|embed|object)$/;
const NATIVE_CONTROL = /^(input|select|textarea|progress|meter|audio)$/;
const BUTTON = 'button, a[href], [role=button]';

function kindOf(element: Element): SceneNode['kind'] {
  if (PICTURE.test(element.localName)) return 'picture';
  if (NATIVE_CONTROL.test(element.localName)) return 'field';
  // A button that paints no box is only its text and its icon.
  if (!element.matches(BUTTON) || isInline(element)) return undefined;
  if (isOnlyAnImage(element)) return 'picture';
  return hasBackground(element) || hasFrame(element) ? 'button' : undefined;
}

/** An element as a node of the scene. Nothing is read from the page until it is asked for. */
export class ElementNode implements SceneNode {
  private readonly known: { -readonly [Key in 'box' | 'children' | 'contents' | 'hints' | 'role']?: SceneNode[Key] } =
    {};
  private readonly orders: Partial<Record<'box' | 'content', PaintOrder>> = {};

  constructor(
    private readonly element: Element,
    private readonly geometry: DocumentGeometry,
  ) {}

  get id(): string {
    return idOf(this.element);
  }

  get description(): string {
    return describe(this.element);
  }

  get selectors(): string[] {
    return selectorsOf(this.element);
  }

  get type(): string {
    return this.element.localName;
  }

  get role(): string {
    return (this.known.role ??= simpleRoleOf(this.element));
  }

  get parent(): SceneNode | undefined {
    const parent = parentOf(this.element);
    return parent ? this.geometry.nodeOf(parent) : undefined;
  }

  get children(): readonly SceneNode[] {
    return (this.known.children ??= this.childNodes().filter(isElement).map(this.geometry.nodeOf));
  }

  get contents(): readonly (SceneNode | TextRun)[] {
    const { element, geometry } = this;
    return (this.known.contents ??= this.childNodes().flatMap((child): (SceneNode | TextRun)[] => {
      if (isElement(child)) return [geometry.nodeOf(child)];
      const isPainted = isText(child) && child.data.trim() && paintsText(element, geometry);
      return isPainted ? [new PageTextRun(child, element, uprightScaleOf(element, geometry.turnOf(element)) ?? 1)] : [];
    }));
  }

  get kind(): SceneNode['kind'] {
    return kindOf(this.element);
  }

  get box(): Edges {
    return (this.known.box ??= edgesFrom(this.element.getBoundingClientRect()));
  }

  get outline(): Polygon | undefined {
    const box = this.geometry.boxOf(this.element);
    return box && outlineOf(box.rectangle, styleOf(this.element), compose(this.geometry.toScreen, box.matrix));
  }

  get isRemoved(): boolean {
    return styleOf(this.element).display === 'none';
  }

  get whyHidden(): string | undefined {
    return this.geometry.whyHidden(this.element);
  }

  get opacity(): number {
    return lineageOf(this.element).reduce((product, each) => product * ownOpacity(each), 1);
  }

  get clips(): readonly Clip[] {
    return this.geometry.clipsOn(this.element);
  }

  get contentClips(): readonly Clip[] {
    return this.geometry.clipsInside(this.element);
  }

  get scrollers(): readonly Scroller[] {
    const { element, geometry } = this;
    return sceneScrollers(scrollersAround(paintedParentOf(element), styleOf(element), geometry.view, true), geometry);
  }

  get hints(): Hints {
    return (this.known.hints ??= new ElementHints(this.element, this.geometry));
  }

  paintOrder(part: 'box' | 'content'): PaintOrder {
    return (this.orders[part] ??= (part === 'box' ? orderOfBox : orderOfContent)(this.element));
  }

  hasInkIn(area: Edges): boolean | undefined {
    return hasInkIn(this.element, area);
  }

  /** A picture or a native control is one thing to a person, whatever is in it. */
  private childNodes(): Node[] {
    const { localName } = this.element;
    const isOneThing = PICTURE.test(localName) || NATIVE_CONTROL.test(localName);
    return isOneThing && !isSvgPart(this.element) ? [] : childNodesOf(this.element);
  }
}
