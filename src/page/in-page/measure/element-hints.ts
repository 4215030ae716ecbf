// Turns an element's CSS and ARIA into the hints that the audit goes by.
import { ACROSS, DOWN, edgesFrom, type Edges, type Side } from '../../../geometry/edges';
import { OPAQUE } from '../../../scene/placement';
import type { Entry, Font, Hints, Inscription, Misfit, Opener, SceneNode, Truncation } from '../../../scene/scene';
import { lazily } from '../../../support/lazily';
import { spokenWordsOf } from '../../../support/names';
import { computedValueOf } from '../dom/computed-value';
import {
  alphaOf,
  isInline,
  isInTopLayer,
  isPageRoot,
  isSet,
  isTakenFromFlow,
  paintedParentOf,
  referredToBy,
  styleOf,
  viewportOf,
} from '../dom/dom';
import { cellOf } from '../dom/grid-cell';
import { hasBackground, showsItsEdges } from '../paint/backgrounds';
import { isSeeThrough } from '../paint/opacity';
import { entryOf, overflowOf } from '../text/fields';
import { inscriptionsIn } from '../text/inscriptions';
import { isVertical } from '../text/lines';
import { insetBy } from './boxes';
import type { DocumentGeometry } from './geometry';
import { uprightScaleOf } from './transforms';

const POSITIONS: Record<string, Hints['position']> = {
  relative: 'offset',
  sticky: 'sticky',
  absolute: 'placed',
  fixed: 'fixed',
};
const OPENER = '[aria-expanded], label[for], summary';

function layoutOf(element: Element): Hints['layout'] {
  const { display, flexDirection, flexWrap } = styleOf(element);
  if (isInline(element)) return 'inline';
  if (display.includes('grid')) return 'grid';
  if (display.startsWith('table-row')) return 'table row';
  if (!display.includes('flex')) return 'block';
  return flexDirection.startsWith('row') && flexWrap === 'nowrap' ? 'row' : 'flex';
}

function truncationOf(element: Element): Truncation | undefined {
  const style = styleOf(element);
  const mostLines = isSet(style.webkitLineClamp) ? Number(style.webkitLineClamp) : undefined;
  // A flex box or a grid draws no ellipsis.
  if (style.textOverflow === 'clip' || /flex|grid/.test(style.display)) return mostLines ? { mostLines } : undefined;
  const side = (isVertical(element) ? DOWN : ACROSS)[style.direction === 'rtl' ? 0 : 1]!;
  const room = edgesFrom(insetBy(element.getBoundingClientRect(), style, 'border', 'padding'));
  return { mostLines, ellipsis: { side, room } };
}

export class ElementHints implements Hints {
  readonly level = 0;
  private readonly style: CSSStyleDeclaration;

  private readonly findBacking = lazily((): SceneNode | undefined => {
    const { element, geometry, layout } = this;
    if (isPageRoot(element)) return undefined;
    if (layout !== 'inline' && layout !== 'table row' && showsItsEdges(element)) return geometry.nodeOf(element);
    const parent = paintedParentOf(element);
    return parent && !isTakenFromFlow(this.style) ? geometry.nodeOf(parent).hints.backing : undefined;
  });

  constructor(
    private readonly element: Element,
    private readonly geometry: DocumentGeometry,
  ) {
    this.style = styleOf(element);
  }

  get position(): Hints['position'] {
    return isInTopLayer(this.element) ? 'top' : (POSITIONS[this.style.position] ?? 'flow');
  }

  get isFixed(): boolean {
    return this.style.position === 'fixed';
  }

  get layout(): Hints['layout'] {
    return layoutOf(this.element);
  }

  get isRoot(): boolean {
    return isPageRoot(this.element);
  }

  get names(): string[] {
    const names = [...this.element.classList, this.element.getAttribute('id') ?? ''];
    return names.map((name) => spokenWordsOf(name.replace(/[^\p{L}]+/gu, ' ')));
  }

  get text(): string {
    return this.element.textContent ?? '';
  }

  get hasBackground(): boolean {
    return hasBackground(this.element);
  }

  get pattern(): Hints['pattern'] {
    if (!isSet(this.style.backgroundImage)) return undefined;
    return this.style.backgroundAttachment.includes('fixed') ? 'fixed' : 'own';
  }

  get hasShadow(): boolean {
    return isSet(this.style.boxShadow);
  }

  get isSeeThrough(): boolean {
    return this.style.display !== 'contents' && isSeeThrough(this.style);
  }

