import { addTo } from './add-to';

/** The form in which names are compared: `Buy_Now`, `buy-now` and `buy.now` all give `buy now`. */
export function wordsOf(name: string): string {
  // Most names are plain, and a step compares many.
  if (/^[a-z\d]+(?:[ -][a-z\d]+)*$/i.test(name)) return name.toLowerCase().replaceAll('-', ' ');
  return name
    .toLowerCase()
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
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
