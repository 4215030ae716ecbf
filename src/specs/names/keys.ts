import { wordsOf } from '../../support/names';

/** The form in which keys are compared. A leading dot is kept: `.inner` is not `inner`. */
export function canonicalKey(key: string): string {
  const text = key.trim();
  const leadingDot = text.startsWith('.') ? '.' : '';
  // A key of punctuation alone is not the empty key.
  return leadingDot + (wordsOf(text) || text);
}

/** Every key, in canonical form, that selects a rule of this name. */
export function keysSelecting(ruleName: string): string[] {
  const segments = ruleName.split('.');
  const leadingDot = segments[0] ? '' : '.';
  const keys = leadingDot || segments.length === 1 ? [''] : [];
  let words = '';
  for (const segment of segments.map(wordsOf)) {
    if (!segment) continue;
    words += words ? ` ${segment}` : segment;
    keys.push(leadingDot + words);
  }
  return keys;
}
