// Decides which parts of a text give a secret away. Any code may have shortened the text, so pieces count too.
import { formsOf } from './spellings';
import { matchAt } from './text';
import { TextIndex, type Match } from './text-index';

export type Span = [start: number, end: number];

/** Hiding a shorter value would blot out ordinary words and numbers. */
export const SHORTEST = 4;
/** A piece of this length is hidden, unless it could be ordinary words or an address. */
const PIECE = 12;
/** A piece of this length is hidden, whatever it looks like. */
const LONG_PIECE = 24;

const MARKS = { whole: 1, beginning: 2, piece: 4, shortPassword: 8, passwordBeginning: 16 };

const UNLIKE_WORDS = /\d\p{L}|\p{L}\d|\p{Ll}\p{Lu}|\d{12}/u;
const WORD = /^(?:\p{Lu}?\p{Ll}+|\p{Lu}+)$/u;
const WORD_START = /(?<!\p{L})/uy;
/** The cut may have gone through an escape. util.inspect closes the quotes before its dots. */
const CUT_FOLLOWS = /(?:%\w?|\\+(?:[ux][\da-f]{0,3})?|&#?\w{0,6})?(?:…|%E2%80%A6|\\u2026|["'`]?\.\.\.)/iy;
const CUT_PRECEDES = /(?<=…|\.\.\.)/y;

/** What must come before and after a text for it to stand as a value. */
type Place = readonly [before: RegExp, after: RegExp];
const IN_QUOTES: Place = [/(?<=["'“])/y, /\\*["'”]/y];
const IN_FIELD: Place = [/(?<=(?:^|[?&])[^\s&=]{1,40}=)/y, /[&\s"']|$/y];
const ALONE: Place = [/^/y, /$/y];
/** Also a part of a path, of XML or of a multipart form. A key of JSON is no value. */
const IN_REQUEST: Place = [/(?<=^|["'=/>\n]|%22)/y, /\\*["'](?!:)|[&/?<\r\n]|%22|$/y];

/** A `message` is for people to read. A `value` stands alone. A `request` is what a page sent. */
export type TextKind = 'message' | 'value' | 'request';

function givesAway(text: string, kind: TextKind, { start, end, length, marks }: Match): boolean {
  if (marks & MARKS.whole) return true;
  const standsIn = ([before, after]: Place): boolean => !!matchAt(before, text, start) && !!matchAt(after, text, end);
  const isValue = (): boolean => standsIn(IN_QUOTES) || standsIn(IN_FIELD) || (kind !== 'message' && standsIn(ALONE));
  if (marks & MARKS.shortPassword && isValue()) return true;
  // A strength check sends the password after each key.
  if (marks & MARKS.passwordBeginning) {
    if (kind === 'request' && standsIn(IN_REQUEST)) return true;
    if (length >= SHORTEST && (standsIn(IN_FIELD) || (isValue() && !WORD.test(text.slice(start, end))))) return true;
  }
  if (!(marks & MARKS.beginning) || !matchAt(CUT_FOLLOWS, text, end)) return false;
  return length >= 2 * SHORTEST || !!matchAt(WORD_START, text, start);
}

function isTelling(text: string, [start, end]: Span): boolean {
  if (end - start >= LONG_PIECE || UNLIKE_WORDS.test(text.slice(start, end))) return true;
  return !!matchAt(CUT_PRECEDES, text, start) || !!matchAt(CUT_FOLLOWS, text, end);
}

/** Adds a span that starts no earlier than the others, and joins it to one that it overlaps. */
function extend(spans: Span[], [start, end]: Span): void {
  const last = spans.at(-1);
  if (last && start < last[1]) last[1] = Math.max(last[1], end);
  else spans.push([start, end]);
}

export class SecretFinder {
  private readonly index = new TextIndex();

  addSecret(secret: string): void {
    for (const form of formsOf(secret)) {
      const marksAt = (length: number): number => (length >= SHORTEST ? MARKS.beginning : 0);
      this.index.add(form, (length) => (length === form.length ? MARKS.whole : marksAt(length)));
      for (let at = 0; at + PIECE <= form.length; at++) {
        this.index.add(form.slice(at, at + PIECE), (length) => (length === PIECE ? MARKS.piece : 0));
      }
    }
  }

  /** What is special to a password: it may be short, and it is typed bit by bit. */
  addPassword(password: string): void {
    const last = MARKS.passwordBeginning | (password.length < SHORTEST ? MARKS.shortPassword : 0);
    for (const form of formsOf(password)) {
      this.index.add(form, (length) => (length === form.length ? last : MARKS.passwordBeginning));
    }
  }

  /** In order, and with no overlaps. */
  spansIn(text: string, kind: TextKind): Span[] {
    const found: Span[] = [];
    const pieces: Span[] = [];
    this.index.search(text, (match) => {
      if (match.marks & MARKS.piece) extend(pieces, [match.start, match.end]);
      if (givesAway(text, kind, match)) extend(found, [match.start, match.end]);
    });
    const all = [...found, ...pieces.filter((piece) => isTelling(text, piece))].sort(([a], [b]) => a - b);
    const spans: Span[] = [];
    for (const span of all) extend(spans, span);
    return spans;
  }
}