  get isScrim(): boolean {
    const alpha = alphaOf(this.style.backgroundColor) * Number(this.style.opacity);
    const [box, viewport] = [this.element.getBoundingClientRect(), viewportOf(this.geometry.view)];
    return alpha > 0 && alpha < OPAQUE && box.width >= viewport.width - 1 && box.height >= viewport.height - 1;
  }

  get maySink(): boolean {
    return this.style.zIndex.startsWith('-');
  }

  get backing(): SceneNode | undefined {
    return this.findBacking();
  }

  get isTurned(): boolean {
    return !uprightScaleOf(this.element, this.geometry.turnOf(this.element));
  }

  get isTransformed(): boolean {
    const { transform, translate, scale } = this.style;
    // An animation that has ended often leaves one that does nothing.
    const isMoved = isSet(translate) && translate !== '0px';
    const isScaled = isSet(scale) && scale !== '1';
    return isMoved || isScaled || (isSet(transform) && !new DOMMatrix(transform).isIdentity);
  }

  get mayBeTransformed(): boolean {
    return isSet(this.style.transform);
  }

  get transition(): Hints['transition'] {
    if (/height|transform/.test(this.style.transitionProperty)) return 'size or place';
    return parseFloat(this.style.transitionDuration) > 0 ? 'other' : undefined;
  }

  get isRestless(): boolean {
    return this.geometry.restless().has(this.element);
  }

  nudge(side: Side): number {
    const properties = this.style.position === 'relative' ? [`margin-${side}`, side] : [`margin-${side}`];
    return properties.reduce((sum, name) => sum + Math.max(0, -parseFloat(this.style.getPropertyValue(name)) || 0), 0);
  }

  padding(side: Side): number {
    return parseFloat(this.style.getPropertyValue(`padding-${side}`)) || 0;
  }

  /** A computed offset is negative for any box that sticks out, so this asks for the one that was set. */
  isPinnedOutside(side: Side): boolean {
    return !!computedValueOf(this.element, side)?.startsWith('-');
  }

  get floats(): boolean {
    return this.style.cssFloat !== 'none';
  }

  get isWrappedAround(): boolean {
    return isSet(this.style.shapeOutside);
  }

  get cell(): Edges | undefined {
    return cellOf(this.element);
  }

  get hasMaxHeight(): boolean {
    return this.style.maxHeight !== 'none';
  }

  get isDeferred(): boolean {
    return this.style.contentVisibility === 'auto' && this.style.overflow === 'visible';
  }

  get font(): Font {
    const { fontSize, lineHeight, textIndent, webkitTextFillColor } = this.style;
    return {
      size: parseFloat(fontSize),
      lineHeight: parseFloat(lineHeight),
      indent: parseFloat(textIndent),
      // Text with no fill at all is painted in some other way.
      opacity: alphaOf(webkitTextFillColor) || 1,
      colour: alphaOf(webkitTextFillColor) > 0 ? webkitTextFillColor : undefined,
      isVertical: isVertical(this.element),
    };
  }

  get truncation(): Truncation | undefined {
    return truncationOf(this.element);
  }

  get fadesOut(): boolean {
    const isGradient = (part: string): boolean =>
      getComputedStyle(this.element, part).backgroundImage.includes('gradient');
    return isSet(this.style.maskImage) || ['::before', '::after'].some(isGradient);
  }

  get overflow(): Misfit[] | undefined {
    return overflowOf(this.element, this.geometry.nodeOf(this.element), this.geometry);
  }

  get entry(): Entry | undefined {
    return entryOf(this.element);
  }

  get inscriptions(): Inscription[] {
    return inscriptionsIn(this.element, this.geometry);
  }

  get labels(): SceneNode[] {
    return [...((this.element as Partial<HTMLInputElement>).labels ?? [])].map(this.geometry.nodeOf);
  }

  get isLabel(): boolean {
    return this.element.matches('label, legend');
  }

  get opener(): Opener | undefined {
    const { element } = this;
    if (!element.matches(OPENER)) return undefined;
    const expanded = element.getAttribute('aria-expanded');
    return {
      isExpanded: expanded === null ? undefined : expanded === 'true',
      controls: referredToBy(element, 'aria-controls').map(this.geometry.nodeOf),
      opensPopup: element.matches('[aria-haspopup]:not([aria-haspopup=false])'),
    };
  }

  get isInert(): boolean {
    return this.element.matches('[aria-hidden=true], [inert]');
  }

  get purpose(): string {
    return ['aria-label', 'aria-roledescription']
      .flatMap((name) => this.element.getAttribute(name) ?? [])
      .join(' ')
      .toLowerCase();
  }
}
