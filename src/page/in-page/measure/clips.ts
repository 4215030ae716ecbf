import { edgesAround, SIDES } from '../../../geometry/edges';
import { compose } from '../../../geometry/matrix';
import { fromRectangle, mapShape } from '../../../geometry/parallelogram';
import type { Rectangle } from '../../../geometry/vector';
import { NO_SCROLLING, sidesCutBy } from '../../../scene/clippers';
import { clipTo, OFF_SCREEN } from '../../../scene/placement';
import type { Clip } from '../../../scene/scene';
import { memoised } from '../../../support/lazily';
import { anchorOf } from '../dom/anchors';
import { computedValueOf } from '../dom/computed-value';
import { describe, hasOwnBox, isSet, isSvgPart, paintedParentOf, styleOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { svgViewportOf } from './boxes';
import {
  clipPathRegion,
  clipsOverflow,
  hasLegacyClip,
  legacyClipRegion,
  overflowRegion,
  reachableRegion,
} from './clip-regions';
import type { DocumentGeometry } from './geometry';
import { scrollRangeOf } from './scroll-range';

type Flow = 'static' | 'absolute' | 'fixed';

export const flowOf = ({ position }: CSSStyleDeclaration): Flow =>
  position === 'absolute' || position === 'fixed' ? position : 'static';

/** Overflow only clips what the element is a containing block for. */
export function contains(element: Element, style: CSSStyleDeclaration, flow: Flow): boolean {
  if (style.display === 'contents') return false;
  if (flow === 'static' || element.localName === 'foreignObject') return true;
  if (flow === 'absolute' && (style.position !== 'static' || /position/.test(style.willChange))) return true;
  if ([style.filter, style.backdropFilter].some(isSet) || /filter/.test(style.willChange)) return true;
  return (
    hasOwnBox(element, style) &&
    ([style.transform, style.translate, style.rotate, style.scale, style.perspective].some(isSet) ||
      style.transformStyle === 'preserve-3d' ||
      style.contentVisibility === 'auto' ||
      /layout|paint|strict|content/.test(style.contain) ||
      /transform|translate|rotate|scale|perspective/.test(style.willChange))
  );
}

function hasAutoHeight(element: Element): boolean {
  const height = computedValueOf(element, 'height') ?? 'auto';
  return height === 'auto' && styleOf(element).maxHeight === 'none';
}

/** Under `content-visibility: auto`, a box has only a placeholder's height until it comes near the screen. */
function awaitsItsHeight(element: Element): boolean {
  if (styleOf(element).contentVisibility !== 'auto' || !hasAutoHeight(element)) return false;
  const child = [...element.children].find((each) => each.checkVisibility());
  if (child) return !child.checkVisibility({ contentVisibilityAuto: true });
  const { top, bottom } = element.getBoundingClientRect();
  return bottom <= 0 || top >= element.ownerDocument.defaultView!.innerHeight;
}

const growsWithContent = ({ by }: Clip): boolean =>
  !!by && !by.isShape && !by.scrolls && hasAutoHeight(elementWithId(by.node.id)!);

export interface Clips {
  on(element: Element): Clip[];
  /** Those on its text, or on a pseudo-element with that style. */
  inside(element: Element, style?: CSSStyleDeclaration): Clip[];
}

/** Finds every clip that really cuts an element. */
export function clipFinder({ view, toScreen, boxOf, nodeOf }: DocumentGeometry): Clips {
  function clipBy(element: Element, property: string, regionIn: (box: Rectangle) => Rectangle | undefined): Clip[] {
    const isShape = !property.startsWith('overflow');
    const isViewport = element.localName === 'svg' && isSvgPart(element) && !isShape;
    const box = isViewport ? svgViewportOf(element as SVGSVGElement) : boxOf(element);
    const own = box && regionIn(box.rectangle);
    if (!own) return [];
    const range = isShape ? NO_SCROLLING : scrollRangeOf(element);
    const cuts = sidesCutBy(range);
    const scrolls = cuts.length < SIDES.length;
    const area = { ...own, width: Math.max(0, own.width), height: Math.max(0, own.height) };
    const region = edgesAround(mapShape(box.matrix, fromRectangle(area)));
    const clip = clipTo(own, compose(toScreen, box.matrix), `is wholly clipped by ${describe(element)} (${property})`);
    return [{ ...clip, scrolls, by: { node: nodeOf(element), region, cuts, scrolls, range, isShape } }];
  }

  const ownClips = (element: Element, style: CSSStyleDeclaration): Clip[] => [
    ...(isSet(style.clipPath) ? clipBy(element, 'clip-path', (box) => clipPathRegion(element, style, box)) : []),
    ...(hasLegacyClip(style) ? clipBy(element, 'clip', (box) => legacyClipRegion(style, box)) : []),
  ];

  const inside = (flow: Flow, staysOnScreen = flow === 'fixed'): ((parent: Element | null) => Clip[]) => {
    let screen: Clip[] | undefined;
    const clipsIn = memoised((parent: Element): Clip[] => {
      const style = styleOf(parent);
      if (!contains(parent, style, flow)) return [...ownClips(parent, style), ...outwards(paintedParentOf(parent))];
      if (awaitsItsHeight(parent)) return around(parent).filter((clip) => !growsWithContent(clip));
      if (!clipsOverflow(parent, style)) return around(parent);
      const overflow = clipBy(parent, `overflow: ${style.overflow}`, (box) => overflowRegion(style, box));
      return [...overflow, ...around(parent)];
    });
    const offScreen = (): Clip => clipTo(reachableRegion(view, staysOnScreen), toScreen, OFF_SCREEN);
    const outwards = (parent: Element | null): Clip[] => (parent ? clipsIn(parent) : (screen ??= [offScreen()]));
    return outwards;
  };
  const byFlow = { static: inside('static'), absolute: inside('absolute'), fixed: inside('fixed') };
  const anchored = inside('fixed', false);

  const around = (element: Element): Clip[] => {
    const style = styleOf(element);
    const outwards = flowOf(style) === 'fixed' && anchorOf(element) ? anchored : byFlow[flowOf(style)];
    return [...ownClips(element, style), ...outwards(paintedParentOf(element))];
  };
  return { on: around, inside: (element, style) => byFlow[style ? flowOf(style) : 'static'](element) };
}
