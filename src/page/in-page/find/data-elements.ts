// Tells an app's data from the fixed parts of its pages. A drawing that names an issue's title fails once there is another issue.
import { groupBy } from '../../../support/add-to';
import { isPageRoot, lineageOf } from '../dom/dom';
import { isLandmark } from './element-names';
import type { Finder } from './finder';
import { roleOf } from './roles';

const RECORD = 'tbody > tr, [role=row]:not(:has([role=columnheader])), [role=feed] > *, [role=log] > *';
const DATE = 'time, [datetime]';
/** In pixels. Anything higher holds more than one record. */
const HIGHEST_RECORD = 200;
const DEEPEST_IN_RECORD = 5;

/** `/issues/3` or `/commit/4e1f9a0`. */
function leadsToRecord(element: Element): boolean {
  const [path = ''] = (element.getAttribute('href') ?? '').replace(/^(https?:)?\/\/[^/]*/i, '').split(/[?#]/);
  return /\/(\d+|(?=[a-f-]*\d)[\da-f-]{7,})(\/|$)/.test(path);
}

/** Serves one document at one moment. */
export class DataElements {
  private readonly dated: Set<Element>;
  private readonly repeated: Set<Element>;

  constructor({ elements, testIds }: Finder) {
    const isSmall = (element: Element): boolean =>
      element.getBoundingClientRect().height <= HIGHEST_RECORD && !isLandmark(roleOf(element)) && !isPageRoot(element);
    const dates = elements.filter((element) => element.matches(DATE) && element.getClientRects().length > 0);
    this.dated = new Set(dates.flatMap((date) => lineageOf(date).slice(0, DEEPEST_IN_RECORD).filter(isSmall)));
    const namesakes = [...groupBy(testIds, ([name]) => name).values()].filter((all) => all.length > 1);
    this.repeated = new Set(namesakes.flat().map(([, element]) => element));
  }

  has(element: Element): boolean {
    const isRecord = (each: Element): boolean =>
      this.dated.has(each) ||
      this.repeated.has(each) ||
      (each.matches(RECORD) &&
        each.getBoundingClientRect().height <= HIGHEST_RECORD &&
        !!each.closest(':has(> thead), :has(th), [role]'));
    return leadsToRecord(element) || lineageOf(element).some(isRecord);
  }
}
