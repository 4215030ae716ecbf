import { compose, inverse, mapPoint, scaling, translation, type Matrix } from '../../../geometry/matrix';
import { cornersOf, fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { boundsOf, type Rectangle, type Size } from '../../../geometry/vector';
import { isSvgPart, outermostSvgOf, styleOf } from '../dom/dom';
import { linearPartOf, zoomOf, type Turn } from './transforms';

/** An element's border box in its own CSS pixels, and the map from those to its frame's viewport. */
export interface Box {
  readonly rectangle: Rectangle;
  readonly matrix: Matrix;
  /** One for each line, when it is wrapped. */
  readonly fragments: readonly Rectangle[];
}

const px = (length: string): number => parseFloat(length) || 0;

export function insetBy(
  rectangle: Rectangle,
  style: CSSStyleDeclaration,
  ...layers: ('border' | 'padding')[]
): Rectangle {
  const [top, right, bottom, left] = ['top', 'right', 'bottom', 'left'].map((side) =>
    layers.reduce(
      (sum, layer) => sum + px(style.getPropertyValue(layer === 'border' ? `border-${side}-width` : `padding-${side}`)),
      0,
    ),
  ) as [number, number, number, number];
  const { x, y, width, height } = rectangle;
  return { x: x + left, y: y + top, width: width - left - right, height: height - top - bottom };
}

/** `offsetWidth` is rounded to whole pixels, so the computed style is preferred where the two agree. */
function layoutSizeOf(element: Element): Size {
  const style = styleOf(element);
  const content = { x: 0, y: 0, width: 0, height: 0 };
  const frame = style.boxSizing === 'border-box' ? content : insetBy(content, style, 'border', 'padding');
  const { offsetWidth, offsetHeight } = element as Partial<HTMLElement>;
  const closest = (exact: number, rounded = exact): number => (Math.abs(exact - rounded) <= 1 ? exact : rounded);
  return {
    width: closest(parseFloat(style.width) - frame.width, offsetWidth),
    height: closest(parseFloat(style.height) - frame.height, offsetHeight),
  };
}

/** The size whose turned hull is the client rectangle. Near 45 degrees, many sizes share a hull. */
function sizeBehind(hull: DOMRect, linear: Matrix, fallback: () => Size | undefined): Size | undefined {
  const [a, b, c, d] = [linear.a, linear.b, linear.c, linear.d].map(Math.abs) as [number, number, number, number];
  const det = a * d - b * c;
  if (Math.abs(det) > 0.02 * Math.hypot(a, b) * Math.hypot(c, d)) {
    const [width, height] = [(d * hull.width - c * hull.height) / det, (a * hull.height - b * hull.width) / det];
    return { width: Math.max(width, 0), height: Math.max(height, 0) };
  }
  const size = fallback();
  const error = size ? Math.abs(a * size.width + c * size.height - hull.width) : Infinity;
  return error <= a + c + 0.1 ? size : undefined;
}

/** WebKit leaves CSS transforms out of an SVG's screen matrix, which shows when it is held against the client rectangle. */
function agreesWithClient(element: SVGGraphicsElement, { rectangle, matrix }: Box): boolean {
  const ours = boundsOf(cornersOf(mapShape(matrix, fromRectangle(rectangle))));
  const theirs = element.getBoundingClientRect();
  const { stroke, strokeWidth } = styleOf(element);
  const slack = 1 + (stroke === 'none' ? 0 : 2 * px(strokeWidth) * Math.hypot(matrix.a, matrix.b, matrix.c, matrix.d));
  return (['x', 'y', 'width', 'height'] as const).every((key) => Math.abs(ours[key] - theirs[key]) <= slack);
}

function svgBox(element: SVGGraphicsElement): Box {
  const { x, y, width, height } = element.getBBox();
  const { a, b, c, d, e, f } = element.getScreenCTM() ?? scaling(0, 0);
  return { rectangle: { x, y, width, height }, matrix: { a, b, c, d, e, f }, fragments: [] };
}

/** A nested `<svg>` clips at its viewport, and its box is that of its content. */
export function svgViewportOf(element: SVGSVGElement): Box {
  const [x, y, width, height] = [element.x, element.y, element.width, element.height].map(
    ({ animVal }) => animVal.value,
  ) as [number, number, number, number];
  return { ...svgBox(element.parentNode as SVGGraphicsElement), rectangle: { x, y, width, height } };
}

/** A client rectangle is only the hull of a turned box, but it shares the box's centre. */
export function boxOf(element: Element, turnOf: (element: Element) => Turn): Box | undefined {
  if (isSvgPart(element)) {
    const box = svgBox(element);
    return turnOf(outermostSvgOf(element)).space.isIdentity || agreesWithClient(element, box) ? box : undefined;
  }
  const turn = turnOf(element);
  const linear = compose(linearPartOf(turn.space), scaling(zoomOf(element), zoomOf(element)));
  const hulls = [...element.getClientRects()].filter(({ width, height }) => width > 0 && height > 0);
  const isFlat = Math.abs(linear.a * linear.d - linear.b * linear.c) < 1e-9;
  if (hulls.length === 0 || isFlat) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return {
      rectangle: isFlat ? { x, y, width: 0, height: 0 } : { x, y, width, height },
      matrix: translation(0, 0),
      fragments: [],
    };
  }

  const fragments: Rectangle[] = [];
  for (const hull of hulls) {
    const size = sizeBehind(hull, linear, () => (hulls.length === 1 ? layoutSizeOf(element) : undefined));
    if (!size) return undefined;
    const centre = mapPoint(inverse(linear), { x: hull.x + hull.width / 2, y: hull.y + hull.height / 2 });
    fragments.push({ x: centre.x - size.width / 2, y: centre.y - size.height / 2, ...size });
  }
  const rectangle = boundsOf(
    fragments.flatMap(({ x, y, width, height }) => [
      { x, y },
      { x: x + width, y: y + height },
    ]),
  );
  return { rectangle, matrix: linear, fragments };
}

/** Where a canvas paints its bitmap within its content box. */
export function fittedIn(content: Rectangle, element: Element): Rectangle {
  const { objectFit, objectPosition } = styleOf(element);
  const picture = element as HTMLImageElement;
  const { naturalWidth: width = picture.width, naturalHeight: height = picture.height } = picture;
  if (!/^(canvas|img)$/.test(element.localName) || objectFit === 'fill') return content;
  const ratios = [content.width / width, content.height / height];
  const scales: Record<string, number> = {
    contain: Math.min(...ratios),
    cover: Math.max(...ratios),
    'scale-down': Math.min(1, ...ratios),
  };
  const size = { width: width * (scales[objectFit] ?? 1), height: height * (scales[objectFit] ?? 1) };
  const [across = '50%', down = '50%'] = lengthsIn(objectPosition);
  return {
    x: content.x + resolveLength(across, content.width - size.width),
    y: content.y + resolveLength(down, content.height - size.height),
    ...size,
  };
}

/** Computed lengths are pixels, percentages, or a `calc` that adds the two. */
export const lengthsIn = (text: string): string[] => text.match(/calc\([^)]*\)|-?[\d.]+(?:e[+-]?\d+)?(?:px|%)?/g) ?? [];

export function resolveLength(length: string, whole: number): number {
  const terms = length.replace(/([+-]) /g, '$1').match(/[+-]?[\d.]+(?:e[+-]?\d+)?%?/g) ?? [];
  return terms.reduce((sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? whole / 100 : 1), 0);
}
