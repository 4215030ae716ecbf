import { InputError } from '../support/errors';

/** How a page's text is made to differ, to find the faults that a translation or a reader's settings would cause. */
export interface TextChanges {
  /** By how many per cent it is longer. */
  readonly longer?: number;
  /** Its size in per cent, as in WCAG 1.4.4. */
  readonly size?: number;
  /** Its letters, words, lines and paragraphs are spaced as in WCAG 1.4.12. */
  readonly spaced?: boolean;
}

export interface ChangingText {
  /** Adds to the earlier changes. They hold for every page and text that comes later. */
  changeText(changes: TextChanges): Promise<void>;
}

const MOST_PER_CENT = 400;

function checkPerCent(value: number | undefined, least: number, saying: string): void {
  if (value === undefined || (typeof value === 'number' && value >= least && value <= MOST_PER_CENT)) return;
  throw new InputError(`Text can be ${saying} between ${least}% and ${MOST_PER_CENT}%, but not ${value}%.`);
}

export function checkTextChanges({ longer, size }: TextChanges): void {
  checkPerCent(longer, 0, 'made longer by');
  checkPerCent(size, 100, 'enlarged to');
}

/** Each of those that change anything, by itself. */
export function eachChangeIn({ longer = 0, size = 100, spaced }: TextChanges): TextChanges[] {
  return [longer > 0 && { longer }, size > 100 && { size }, spaced && { spaced }].flatMap((each) => each || []);
}

function describeOne({ longer, size }: TextChanges): string {
  if (longer) return `${longer}% longer`;
  return size ? `enlarged to ${size}%` : 'spaced out';
}

/** "with text 40% longer and spaced out" */
export const describeTextChanges = (changes: TextChanges): string =>
  `with text ${eachChangeIn(changes).map(describeOne).join(' and ')}`;
