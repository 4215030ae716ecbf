import type { PaintOrder } from '../../../scene/scene';
import { memoised } from '../../../support/lazily';
import { childNodesOf, isSet, isSvgPart, lineageOf, paintedParentOf, parentOf, styleOf } from '../dom/dom';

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

/** These end a place in the tree. They are below and above any `order`, so that they sort around the children. */
const TREE_RANKS = { '::backdrop': -3e9, own: -2.9e9, '::before': -2.8e9, '::after': 3e9 };

/** Where a box comes within the group that paints it: by phase, `z-index`, and place in the tree. */
function rankOf(phase: Phase, zIndex: number, element: Element, pseudo?: Pseudo): number[] {
  const inTree = lineageOf(element)
    .reverse()
    .flatMap((each) => [
      styleOf(each).order !== '0' && isFlexOrGridItem(each) ? Number(styleOf(each).order) : 0,
      indexOf(each),
    ]);
  return [phase, zIndex, ...inTree, TREE_RANKS[pseudo ?? 'own']];
}

function indexOf(element: Element): number {
  const parent = parentOf(element);
  return parent ? (indexesIn(parent).get(element) ?? 0) : 0;
}

const indexesOf = (parent: Element): Map<Node, number> =>
  new Map(childNodesOf(parent).map((child, index) => [child, index]));
let indexesIn = memoised(indexesOf);

/** To be called whenever the document may have changed. */
export function forgetTreeOrder(): void {
  indexesIn = memoised(indexesOf);
}

function nearest(start: Element, holds: (element: Element) => boolean): Element {
  let element = start;
  while (!holds(element)) element = paintedParentOf(element)!;
  return element;
}

function positionedIn(parent: Element, zIndex: number, element: Element, pseudo?: Pseudo): PaintOrder {
  const phase = zIndex < 0 ? Phase.BelowZero : Phase.Positioned;
  return [...orderOfBox(nearest(parent, isStackingContext)), ...rankOf(phase, zIndex, element, pseudo)];
}

/** The page does not tell the order of the top layer. Popovers, and then the dialog with the focus, are likely to be last. */
function topLayerRank(element: Element): number {
  return Number(element.hasAttribute('popover')) * 2 + Number(element.matches(':focus-within'));
}

/** Of its background. */
export function orderOfBox(element: Element): PaintOrder {
  const parent = paintedParentOf(element);
  if (!parent) return parentOf(element) ? rankOf(Phase.TopLayer, topLayerRank(element), element) : [];
  const phase = phaseOf(element);
  const style = styleOf(element);
  if (phase === Phase.Positioned)
    return positionedIn(parent, hasZIndex(element, style) ? Number(style.zIndex) : 0, element);
  return [...orderOfBox(nearest(parent, isGroup)), ...rankOf(phase, 0, element)];
}

/** Of its text or picture, which is painted over the backgrounds of the blocks beside it. */
export function orderOfContent(element: Element): PaintOrder {
  return [...orderOfBox(nearest(element, isGroup)), ...rankOf(Phase.Inlines, 0, element)];
}

/** For one that is out of the flow. */
export function orderOfPseudo(element: Element, pseudo: Pseudo, style: CSSStyleDeclaration): PaintOrder {
  if (pseudo === '::backdrop') return rankOf(Phase.TopLayer, topLayerRank(element), element, pseudo);
  return positionedIn(element, Number(style.zIndex) || 0, element, pseudo);
}
