import { edgesAround, thicknessOf } from '../../../geometry/edges';
import { compose, IDENTITY } from '../../../geometry/matrix';
import { fromRectangle, mapShape } from '../../../geometry/parallelogram';
import type { Polygon } from '../../../geometry/polygon';
import type { Rectangle } from '../../../geometry/vector';
import { clipped } from '../../../scene/placement';
import type { OpaquePaint } from '../../../scene/scene';
import { lazily } from '../../../support/lazily';
import { isInTopLayer, isSvgPart, isTakenFromFlow, paintedParentOf, styleOf, viewportOf, windowOf } from '../dom/dom';
import type { Finder } from '../find/finder';
import { insetBy } from '../measure/boxes';
import type { DocumentGeometry } from '../measure/geometry';
import { sceneScrollers, scrollersAround } from '../measure/scrollers';
import { hasBackground } from './backgrounds';
import { hasOpaqueBackground, hasOpaqueContent, isSeeThrough, MAY_HAVE_OPAQUE_CONTENT } from './opacity';
import { outlineOf } from './outline';
import { orderOfPseudo, type Pseudo } from './paint-order';
import { boxOfPseudo, elementsWithPaintedPseudo } from './pseudo-elements';

function paintedPartOf(rectangle: Rectangle, style: CSSStyleDeclaration, isContent: boolean): Rectangle {
  if (isContent || style.backgroundClip === 'content-box') return insetBy(rectangle, style, 'border', 'padding');
  return style.backgroundClip === 'padding-box' ? insetBy(rectangle, style, 'border') : rectangle;
}

function paintOf(element: Element, geometry: DocumentGeometry, isContent: boolean): OpaquePaint {
  const style = styleOf(element);
  function outlines(): Polygon[] {
    const box = geometry.whyHidden(element) ? undefined : geometry.boxOf(element);
    if (!box || (isContent && !hasOpaqueContent(element))) return [];
    return (box.fragments.length > 1 ? box.fragments : [box.rectangle]).map((rectangle) => {
      const outline = outlineOf(
        paintedPartOf(rectangle, style, isContent),
        style,
        compose(geometry.toScreen, box.matrix),
      );
      return clipped(outline, geometry.clipsOn(element));
    });
  }
  return {
    node: geometry.nodeOf(element),
    bounds: element.getBoundingClientRect(),
    outlines: lazily(outlines),
    order: () => geometry.nodeOf(element).paintOrder(isContent ? 'content' : 'box'),
    scrollers: (whileStuck) =>
      sceneScrollers(scrollersAround(paintedParentOf(element), style, geometry.view, whileStuck), geometry),
  };
}

function pseudoPaintOf(element: Element, pseudo: Pseudo, geometry: DocumentGeometry): OpaquePaint[] {
  const view = windowOf(element);
  const style = view.getComputedStyle(element, pseudo);
  const isBackdrop = pseudo === '::backdrop';
  const exists = isBackdrop || !/^(none|normal)$/.test(style.content);
  if (!exists || !isTakenFromFlow(style) || !hasOpaqueBackground(style)) return [];
  if (style.display === 'none' || style.visibility !== 'visible' || isSeeThrough(style) || geometry.whyHidden(element))
    return [];
  const box = isBackdrop
    ? { rectangle: { x: 0, y: 0, ...viewportOf(view) }, matrix: IDENTITY }
    : boxOfPseudo(element, style, geometry.boxOf);
  if (!box) return [];
  const outline = outlineOf(paintedPartOf(box.rectangle, style, false), style, compose(geometry.toScreen, box.matrix));
  const parent = isBackdrop ? paintedParentOf(element) : element;
  return [
    {
      node: geometry.nodeOf(element),
      decoration: { name: pseudo, hasWords: !isBackdrop && /\w/.test(style.content) },
      bounds: edgesAround(mapShape(box.matrix, fromRectangle(box.rectangle))),
      outlines: lazily(() => [isBackdrop ? outline : clipped(outline, geometry.clipsInside(element, style))]),
      order: lazily(() => orderOfPseudo(element, pseudo, style)),
      scrollers: (whileStuck) => sceneScrollers(scrollersAround(parent, style, view, whileStuck), geometry),
    },
  ];
}

/** The page's background is painted under everything, whichever of these has it. */
function isPageBackground(element: Element): boolean {
  const { documentElement, body } = element.ownerDocument;
  return element === documentElement || (element === body && !hasBackground(documentElement));
}

/** All that may be opaque in one document. */
export function opaquePaintsIn({ elements, roots }: Finder, geometry: DocumentGeometry): OpaquePaint[] {
  const paints: OpaquePaint[] = [];
  for (const element of elements) {
    if (isSvgPart(element) && element.localName !== 'rect') continue;
    if (!isSvgPart(element) && hasOpaqueBackground(styleOf(element)) && !isPageBackground(element))
      paints.push(paintOf(element, geometry, false));
    if (MAY_HAVE_OPAQUE_CONTENT.test(element.localName)) paints.push(paintOf(element, geometry, true));
    if (isInTopLayer(element)) paints.push(...pseudoPaintOf(element, '::backdrop', geometry));
  }
  for (const element of roots.flatMap(elementsWithPaintedPseudo)) {
    paints.push(...pseudoPaintOf(element, '::before', geometry), ...pseudoPaintOf(element, '::after', geometry));
  }
  return paints.filter(({ bounds }) => thicknessOf(bounds) > 0);
}
