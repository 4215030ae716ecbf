// Edits a drawing's text, and leaves every character alone that an edit does not need.
import { readDoctype } from './xml/doctype';
import { matchAt } from '../support/text';
import type { SvgDocument, SvgElement } from './xml/parse-svg';
import { Refusal } from './xml/refusal';
import { ATTRIBUTE, scanTags, type Tag } from './xml/scan-tags';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** With no entity expanded, so that their offsets are those of the text itself. */
export function tagsAsWritten(text: string): Tag[] {
  const first = text.indexOf('<');
  return scanTags(text, first + (readDoctype(text.slice(first))?.end ?? 0));
}

export class SvgEditor {
  readonly newline: string;
  private readonly tags: Map<SvgElement, Tag>;
  private readonly edits: Edit[] = [];

  /** `document` is the same text, parsed. Whatever is put in must be ASCII, and escaped. */
  constructor(
    private readonly text: string,
    { elements, root }: SvgDocument,
  ) {
    const tags = tagsAsWritten(text);
    if (tags.length !== elements.length) throw new Refusal(root.line, 'some of its elements come from XML entities');
    this.tags = new Map(elements.map((element, index) => [element, tags[index]!]));
    this.newline = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  }

  /** With the prefixes that the file itself uses. */
  attributeNamesOf(element: SvgElement): string[] {
    return Object.keys(this.tags.get(element)!.attributes);
  }

  setAttribute(element: SvgElement, name: string, value: string): void {
    const tag = this.tags.get(element)!;
    let offset = tag.start + '<'.length + tag.name.length;
    for (;;) {
      const found = matchAt(ATTRIBUTE, this.text, offset);
      if (!found) return void this.edits.push({ start: offset, end: offset, text: ` ${name}="${value}"` });
      const start = offset + found[0].length;
      const end = this.text.indexOf(found[2]!, start);
      if (found[1] === name) return void this.edits.push({ start, end, text: value });
      offset = end + 1;
    }
  }

  replace(element: SvgElement, markup: string): void {
    const { start, end } = this.tags.get(element)!;
    this.edits.push({ start, end, text: markup.replaceAll('\n', this.newline) });
  }

  /** As the element's last child, on a line of its own. */
  append(element: SvgElement, markup: string): void {
    const { contentEnd } = this.tags.get(element)!;
    this.edits.push({ start: contentEnd, end: contentEnd, text: markup + this.newline });
  }

  result(): string {
    let [result, done] = ['', 0];
    for (const { start, end, text } of this.edits.toSorted((a, b) => a.start - b.start)) {
      result += this.text.slice(done, start) + text;
      done = end;
    }
    return result + this.text.slice(done);
  }
}
