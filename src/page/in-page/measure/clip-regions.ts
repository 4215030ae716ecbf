import { boundsOf, grown, type Point, type Rectangle } from '../../../geometry/vector';
import { insetBy, lengthsIn, resolveLength } from './boxes';
import { hasOwnBox, isSet, isSvgPart, isTakenFromFlow, scrollerOf, styleOf, viewportOf } from '../dom/dom';

/** In an element's own pixels. Far enough to be no limit. */
const FAR = 1e7;

function pointIn({ x, y, width, height }: Rectangle, across = '50%', down = '50%'): Point {
  return { x: x + resolveLength(across, width), y: y + resolveLength(down, height) };
}

function shapeBounds(kind: string, inside: string, box: Rectangle): Rectangle | undefined {
  const [sizes = '', centre = ''] = inside.split(/(?:^|\s)(?:at|round)\s/);
  const lengths = lengthsIn(sizes);
  if (kind === 'polygon')
    return boundsOf(lengths.flatMap((across, i) => (i % 2 ? [] : pointIn(box, across, lengths[i + 1]))));
  if (kind === 'inset') {
    const [top = '0', right = top, bottom = top, left = right] = lengths;
    const { x, y } = pointIn(box, left, top);
    const width = box.x + box.width - resolveLength(right, box.width) - x;
    return { x, y, width, height: box.y + box.height - resolveLength(bottom, box.height) - y };
  }
  const [first, second] = lengths;
  if (!first) return undefined;
  const diagonal = Math.hypot(box.width, box.height) / Math.SQRT2;
  const across = resolveLength(first, kind === 'circle' ? diagonal : box.width);
  return grown(
    { ...pointIn(box, ...lengthsIn(centre)), width: 0, height: 0 },
    across,
    second ? resolveLength(second, box.height) : across,
  );
}

/** An SVG `clipPath` of plain shapes in user space. */
function referenceBounds(element: Element, id: string, box: Rectangle): Rectangle | undefined {
  const clipPath = (element.getRootNode() as Document).getElementById(id);
  if (clipPath?.localName !== 'clipPath' || clipPath.getAttribute('clipPathUnits') === 'objectBoundingBox')
    return undefined;
  const shapes = [...clipPath.children].filter((child): child is SVGGraphicsElement => 'getBBox' in child);
  if (!clipPath.closest('svg')?.getClientRects().length) return undefined;
  if ([clipPath, ...shapes].some((each) => each.hasAttribute('transform') || isSet(styleOf(each).transform)))
    return undefined;
  const origin = isSvgPart(element) ? { x: 0, y: 0 } : box;
  const corners = shapes
    .map((shape) => shape.getBBox())
    .flatMap(({ x, y, width, height }) => [
      { x: origin.x + x, y: origin.y + y },
      { x: origin.x + x + width, y: origin.y + y + height },
    ]);
  return corners.length ? boundsOf(corners) : { ...box, width: 0, height: 0 };
}

/** The bounds of `clip-path`, which cuts the element and everything in it. */
export function clipPathRegion(
  element: Element,
  { clipPath }: CSSStyleDeclaration,
  box: Rectangle,
): Rectangle | undefined {
  const [, kind, inside = ''] = /^(inset|circle|ellipse|polygon)\((.*)\)/.exec(clipPath) ?? [];
  const id = /^url\("#(.*)"\)$/.exec(clipPath)?.[1];
  if (kind) return shapeBounds(kind, inside, box);
  return id ? referenceBounds(element, id, box) : undefined;
}

export const hasLegacyClip = (style: CSSStyleDeclaration): boolean =>
  style.clip.startsWith('rect') && isTakenFromFlow(style);

export function legacyClipRegion(style: CSSStyleDeclaration, { x, y, width, height }: Rectangle): Rectangle {
  const given = style.clip.slice(5, -1).split(/,?\s+/).map(parseFloat);
  const [top = 0, right = width, bottom = height, left = 0] = given.map((each) =>
    Number.isNaN(each) ? undefined : each,
  );
  return { x: x + left, y: y + top, width: right - left, height: bottom - top };
}

/** The element whose `overflow` the viewport takes, so that it does not clip at its own box. */
export function viewportOverflowSource(document: Document): Element {
  const { documentElement, body } = document;
  const passesOn = (element: Element): boolean => !isSet(styleOf(element).contain);
  return body && styleOf(documentElement).overflow === 'visible' && [documentElement, body].every(passesOn)
    ? body
    : documentElement;
}

const containsPaint = ({ contain, contentVisibility }: CSSStyleDeclaration): boolean =>
  /paint|strict|content/.test(contain) || contentVisibility === 'auto';

export function clipsOverflow(element: Element, style: CSSStyleDeclaration): boolean {
  if (style.overflow === 'visible' && !containsPaint(style)) return false;
  if (isSvgPart(element)) return /^(foreignObject|svg)$/.test(element.localName) && style.overflow !== 'auto';
  if (!hasOwnBox(element, style) || /^table-(row|.*group)/.test(style.display)) return false;
  return containsPaint(style) || element !== viewportOverflowSource(element.ownerDocument);
}

export function overflowRegion(style: CSSStyleDeclaration, box: Rectangle): Rectangle {
  const isScroller = /hidden|auto|scroll/.test(style.overflow);
  const margin = isScroller ? 0 : resolveLength(style.getPropertyValue('overflow-clip-margin'), 0);
  const reach = (overflow: string): number => (overflow === 'visible' && !containsPaint(style) ? FAR : margin);
  return grown(insetBy(box, style, 'border'), reach(style.overflowX), reach(style.overflowY));
}

/** All that a person could scroll to. What is fixed does not scroll at all. */
export function reachableRegion(view: Window, isFixed: boolean): Rectangle {
  const { overflowX, overflowY, direction, writingMode } = styleOf(viewportOverflowSource(view.document));
  const [lockedX, lockedY] = [overflowX, overflowY].map((overflow) => isFixed || /hidden|clip/.test(overflow));
  const isUsual = direction === 'ltr' && writingMode === 'horizontal-tb';
  const [{ width, height }, { scrollLeft, scrollTop }] = [viewportOf(view), scrollerOf(view)];
  const leftmost = isUsual ? -scrollLeft : -FAR;
  const x = lockedX ? 0 : leftmost;
  const y = lockedY ? 0 : -scrollTop;
  return { x, y, width: lockedX ? width : 2 * FAR, height: lockedY ? height : FAR };
}
