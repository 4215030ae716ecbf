// Makes a text as long as its translation might be, in a way that can be undone.

/** An invisible character that allows no break. It stands before each character that was added. */
const MARK = '\u2062';
export const ADDED = new RegExp(`${MARK}.`, 'gu');

/** In letters. Few real words are longer, so the rest goes into another word. */
const LONGEST_WORD = 18;
/** Addresses, file names, codes and amounts read the same in every language. */
const DATA = /[\d@_=\\]|\p{L}[./:]+\p{L}/u;
const WORD = /\p{L}[\p{L}\p{M}]*/gu;
/** In these scripts one character may be a whole word, and a line can break after any. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]/u;

export const realText = (text: string): string => text.replace(ADDED, '');

const lettersOf = (word: string): string[] => word.match(/\p{L}\p{M}*/gu) ?? [];

/** The word's own last letters, which are of its script and about its width. Only the first is often a capital. */
function echoOf(word: string, count: number): string {
  const letters = lettersOf(word === word.toUpperCase() ? word : word.toLowerCase());
  return Array.from({ length: count }, (_, index) => letters.at((index - count) % letters.length)).join('');
}

function additionTo(word: string, count: number): string {
  const room = UNSPACED.test(word) ? count : Math.max(0, LONGEST_WORD - lettersOf(word).length);
  let addition = echoOf(word, Math.min(count, room));
  for (let left = count - room; left > 0; left -= LONGEST_WORD + 1)
    addition += ` ${echoOf(word, Math.min(left - 1, LONGEST_WORD))}`;
  return addition;
}

/** Each word grows by its share, and by that of the space before it. Initials, numbers and addresses stay as they are. */
export function lengthened(text: string, perCent: number): string {
  let owed = 0;
  let isFirst = true;
  function grown(word: string): string {
    const { length } = lettersOf(word);
    if (length === 1 && !UNSPACED.test(word)) return word;
    owed += ((length + (isFirst ? 0 : 1)) * perCent) / 100;
    isFirst = false;
    const count = Math.max(0, Math.round(owed));
    owed -= count;
    return word + additionTo(word, count).replace(/./gu, `${MARK}$&`);
  }
  return text.replace(/\S+/g, (token) =>
    DATA.test(token) && !UNSPACED.test(token) ? token : token.replace(WORD, grown),
  );
}
