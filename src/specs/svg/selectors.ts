import type { SvgElement } from '../xml/parse-svg';
import type { Drawn } from './drawn';

export type Selector = (drawn: Drawn) => boolean;

const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;
const INTERACTIVE = /:(hover|active|focus|target)\b/;

// Escapes are set aside as %code; while the selector is split, so that `#a\.b` stays one id.
const protect = (selector: string): string =>
  selector.replace(ESCAPE, (_, hex?: string, char?: string) => `%${hex ? parseInt(hex, 16) : char!.charCodeAt(0)};`);
const restore = (name: string): string =>
  name.replace(/%(\d+);/g, (_, code: string) => String.fromCodePoint(Math.min(Number(code), 0x10ffff)));

function withoutBrackets(selector: string): string {
  let depth = 0;
  return selector.replace(/[([]|[)\]]|[^()[\]]+/g, (part) => {
    if (part === '(' || part === '[') return depth++ === 0 ? ':any' : '';
    if (part === ')' || part === ']') depth--;
    return depth > 0 || part === ')' || part === ']' ? '' : part;
  });
}

function compoundTest(compound: string): (element: SvgElement) => boolean {
  const parts = compound.replace(/^.*\|/, '').match(/[.#:]?[^.#:*&]+/g) ?? [];
  const tests = parts.map((part) => {
    const name = restore(part.slice(1));
    if (part.startsWith('#')) return ({ attributes }: SvgElement) => attributes.id === name;
    if (part.startsWith('.')) return ({ attributes }: SvgElement) => !!attributes.class?.split(/\s+/).includes(name);
    return (element: SvgElement) => part.startsWith(':') || element.name === restore(part);
  });
  return (element) => tests.every((test) => test(element));
}

function complexTest(selector: string): Selector {
  const compounds = selector
    .trim()
    .split(/[\s>+~]+/)
    .map(compoundTest);
  const subject = compounds.pop()!;
  const ancestors = /[+~]/.test(selector) ? [] : compounds;
  const hasAncestor = ({ parent }: Drawn, test: (element: SvgElement) => boolean): boolean =>
    !!parent && (test(parent.element) || hasAncestor(parent, test));
  return (drawn) => subject(drawn.element) && ancestors.every((test) => hasAncestor(drawn, test));
}

/** Errs towards a match: its only use is to refuse a rule that a style sheet might move. */
export function mightMatch(selectorList: string): Selector {
  const selectors = withoutBrackets(protect(selectorList)).split(',');
  const tests = selectors.filter((selector) => !INTERACTIVE.test(selector)).map(complexTest);
  return (drawn) => tests.some((test) => test(drawn));
}
