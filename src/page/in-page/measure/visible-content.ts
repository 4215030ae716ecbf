import { edgesFrom } from '../../../geometry/edges';
import { grown } from '../../../geometry/vector';
import { FAINTEST } from '../../../scene/placement';
import { shownLinesOf, showsContentAt } from '../../../scene/visible-text';
import { childNodesOf, describe, isElement, isSvgPart, lineageOf, styleOf } from '../dom/dom';
import { endlessPropertiesOf, isShaping } from '../settle/animations';
import type { PageScene } from './page-scene';
import { ownOpacity } from './visibility';

const hasBox = (element: Element): boolean => styleOf(element).display !== 'contents';

/** A straight line has no area, whatever its stroke. */
function showsStroke(element: Element, scene: PageScene): boolean {
  if (!isSvgPart(element) || !('getTotalLength' in element) || scene.whyHidden(element)) return false;
  const { stroke, strokeWidth } = styleOf(element);
  const hull = element.getBoundingClientRect();
  const isDrawn = stroke !== 'none' && parseFloat(strokeWidth) > 0 && hull.width + hull.height > 0;
  return isDrawn && showsContentAt(scene, scene.nodeOf(element), edgesFrom(grown(hull, 0.5)));
}

/** Where a `::before` or `::after` is cannot be asked, so it is taken to be at its element. */
function showsPseudoElement(element: Element, scene: PageScene): boolean {
  const isPainted = ({ content, display, visibility, opacity, width, height }: CSSStyleDeclaration): boolean =>
    !/^(none|normal)$/.test(content) &&
    display !== 'none' &&
    visibility === 'visible' &&
    Number(opacity) > FAINTEST &&
    parseFloat(width) * parseFloat(height) > 0;
  const hull = element.getBoundingClientRect();
  const isScaledAway = hull.width < (element as HTMLElement).offsetWidth / 100;
  return (
    !scene.whyHidden(element) &&
    !isScaledAway &&
    ['::before', '::after'].some((part) => isPainted(getComputedStyle(element, part))) &&
    showsContentAt(scene, scene.nodeOf(element), edgesFrom(grown(hull, 0.5)))
  );
}

/** Hidden for the moment only, by an animation that will show it again. */
function comesAndGoes(element: Element, scene: PageScene): boolean {
  const lineage = lineageOf(element);
  if (!scene.whyHidden(element)) {
    return endlessPropertiesOf(element).some(isShaping) && scene.examine(lineage[1] ?? element).state === 'seen';
  }
  return lineage.some((each) =>
    endlessPropertiesOf(each).some((name) =>
      name === 'visibility'
        ? styleOf(each).visibility !== 'visible'
        : name === 'opacity' && ownOpacity(each) <= FAINTEST,
    ),
  );
}

function shownIn(element: Element, scene: PageScene): string | undefined {
  const { display, contentVisibility } = styleOf(element);
  if (display === 'none' || contentVisibility === 'hidden') return undefined;
  if (showsPseudoElement(element, scene)) return 'a pseudo-element';
  if (shownLinesOf(scene, scene.nodeOf(element)).length > 0) return 'text';
  if (showsStroke(element, scene)) return 'a stroke';
  for (const child of childNodesOf(element).filter(isElement)) {
    const shown = scene.examine(child).state === 'hidden' ? shownIn(child, scene) : describe(child);
    if (shown) return shown;
  }
  return undefined;
}

/** What a person sees of an element whose own box is not seen. */
export function visibleContentOf(element: Element, scene: PageScene): string | undefined {
  if (hasBox(element) && element.getClientRects().length === 0) return undefined;
  if (comesAndGoes(element, scene)) return 'comes and goes with an animation';
  const shown = shownIn(element, scene);
  return shown && `still shows ${shown}`;
}
