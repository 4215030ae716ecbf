/** The wording of a step, and the parts that it picks out. */
export interface Phrase {
  /** Captures the whole text as one argument, for `partsOf`. */
  readonly pattern: RegExp;
  partsOf(text: string): Parts | undefined;
}

export type Parts = Readonly<Record<string, string | undefined>>;

const QUOTED = /^(?:["“”„](.*)["“”]|['‘](.*)['’])$/s;

/** Takes off straight or curly quotes, and makes non-breaking spaces plain. */
export function unquoted(text: string): string {
  const trimmed = text.replace(/\s/g, ' ').trim();
  const [, double, single] = QUOTED.exec(trimmed) ?? [];
  return (double ?? single)?.replace(/\\(["'])/g, '$1').trim() ?? trimmed;
}

/** Takes off the quotes alone, for text in which every space counts. */
function literal(text: string): string {
  return text.slice(1, -1).replace(/\\(["'\\])/g, '$1');
}

/**
 * `source` is a regular expression with named groups, in which a space stands for any white space. The group `text` is
 * taken to the letter.
 */
export function phrase(source: string): Phrase {
  const spaced = source.replaceAll(' ', String.raw`\s+`);
  const named = new RegExp(`^${spaced}$`);
  const valueOf = (key: string, part?: string): string | undefined =>
    part && (key === 'text' ? literal(part) : unquoted(part));
  return {
    pattern: new RegExp(`^(${spaced.replace(/\(\?<\w+>/g, '(?:')})$`),
    partsOf(text) {
      const groups = named.exec(text)?.groups;
      return groups && Object.fromEntries(Object.entries(groups).map(([key, part]) => [key, valueOf(key, part)]));
    },
  };
}

export const ON_CLIENT = String.raw`(?: on client (?<client>\S+?))?`;
export const SWEEP = String.raw`(?: at every width from (?<from>\d+) to (?<to>\d+)(?: in steps of (?<step>\d+))?)?`;
/** One quotation only: `"a" and "b"` must not pass for a name. */
export const IN_QUOTES = String.raw`(?:["“”„](?:[^"“”\\]|\\.)*["“”]|['‘](?:(?!['’][\s,]).)*?['’])`;
/** The word "for" is part of the group, so that the quotes of its first and last names are not taken for a pair. */
export const EXCEPT = `(?: except (?<except>for ${IN_QUOTES}(?:(?:,|,? and) ${IN_QUOTES})*))?`;

export const exceptionsIn = ({ except = '' }: Parts): string[] =>
  (except.match(new RegExp(IN_QUOTES, 'g')) ?? []).map(unquoted);

export const NUMBER = String.raw`\d+(?:\.\d+)?`;

export const DURATION = String.raw`(?<amount>${NUMBER})\s*(?<unit>ms|milliseconds?|s|seconds?|minutes?|hours?)`;

export function millisecondsIn({ amount, unit = '' }: Parts): number {
  if (unit.startsWith('h')) return Number(amount) * 3600_000;
  if (unit.startsWith('min')) return Number(amount) * 60_000;
  return Number(amount) * (unit.startsWith('s') ? 1000 : 1);
}
