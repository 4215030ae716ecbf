import { LIMITS, TOO_DEEP, TOO_MANY } from '../../support/limits';
import { Refusal } from './refusal';
import type { Tag } from './scan-tags';

const isUse = ({ name }: Tag): boolean => name === 'use' || name.endsWith(':use');

/** The id that a reference such as `#a%20b` points to, if it stays within the document. */
export function idInReference(href: string): string | undefined {
  const reference = href.trim();
  if (!reference.startsWith('#')) return undefined;
  try {
    return decodeURIComponent(reference.slice(1));
  } catch {
    return reference.slice(1);
  }
}

/** A plain `href` wins over one with a prefix, as in a browser. */
function hrefOf({ attributes }: Tag): string | undefined {
  const prefixed = Object.keys(attributes).find((name) => name.endsWith(':href') && attributes[name]);
  return attributes.href ?? (prefixed && attributes[prefixed]);
}

/** Counts what expanding every `use` would give, without expanding any. */
function checkExpansion(tags: readonly Tag[], links: ReadonlyMap<Tag, Tag>): void {
  const BEING_MEASURED = -1;
  // By a tag's index: the elements and the levels that it expands to, or 0 until it is measured.
  const sizes = new Int32Array(tags.length);
  const heights = new Int32Array(tags.length);

  /** `via` is the last `use` that led here, which a refusal points to. */
  const measure = (tag: Tag, level: number, via: Tag): void => {
    const { index } = tag;
    if (sizes[index] === BEING_MEASURED) {
      throw new Refusal(via.line, `a <use> cycle: ${hrefOf(via)} ends up drawing itself`);
    }
    const deepestLevel = level + (heights[index] || 1) - 1;
    if (deepestLevel > LIMITS.levels) throw new Refusal(via.line, `${TOO_DEEP} once each <use> is expanded`);
    if (sizes[index]) return;

    sizes[index] = BEING_MEASURED;
    let size = 1;
    let height = 1;
    const add = (part: Tag, partVia: Tag): void => {
      measure(part, level + 1, partVia);
      size += sizes[part.index]!;
      height = Math.max(height, heights[part.index]! + 1);
      if (size > LIMITS.elements) throw new Refusal(part.line, `${TOO_MANY} once each <use> is expanded`);
    };
    for (const part of tag.content) {
      if (typeof part !== 'string') add(part, via);
    }
    const used = links.get(tag);
    if (used) add(used, tag);
    sizes[index] = size;
    heights[index] = height;
  };
  measure(tags[0]!, 1, tags[0]!);
}

/** For each `use`, the element that it draws. */
export function linkUses(tags: readonly Tag[]): Map<Tag, Tag> {
  const links = new Map<Tag, Tag>();
  const uses = tags.filter(isUse);
  if (uses.length === 0) return links;

  const byId = new Map<string, Tag>();
  for (const tag of tags) {
    const { id } = tag.attributes;
    if (id && !byId.has(id)) byId.set(id, tag);
  }
  for (const use of uses) {
    const id = idInReference(hrefOf(use) ?? '');
    const used = id && byId.get(id);
    if (used) links.set(use, used);
  }
  checkExpansion(tags, links);
  return links;
}
