import { LIMITS, TOO_DEEP, TOO_MANY } from '../../support/limits';
import { decodeReferences } from './entities';
import { matchAt } from '../../support/text';
import { lineCounter, Refusal, refusalAt } from './refusal';

/** An element as it is written, and where it stands in the text. Elements are listed in the order in which they open. */
export interface Tag {
  readonly index: number;
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly content: (Tag | string)[];
  readonly line: number;
  readonly start: number;
  /** Where its end tag starts, and where the element ends. */
  contentEnd: number;
  end: number;
}

const START_TAG = /<([^\s<>/="'!?&]+)/y;
export const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(["'])/y;
const START_TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const NOT_TAGS = [
  { opener: '<!--', closer: '-->', isText: false },
  { opener: '<![CDATA[', closer: ']]>', isText: true },
  { opener: '<?', closer: '?>', isText: false },
];

function malformed(text: string, offset: number, cause: string): Refusal {
  return refusalAt(text, offset, text.includes('>', offset) ? cause : 'the file is cut off in the middle of a tag');
}

/** Each method reads what starts at `offset`, and moves `offset` past it. */
class Scanner {
  private readonly tags: Tag[] = [];
  private readonly open: Tag[] = [];
  private readonly lineAt: (offset: number) => number;

  constructor(
    private readonly text: string,
    private offset: number,
  ) {
    this.lineAt = lineCounter(text);
  }

  scan(): Tag[] {
    const { text } = this;
    while (this.readText()) {
      const name = matchAt(START_TAG, text, this.offset)?.[1];
      if (name) this.readStartTag(name);
      else if (text[this.offset + 1] === '/') this.readEndTag();
      else this.readNonTag();
    }
    const unclosed = this.open.at(-1);
    if (unclosed) {
      const cause = `the file is cut off: <${unclosed.name}> of line ${unclosed.line} is not closed`;
      throw refusalAt(text, text.length, cause);
    }
    if (this.tags.length === 0) throw new Refusal(1, 'not an SVG: it has no <svg> element');
    return this.tags;
  }

  /** Reads up to the next "<". Returns whether there is one. */
  private readText(): boolean {
    const end = this.text.indexOf('<', this.offset);
    if (end === -1) return false;
    if (end > this.offset) this.open.at(-1)?.content.push(decodeReferences(this.text.slice(this.offset, end)));
    this.offset = end;
    return true;
  }

  private readStartTag(name: string): void {
    const { text, tags, open, offset: start } = this;
    const line = this.lineAt(start);
    if (tags.length === 0 && !/(^|:)svg$/.test(name)) {
      throw new Refusal(line, `not an SVG: it starts with <${name.slice(0, 40)}>, not <svg>`);
    }
    if (open.length === 0 && tags.length > 0) throw new Refusal(line, `<${name}> stands after the end of the SVG`);
    if (open.length >= LIMITS.levels) throw new Refusal(line, TOO_DEEP);
    if (tags.length >= LIMITS.elements) throw new Refusal(line, TOO_MANY);

    this.offset += '<'.length + name.length;
    const attributes = this.readAttributes(name);
    const ending = matchAt(START_TAG_END, text, this.offset);
    if (!ending) throw malformed(text, this.offset, `<${name}> is malformed: expected name="value" or ">"`);
    this.offset += ending[0].length;

    const end = this.offset;
    const tag: Tag = { index: tags.length, name, attributes, content: [], line, start, contentEnd: end, end };
    tags.push(tag);
    open.at(-1)?.content.push(tag);
    const closesItself = ending[1] === '/';
    if (!closesItself) open.push(tag);
  }

  /** The end of a value is searched for, not matched: one may be a 20 MB picture. */
  private readAttributes(tagName: string): Record<string, string> {
    const { text } = this;
    const attributes: Record<string, string> = {};
    const nextTag = text.indexOf('<', this.offset);
    for (;;) {
      const found = matchAt(ATTRIBUTE, text, this.offset);
      if (!found) return attributes;
      const [name, quote] = [found[1]!, found[2]!];
      const start = this.offset + found[0].length;
      const end = text.indexOf(quote, start);
      if (end === -1 || (nextTag !== -1 && nextTag < end)) {
        throw malformed(text, this.offset, `the value of ${name} in <${tagName}> has no closing quote, or holds a "<"`);
      }
      if (Object.hasOwn(attributes, name)) throw refusalAt(text, end, `<${tagName}> has two ${name} attributes`);
      attributes[name] = decodeReferences(text.slice(start, end));
      this.offset = end + 1;
    }
  }

  private readEndTag(): void {
    const { text, offset: start } = this;
    const found = matchAt(END_TAG, text, start);
    if (!found) throw malformed(text, start, 'a malformed end tag');
    const name = found[1];
    const tag = this.open.pop();
    if (!tag) throw refusalAt(text, start, `</${name}> closes nothing`);
    if (tag.name !== name) throw refusalAt(text, start, `</${name}> does not match <${tag.name}> of line ${tag.line}`);
    this.offset += found[0].length;
    tag.contentEnd = start;
    tag.end = this.offset;
  }

  private readNonTag(): void {
    const { text, offset: start } = this;
    const kind = NOT_TAGS.find(({ opener }) => text.startsWith(opener, start));
    if (!kind) throw malformed(text, start, 'a "<" that starts no tag. In text, write &lt;');
    const { opener, closer, isText } = kind;
    const end = text.indexOf(closer, start + opener.length);
    if (end === -1) throw refusalAt(text, start, `the file is cut off: ${opener} has no ${closer}`);
    if (isText) this.open.at(-1)?.content.push(text.slice(start + opener.length, end));
    this.offset = end + closer.length;
  }
}

/**
 * Reads the elements, and checks that they are well formed and within the limits. Not fast-xml-parser: it takes
 * cut-off and mismatched files without complaint, and its validator needs seconds for an embedded picture.
 */
export function scanTags(text: string, from = 0): Tag[] {
  return new Scanner(text, from).scan();
}
