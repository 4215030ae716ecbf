import type { Clip } from '../../../scene/placement';
import { compose, IDENTITY, type Matrix } from '../../../geometry/matrix';
import { cornersOf, fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { cutPolygon, type Polygon } from '../../../geometry/polygon';
import { boundsOf, type Rectangle } from '../../../geometry/vector';
import { lazily } from '../../../support/lazily';
import { type Box, insetBy } from '../measure/boxes';
import { isInTopLayer, isSvgPart, isTakenFromFlow, styleOf, viewportOf, windowOf } from '../dom/dom';
import { Finder } from '../find/finder';
import { hasBackground, hasOpaqueBackground, hasOpaqueContent, isSeeThrough, MAY_HAVE_OPAQUE_CONTENT } from './opacity';
import { outlineOf } from './outline';
import { keyOfBox, keyOfContent, keyOfPseudo, type PaintKey, type Pseudo } from './paint-order';
import { boxOfPseudo, elementsWithPaintedPseudo } from './pseudo-elements';

/** A box that may be opaque. All but its bounds is worked out only once it is found to be near an artifact. */
export interface Sheet {
  readonly element: Element;
  readonly pseudo?: Pseudo;
  readonly style: CSSStyleDeclaration;
  /** In its document's viewport. */
  readonly bounds: Rectangle;
  /** None if it turns out to hide nothing. */
  outlines(): Polygon[];
  key(): PaintKey;
}

/** What the sheets need to know about a document's geometry. */
export interface Geometry {
  readonly toTop: Matrix;
  boxOf(element: Element): Box | undefined;
  whyHidden(element: Element): string | undefined;
  clipsOn(element: Element): Clip[];
  clipsInside(element: Element, style?: CSSStyleDeclaration): Clip[];
}

export const clipped = (outline: Polygon, clips: readonly Clip[]): Polygon =>
  clips.flatMap(({ edges }) => edges).reduce<Polygon>(cutPolygon, outline);

function paintedPartOf(rectangle: Rectangle, style: CSSStyleDeclaration, isContent: boolean): Rectangle {
  if (isContent || style.backgroundClip === 'content-box') return insetBy(rectangle, style, 'border', 'padding');
  return style.backgroundClip === 'padding-box' ? insetBy(rectangle, style, 'border') : rectangle;
}

function sheetOf(element: Element, geometry: Geometry, isContent: boolean): Sheet {
  const style = styleOf(element);
  function outlines(): Polygon[] {
    const box = geometry.whyHidden(element) ? undefined : geometry.boxOf(element);
    if (!box || (isContent && !hasOpaqueContent(element))) return [];
    return (box.fragments.length > 1 ? box.fragments : [box.rectangle]).map((rectangle) => {
      const outline = outlineOf(paintedPartOf(rectangle, style, isContent), style, compose(geometry.toTop, box.matrix));
      return clipped(outline, geometry.clipsOn(element));
    });
  }
  const key = (): PaintKey => (isContent ? keyOfContent(element) : keyOfBox(element));
  return { element, style, bounds: element.getBoundingClientRect(), outlines: lazily(outlines), key: lazily(key) };
}

function pseudoSheetOf(element: Element, pseudo: Pseudo, geometry: Geometry): Sheet[] {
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
  const outline = outlineOf(paintedPartOf(box.rectangle, style, false), style, compose(geometry.toTop, box.matrix));
  const bounds = boundsOf(cornersOf(mapShape(box.matrix, fromRectangle(box.rectangle))));
  const outlines = lazily(() => [isBackdrop ? outline : clipped(outline, geometry.clipsInside(element, style))]);
  return [{ element, pseudo, style, bounds, outlines, key: lazily(() => keyOfPseudo(element, pseudo, style)) }];
}

/** The page's background is painted under everything, whichever of these has it. */
function isPageBackground(element: Element): boolean {
  const { documentElement, body } = element.ownerDocument;
  return element === documentElement || (element === body && !hasBackground(styleOf(documentElement)));
}

/** All that may be opaque in one document. */
export function sheetsIn({ elements, roots }: Finder, geometry: Geometry): Sheet[] {
  const sheets: Sheet[] = [];
  for (const element of elements) {
    if (isSvgPart(element) && element.localName !== 'rect') continue;
    if (!isSvgPart(element) && hasOpaqueBackground(styleOf(element)) && !isPageBackground(element))
      sheets.push(sheetOf(element, geometry, false));
    if (MAY_HAVE_OPAQUE_CONTENT.test(element.localName)) sheets.push(sheetOf(element, geometry, true));
    if (isInTopLayer(element)) sheets.push(...pseudoSheetOf(element, '::backdrop', geometry));
  }
  for (const element of roots.flatMap(elementsWithPaintedPseudo)) {
    sheets.push(...pseudoSheetOf(element, '::before', geometry), ...pseudoSheetOf(element, '::after', geometry));
  }
  return sheets.filter(({ bounds }) => bounds.width > 0 && bounds.height > 0);
}
