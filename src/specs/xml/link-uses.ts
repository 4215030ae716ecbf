import { LIMITS, TOO_DEEP, TOO_MANY } from '../../support/limits';
import { decodeReferences } from './entities';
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

/** Counts what expanding every `use` would give, without expanding any. */
function checkExpansion(tags: readonly Tag[], links: ReadonlyMap<number, number>): void {
  const OPEN = -1;
  const sizes = new Int32Array(tags.length);
  const heights = new Int32Array(tags.length);

  const measure = (index: number, level: number, via: Tag): void => {
    const tag = tags[index]!;
    if (sizes[index] === OPEN) throw new Refusal(via.line, `a <use> cycle: ${via.href} ends up drawing itself`);
    if (level + (heights[index] || 1) - 1 > LIMITS.levels) {
      throw new Refusal(via.line, `${TOO_DEEP} once each <use> is expanded`);
    }
    if (sizes[index]) return;
    sizes[index] = OPEN;
    let [size, height] = [1, 1];
    const add = (part: number, blamed: Tag): void => {
      measure(part, level + 1, blamed);
      size += sizes[part]!;
      height = Math.max(height, heights[part]! + 1);
      if (size > LIMITS.elements) throw new Refusal(tags[part]!.line, `${TOO_MANY} once each <use> is expanded`);
    };
    for (let child = index + 1; child <= index + tag.descendants; child += tags[child]!.descendants + 1)
      add(child, via);
    if (links.has(index)) add(links.get(index)!, tag);
    sizes[index] = size;
    heights[index] = height;
  };
  measure(0, 1, tags[0]!);
}

/** For each `use`, by its index in `tags`, the index of the element that it draws. */
export function linkUses(tags: readonly Tag[]): Map<number, number> {
  const links = new Map<number, number>();
  if (!tags.some(isUse)) return links;
  const byId = new Map<string | undefined, number>();
  // Backwards, because the first element with an id wins.
  for (let index = tags.length - 1; index >= 0; index--) {
    const { id } = tags[index]!;
    if (id) byId.set(decodeReferences(id), index);
  }
  tags.forEach((tag, index) => {
    const target = isUse(tag) && tag.href ? byId.get(idInReference(decodeReferences(tag.href))) : undefined;
    if (target !== undefined) links.set(index, target);
  });
  checkExpansion(tags, links);
  return links;
}
