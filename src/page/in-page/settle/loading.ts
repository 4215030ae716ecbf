import { isLoading, type Audit } from '../../../scene/faults';
import type { Waits } from '../../requests';
import { liesIn, lineageOf, styleOf, type Root } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { realTime } from '../dom/real-time';
import { testIdAttributes } from '../dom/test-ids';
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
export function isAnyRegionBusy(
  roots: readonly Root[],
  artifacts: readonly Element[],
  waits: Waits,
  audit?: Audit,
): boolean {
  const screens = audit?.faults.filter(isLoading).flatMap(({ id }) => elementWithId(id) ?? []) ?? [];
  const regions = [...screens, ...roots.flatMap((root) => [...root.querySelectorAll('[aria-busy=true]')])];
  const holding = regions.filter((region) => {
    if (region.getClientRects().length === 0) return false;
    if (!busySince.has(region)) busySince.set(region, realTime().now());
    const isRelated = artifacts.some((each) => liesIn(each, region) || liesIn(region, each));
    return realTime().now() - busySince.get(region)! < (isRelated ? waits.busy : waits.request);
  });
  return holding.length > 0;
}

const LOADING_WORDS = /(…|\.\.\.|%)$|\b(loading|saving|sending|wait|pending|busy|in progress)$/i;

const saysUnderWay = (text: string): boolean =>
  LOADING_WORDS.test(text) || /^(loading|saving|please wait)\b/i.test(text);

const spins = (element: Element): boolean =>
  element.getAnimations({ subtree: true }).some(({ effect }) => effect?.getComputedTiming().endTime === Infinity);

/** A spinner or a skeleton has no words, and a notice says that something is under way. */
export function isLoadingIndicator(element: Element): boolean {
  const text = element.textContent?.trim() ?? '';
  // The last of several orders may well end in "pending" or "10%".
  const hasRows = [...element.querySelectorAll('li, tr')].some((row) => row.textContent?.trim());
  if (hasRows) return !!element.closest('[aria-busy=true]');
  if (!text || saysUnderWay(text)) return true;
  return spins(element) || /^(progressbar|status)$/.test(roleOf(element)) || !!element.closest('[aria-busy=true]');
}

const LIVE_REGION = '[role=alert], [role=status], [aria-live]:not([aria-live=off]), output, [popover]';
const NOTICE_WORDS = /toast|snack|notif|notice|flash/i;

const isNamedAsNotice = (element: Element): boolean =>
  ['id', 'class', ...testIdAttributes()].some((name) => NOTICE_WORDS.test(element.getAttribute(name) ?? ''));

/** A message that is announced, floats over the page or is named as one, and that tells of something done. */
export function isNotice(element: Element): boolean {
  const text = element.textContent?.trim() ?? '';
  if (!text || saysUnderWay(text) || spins(element) || element.closest('[aria-busy=true]')) return false;
  const holders = lineageOf(element).slice(0, 4);
  return holders.some(
    (each) => each.matches(LIVE_REGION) || styleOf(each).position === 'fixed' || isNamedAsNotice(each),
  );
}
