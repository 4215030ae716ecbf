import { LIMITS, TOO_DEEP, TOO_MANY } from '../../support/limits';
import { matchAt } from './doctype';
import { lineCounter, Refusal, refusalAt } from './refusal';

/** Where an element stands in the text. Elements are listed in the order in which they open. */
export interface Tag {
  readonly name: string;
  readonly line: number;
  readonly start: number;
  /** Where its end tag starts, and where the element ends. */
  contentEnd: number;
  end: number;
  descendants: number;
  id?: string;
  href?: string;
}

const START_TAG = /<([^\s<>/="'!?&]+)/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(["'])/y;
const START_TAG_END = /\s*(\/?)>/y;
const END_TAG = /<\/([^\s<>]+)\s*>/y;
const NOT_TAGS = [
  ['<!--', '-->'],
  ['<![CDATA[', ']]>'],
  ['<?', '?>'],
] as const;

function malformed(text: string, offset: number, cause: string): Refusal {
  return refusalAt(text, offset, text.includes('>', offset) ? cause : 'the file is cut off in the middle of a tag');
}

/** Returns the offset after the attributes. Values are skipped, not matched: one may be a 20 MB picture. */
function scanAttributes(text: string, tag: Tag): number {
  const names = new Set<string>();
  const nextTag = text.indexOf('<', tag.start + 1);
  let offset = tag.start + 1 + tag.name.length;
  for (let found; (found = matchAt(ATTRIBUTE, text, offset));) {
    const name = found[1]!;
    const end = text.indexOf(found[2]!, ATTRIBUTE.lastIndex);
    if (end === -1 || (nextTag !== -1 && nextTag < end)) {
      throw malformed(text, offset, `the value of ${name} in <${tag.name}> has no closing quote, or holds a "<"`);
    }
    if (names.has(name)) throw refusalAt(text, end, `<${tag.name}> has two ${name} attributes`);
    names.add(name);
    if (name === 'id') tag.id = text.slice(ATTRIBUTE.lastIndex, end);
    if (name === 'href' || (name.endsWith(':href') && !tag.href)) tag.href = text.slice(ATTRIBUTE.lastIndex, end);
    offset = end + 1;
  }
  return offset;
}

function skipNonTag(text: string, start: number): number {
  const [opener, closer] = NOT_TAGS.find(([opening]) => text.startsWith(opening, start)) ?? [];
  if (!opener || !closer) throw malformed(text, start, 'a "<" that starts no tag. In text, write &lt;');
  const end = text.indexOf(closer, start + opener.length);
  if (end === -1) throw refusalAt(text, start, `the file is cut off: ${opener} has no ${closer}`);
  return end + closer.length;
}

/**
 * Checks that the tags are well formed and within the limits. fast-xml-parser takes cut-off and mismatched
 * files without complaint, and its own validator needs seconds for an embedded picture.
 */
export function scanTags(text: string, from = 0): Tag[] {
  const tags: Tag[] = [];
  const open: number[] = [];
  const lineAt = lineCounter(text);

  const openElement = (name: string, start: number): number => {
    const tag: Tag = { name, line: lineAt(start), start, contentEnd: 0, end: 0, descendants: 0 };
    if (open.length === 0 && tags.length > 0) throw new Refusal(tag.line, `<${name}> stands after the end of the SVG`);
    if (open.length >= LIMITS.levels) throw new Refusal(tag.line, TOO_DEEP);
    if (tags.push(tag) > LIMITS.elements) throw new Refusal(tag.line, TOO_MANY);
    const afterAttributes = scanAttributes(text, tag);
    const ending = matchAt(START_TAG_END, text, afterAttributes);
    if (!ending) throw malformed(text, afterAttributes, `<${name}> is malformed: expected name="value" or ">"`);
    if (!ending[1]) open.push(tags.length - 1);
    return (tag.contentEnd = tag.end = START_TAG_END.lastIndex);
  };

  const closeElement = (start: number): number => {
    const name = matchAt(END_TAG, text, start)?.[1];
    if (!name) throw malformed(text, start, 'a malformed end tag');
    const index = open.pop() ?? -1;
    const tag = tags[index];
    if (!tag) throw refusalAt(text, start, `</${name}> closes nothing`);
    if (tag.name !== name) throw refusalAt(text, start, `</${name}> does not match <${tag.name}> of line ${tag.line}`);
    tag.contentEnd = start;
    tag.descendants = tags.length - 1 - index;
    return (tag.end = END_TAG.lastIndex);
  };

  for (let offset = text.indexOf('<', from); offset !== -1; offset = text.indexOf('<', offset)) {
    const name = matchAt(START_TAG, text, offset)?.[1];
    if (name && tags.length === 0 && !/(^|:)svg$/.test(name)) {
      throw refusalAt(text, offset, `not an SVG: it starts with <${name.slice(0, 40)}>, not <svg>`);
    }
    if (name) offset = openElement(name, offset);
    else offset = text[offset + 1] === '/' ? closeElement(offset) : skipNonTag(text, offset);
  }
  const unclosed = tags[open.pop() ?? -1];
  if (unclosed) {
    throw refusalAt(
      text,
      text.length,
      `the file is cut off: <${unclosed.name}> of line ${unclosed.line} is not closed`,
    );
  }
  if (tags.length === 0) throw new Refusal(1, 'not an SVG: it has no <svg> element');
  return tags;
}
