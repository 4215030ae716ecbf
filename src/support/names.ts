/** The form in which names are compared: `Buy_Now`, `buy-now` and `buy.now` all give `buy now`. */
export function wordsOf(name: string): string {
  // Most names are plain, and a step compares many.
  if (/^[a-z\d]+(?:[ -][a-z\d]+)*$/.test(name)) return name.replaceAll('-', ' ');
  return name
    .toLowerCase()
    .normalize('NFC')
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[\s._\u200b-]+/g, ' ')
    .trim();
}
