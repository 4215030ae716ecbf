/** The form in which names are compared: `Buy_Now`, `buy-now` and `buy.now` all give `buy now`. */
export function wordsOf(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s._\u200b-]+/g, ' ')
    .trim();
}
