import { addTo } from './add-to';

/** In lower case, with straight quotes, and with one spelling for each accented letter. */
const folded = (text: string): string =>
  text.toLowerCase().normalize('NFC').replace(/[‘’]/g, "'").replace(/[“”]/g, '"');

/** The form in which names are compared: `Buy_Now`, `buy-now` and `buy.now` all give `buy now`. */
export function wordsOf(name: string): string {
  // Most names are plain, and a step compares many.
  if (/^[a-z\d]+(?:[ -][a-z\d]+)*$/i.test(name)) return name.toLowerCase().replaceAll('-', ' ');
  return folded(name)
    .replace(/[\s._\u200b-]+/g, ' ')
    .trim();
}

/** The words as a person says them: `saveButton` gives `save button`, and `openPDFFile` gives `open pdf file`. */
export function spokenWordsOf(name: string): string {
  return wordsOf(name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, ' '));
}

/** Finds things by name. camelCase counts only where no name has the very words, so it never makes one ambiguous. */
export class NameIndex<T> {
  private readonly byWords = new Map<string, T[]>();
  private readonly bySpokenWords = new Map<string, T[]>();

  constructor(entries: Iterable<readonly [string, T]> = []) {
    for (const [name, value] of entries) this.add(name, value);
  }

  add(name: string, value: T): void {
    addTo(this.byWords, wordsOf(name), value);
    addTo(this.bySpokenWords, spokenWordsOf(name), value);
  }

  get(name: string): T[] {
    return this.byWords.get(wordsOf(name)) ?? this.bySpokenWords.get(spokenWordsOf(name)) ?? [];
  }
}

/** For where there is only a name to go by. */
export const looksLikePassword = (name: string): boolean => /pass.?(word|phrase|code)|\bpin\b/i.test(name);

/** As a person reads it: signs count, while case, the kind of space or quote, and marks that do not show do not. */
export function asRead(text: string): string {
  return folded(text)
    .replaceAll('…', '...')
    .replace(/[\p{Cf}\p{Co}]/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** A letter or digit of a script that puts spaces between its words. */
const IN_WORD = /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}])[\p{L}\p{N}]/u;

/** "Bob" is not in "Bobby". */
export function holdsWords(text: string, words: string): boolean {
  const [whole, part] = [asRead(text), asRead(words)];
  const isCut = (at: number): boolean => IN_WORD.test(whole[at - 1] ?? '') && IN_WORD.test(whole[at] ?? '');
  for (let at = whole.indexOf(part); part && at >= 0; at = whole.indexOf(part, at + 1))
    if (!isCut(at) && !isCut(at + part.length)) return true;
  return false;
}
