import type { Waits } from '../../requests';
import { liesIn, type Root } from '../dom/dom';
import { realTime } from '../dom/real-time';
import { roleOf } from '../find/roles';

const busySince = new WeakMap<Element, number>();

export function loaded(timeout: number): Promise<void> {
  // Where a sandbox forbids scripts, no callback would ever come.
  if (document.readyState === 'complete' || matchMedia('(scripting: none)').matches) return Promise.resolve();
  return new Promise((resolve) => {
    addEventListener('load', () => resolve());
    realTime().setTimeout(resolve, timeout);
  });
}

/** A region that stays busy holds steps up once: for long if it has to do with an artifact, and otherwise as a request does. */
export function isAnyRegionBusy(roots: readonly Root[], artifacts: readonly Element[], waits: Waits): boolean {
  const regions = roots.flatMap((root) => [...root.querySelectorAll('[aria-busy=true]')]);
  const holding = regions.filter((region) => {
    if (region.getClientRects().length === 0) return false;
    if (!busySince.has(region)) busySince.set(region, realTime().now());
    const isRelated = artifacts.some((each) => liesIn(each, region) || liesIn(region, each));
    return realTime().now() - busySince.get(region)! < (isRelated ? waits.busy : waits.request);
  });
  return holding.length > 0;
}

const LOADING_WORDS = /(…|\.\.\.|%)$|\b(loading|saving|sending|wait|pending|busy|in progress)$/i;

/** A spinner or a skeleton has no words, and a notice says that something is under way. */
export function isLoadingIndicator(element: Element): boolean {
  const text = element.textContent?.trim() ?? '';
  // The last of several orders may well end in "pending" or "10%".
  const hasRows = [...element.querySelectorAll('li, tr')].some((row) => row.textContent?.trim());
  if (hasRows) return !!element.closest('[aria-busy=true]');
  if (!text || LOADING_WORDS.test(text) || /^(loading|saving|please wait)\b/i.test(text)) return true;
  const isAnimated = element
    .getAnimations({ subtree: true })
    .some(({ effect }) => effect?.getComputedTiming().endTime === Infinity);
  return isAnimated || /^(progressbar|status)$/.test(roleOf(element)) || !!element.closest('[aria-busy=true]');
}
