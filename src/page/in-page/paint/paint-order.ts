import { isSet, isSvgPart, lineageOf, paintedParentOf, parentOf, styleOf } from '../dom/dom';

// The order in which CSS paints boxes: CSS 2.2, appendix E, with the stacking contexts that later modules add.

enum Phase {
  BelowZero,
  Blocks,
  Floats,
  Inlines,
  Positioned,
  TopLayer,
}

export type Pseudo = '::before' | '::after' | '::backdrop';

/** Where a box comes within the group that paints it. */
interface Place {
  readonly phase: Phase;
  readonly zIndex: number;
  readonly element: Element;
  readonly pseudo?: Pseudo;
}

/** From the root's group inwards. A group's own background has the shorter key, and comes first. */
export type PaintKey = readonly Place[];

export const REPLACED = /^(img|svg|canvas|video|i?frame|embed|object|input|textarea|select)$/;
const EFFECTS = [
  'transform',
  'translate',
  'rotate',
  'scale',
  'perspective',
  'filter',
  'backdrop-filter',
  'clip-path',
  'mask-image',
];

function isFlexOrGridItem(element: Element): boolean {
  const container = lineageOf(parentOf(element)).find((each) => styleOf(each).display !== 'contents');
  return !!container && /flex|grid/.test(styleOf(container).display);
}

const hasZIndex = (element: Element, { zIndex, position }: CSSStyleDeclaration): boolean =>
  zIndex !== 'auto' && (position !== 'static' || isFlexOrGridItem(element));

function isStackingContext(element: Element): boolean {
  const style = styleOf(element);
  if (style.display === 'contents' || isSvgPart(element)) return false;
  return (
    !paintedParentOf(element) ||
    hasZIndex(element, style) ||
    /fixed|sticky/.test(style.position) ||
    style.opacity !== '1' ||
    style.isolation === 'isolate' ||
    style.mixBlendMode !== 'normal' ||
    style.transformStyle === 'preserve-3d' ||
    style.contentVisibility === 'auto' ||
    EFFECTS.some((name) => isSet(style.getPropertyValue(name))) ||
    /layout|paint|strict|content/.test(style.contain) ||
    /transform|translate|rotate|scale|perspective|opacity|filter|clip-path|mask/.test(style.willChange) ||
    (style.animationName !== 'none' && element.getAnimations().some(animatesAnEffect))
  );
}

const animatesAnEffect = ({ effect }: Animation): boolean =>
  (effect as KeyframeEffect).getKeyframes().some((frame) => ['opacity', ...EFFECTS].some((name) => name in frame));

function phaseOf(element: Element): Phase {
  const style = styleOf(element);
  if (style.display === 'contents') return Phase.Blocks;
  if (isSvgPart(element)) return Phase.Inlines;
  if (isStackingContext(element) || style.position !== 'static') return Phase.Positioned;
  if (isFlexOrGridItem(element)) return Phase.Inlines;
  if (style.cssFloat !== 'none') return Phase.Floats;
  return style.display.startsWith('inline') ? Phase.Inlines : Phase.Blocks;
}

/** It is painted in one go, but for what is positioned in it. */
const isGroup = (element: Element): boolean => {
  const phase = phaseOf(element);
  return phase !== Phase.Blocks && (phase !== Phase.Inlines || styleOf(element).display !== 'inline');
};

function nearest(start: Element, holds: (element: Element) => boolean): Element {
  let element = start;
  while (!holds(element)) element = paintedParentOf(element)!;
  return element;
}

function positionedIn(parent: Element, zIndex: number, element: Element, pseudo?: Pseudo): PaintKey {
  const phase = zIndex < 0 ? Phase.BelowZero : Phase.Positioned;
  return [...keyOfBox(nearest(parent, isStackingContext)), { phase, zIndex, element, pseudo }];
}

/** The page does not tell the order of the top layer. Popovers, and then the dialog with the focus, are likely to be last. */
function topLayerRank(element: Element): number {
  return Number(element.hasAttribute('popover')) * 2 + Number(element.matches(':focus-within'));
}

/** Of its background. */
export function keyOfBox(element: Element): PaintKey {
  const parent = paintedParentOf(element);
  if (!parent) return parentOf(element) ? [{ phase: Phase.TopLayer, zIndex: topLayerRank(element), element }] : [];
  const phase = phaseOf(element);
  const style = styleOf(element);
  if (phase === Phase.Positioned)
    return positionedIn(parent, hasZIndex(element, style) ? Number(style.zIndex) : 0, element);
  return [...keyOfBox(nearest(parent, isGroup)), { phase, zIndex: 0, element }];
}

/** Of its text or picture, which is painted over the backgrounds of the blocks beside it. */
export function keyOfContent(element: Element): PaintKey {
  return [...keyOfBox(nearest(element, isGroup)), { phase: Phase.Inlines, zIndex: 0, element }];
}

/** For one that is out of the flow. */
export function keyOfPseudo(element: Element, pseudo: Pseudo, style: CSSStyleDeclaration): PaintKey {
  if (pseudo === '::backdrop') return [{ phase: Phase.TopLayer, zIndex: topLayerRank(element), element, pseudo }];
  return positionedIn(element, Number(style.zIndex) || 0, element, pseudo);
}

const PSEUDO_RANKS = { '::backdrop': -1, '::before': 1, '::after': 2 };

function inTreeOrder(a: Place, b: Place): number {
  if (a.element === b.element) return (a.pseudo ? PSEUDO_RANKS[a.pseudo] : 0) - (b.pseudo ? PSEUDO_RANKS[b.pseudo] : 0);
  const [ours, theirs] = [lineageOf(a.element).reverse(), lineageOf(b.element).reverse()];
  const fork = ours.findIndex((each, depth) => each !== theirs[depth]);
  if (fork < 0) return a.pseudo === '::after' ? 1 : -1;
  if (fork === theirs.length) return b.pseudo === '::after' ? -1 : 1;
  const [one, other] = [ours[fork]!, theirs[fork]!];
  const byOrder = isFlexOrGridItem(one) ? Number(styleOf(one).order) - Number(styleOf(other).order) : 0;
  return byOrder || (one.compareDocumentPosition(other) & one.DOCUMENT_POSITION_FOLLOWING ? -1 : 1);
}

export function isPaintedOver(ours: PaintKey, theirs: PaintKey): boolean {
  for (const [depth, a] of ours.entries()) {
    const b = theirs[depth];
    const order = b ? a.phase - b.phase || a.zIndex - b.zIndex || inTreeOrder(a, b) : 1;
    if (order !== 0) return order > 0;
  }
  return false;
}
