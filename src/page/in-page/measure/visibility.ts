import { FAINTEST } from '../../../scene/placement';
import { memoised } from '../../../support/lazily';
import { describe, isSvgPart, lineageOf, outermostSvgOf, paintedParentOf, styleOf } from '../dom/dom';

const NEVER_PAINTED = 'defs, clipPath, mask, marker, pattern, symbol';

export function ownOpacity(element: Element): number {
  const { display, opacity, filter } = styleOf(element);
  const filters = [...filter.matchAll(/opacity\(([^)]+)\)/g)].map(([, amount]) => Number(amount));
  return display === 'contents' ? 1 : filters.reduce((product, each) => product * each, Number(opacity));
}

function whyNotRendered(element: Element): string | undefined {
  const lineage = lineageOf(element);
  const undisplayed = lineage.find((each) => styleOf(each).display === 'none');
  const on = (culprit: Element): string => (culprit === element ? '' : ` on ${describe(culprit)}`);
  if (undisplayed) return `is not displayed (display: none${on(undisplayed)})`;
  if (styleOf(element).display === 'contents') return 'has no box of its own (display: contents). Name a child instead';
  const template = isSvgPart(element) && element.closest(NEVER_PAINTED);
  if (template) return `is not displayed (it stands in <${template.localName}>)`;
  if (isSvgPart(element) && 'getBBox' in element && isRendered(outermostSvgOf(element))) return undefined;
  const folded = lineage
    .slice(1)
    .find((each) => each.matches('details:not([open])') || styleOf(each).contentVisibility === 'hidden');
  return folded
    ? `is not displayed (folded away in ${describe(folded)})`
    : 'is not displayed (the browser does not render it)';
}

const isRendered = (element: Element): boolean =>
  !isSvgPart(element) && element.getClientRects().length > 0 && (element.checkVisibility?.() ?? true);

/** Finds why an element is not painted, leaving size and clipping aside. */
export function hiddenReasons(): (element: Element) => string | undefined {
  const opacityOf = memoised((element: Element): number => {
    const parent = paintedParentOf(element);
    return ownOpacity(element) * (parent ? opacityOf(parent) : 1);
  });

  return memoised((element: Element) => {
    const unrendered = isRendered(element) ? undefined : whyNotRendered(element);
    if (unrendered) return unrendered;
    const { visibility } = styleOf(element);
    if (visibility !== 'visible') return `is invisible (visibility: ${visibility})`;
    if (opacityOf(element) > FAINTEST) return undefined;
    const faintest = lineageOf(element).reduce((a, b) => (ownOpacity(b) < ownOpacity(a) ? b : a));
    return `is transparent (opacity ${ownOpacity(faintest)}${faintest === element ? '' : ` on ${describe(faintest)}`})`;
  });
}

export function whyDisabled(element: Element): string | undefined {
  let escapesInert = false;
  for (const each of lineageOf(element)) {
    const through = each === element ? '' : ` through ${describe(each)}`;
    if (each.matches(':disabled:not(fieldset), [aria-disabled="true"]')) return `is disabled${through}`;
    if (each.hasAttribute('inert') && !escapesInert) return `is disabled (inert)${through}`;
    escapesInert ||= each.matches('dialog:modal');
  }
  return undefined;
}
