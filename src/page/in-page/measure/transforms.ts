import { IDENTITY, type Matrix } from '../../../geometry/matrix';
import { memoised } from '../../../support/lazily';
import { describe, hasOwnBox, isSet, isSvgPart, paintedParentOf, styleOf } from '../dom/dom';

/** How an element is turned and stretched on screen. Its place comes from its client rectangle. */
export interface Turn {
  readonly space: DOMMatrix;
  /** Why it is no parallelogram that we can compute. */
  readonly distortion?: string;
}

const AXES: Record<string, number[]> = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

function ownTransform({ translate, rotate, scale, transform }: CSSStyleDeclaration): DOMMatrix | undefined {
  if (![translate, rotate, scale, transform].some(isSet)) return undefined;
  const matrix = new DOMMatrix();
  const depth = isSet(translate) && /^\S+ \S+ (-?[\d.]+)px$/.exec(translate)?.[1];
  if (depth) matrix.translateSelf(0, 0, Number(depth));
  if (isSet(rotate)) {
    const parts = rotate.split(' ');
    const angle = parseFloat(parts.pop()!);
    const [x, y, z] = parts.length === 3 ? parts.map(Number) : AXES[parts[0] ?? 'z']!;
    matrix.rotateAxisAngleSelf(x, y, z, angle);
  }
  if (isSet(scale)) {
    const [x, y = x, z = 1] = scale.split(' ').map(Number);
    matrix.scaleSelf(x, y, z);
  }
  return isSet(transform) ? matrix.multiplySelf(new DOMMatrix(transform)) : matrix;
}

const isTilted = ({ m14, m24 }: DOMMatrix): boolean => Math.abs(m14) + Math.abs(m24) > 1e-7;

export function linearPartOf({ m11, m12, m21, m22, m44 }: DOMMatrix): Matrix {
  return { ...IDENTITY, a: m11 / m44, b: m12 / m44, c: m21 / m44, d: m22 / m44 };
}

function flattened(space: DOMMatrix): DOMMatrix {
  const { a, b, c, d } = linearPartOf(space);
  return new DOMMatrix([a, b, c, d, 0, 0]);
}

const IN_PERSPECTIVE = 'is tilted in perspective, so it is no parallelogram';

/** `preserve-3d` gives way to anything that makes the browser paint the element as one picture. */
const keepsDepth = (style: CSSStyleDeclaration): boolean =>
  style.transformStyle === 'preserve-3d' &&
  style.overflow === 'visible' &&
  style.opacity === '1' &&
  ![style.filter, style.clipPath].some(isSet);

/** Without it, as in WebKit, client rectangles leave the zoom out. */
const HAS_STANDARD_ZOOM = 'currentCSSZoom' in Element.prototype;

export const zoomOf = (element: Element): number => (element as { currentCSSZoom?: number }).currentCSSZoom ?? 1;

export function turns(): (element: Element) => Turn {
  const none: Turn = { space: new DOMMatrix() };

  const forChildren = memoised((parent: Element): Turn => {
    const turn = turnOf(parent);
    const style = styleOf(parent);
    const flat =
      turn.space.is2D || keepsDepth(style) || !hasOwnBox(parent, style)
        ? turn
        : {
            space: flattened(turn.space),
            distortion: turn.distortion ?? (isTilted(turn.space) ? IN_PERSPECTIVE : undefined),
          };
    if (!isSet(style.perspective)) return flat;
    return { ...flat, space: flat.space.multiply(new DOMMatrix(`perspective(${style.perspective})`)) };
  });

  const turnOf = memoised((element: Element): Turn => {
    const parent = paintedParentOf(element);
    const outer = parent ? forChildren(parent) : none;
    if (!HAS_STANDARD_ZOOM && Number(styleOf(element).zoom || 1) !== 1) {
      return { ...outer, distortion: `is under the CSS zoom of ${describe(element)}, which this browser misreports` };
    }
    if (isSvgPart(element)) {
      const { a, b, c, d } = element.getScreenCTM?.() ?? IDENTITY;
      return { ...outer, space: new DOMMatrix([a, b, c, d, 0, 0]).scaleSelf(1 / zoomOf(element)) };
    }
    const style = styleOf(element);
    if (!hasOwnBox(element, style)) return outer;
    if (isSet(style.offsetPath) && style.offsetRotate !== '0deg') {
      return { ...outer, distortion: `is turned by the offset-path of ${describe(element)}, which is not computed` };
    }
    const own = ownTransform(style);
    return own ? { ...outer, space: outer.space.multiply(own) } : outer;
  });

  return (element) => {
    const turn = turnOf(element);
    return !turn.distortion && isTilted(turn.space) ? { ...turn, distortion: IN_PERSPECTIVE } : turn;
  };
}

/** How much an element is enlarged on screen. There is no answer if it is turned, since rectangles then say little. */
export function uprightScaleOf(element: Element, { space, distortion }: Turn): number | undefined {
  const { b, c, d } = linearPartOf(space);
  const isUpright = !distortion && Math.abs(b) + Math.abs(c) < 1e-3;
  return isUpright ? Math.abs(d) * zoomOf(element) : undefined;
}
