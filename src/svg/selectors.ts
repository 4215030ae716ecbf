// Not css-tree: it parses selectors but does not match them, and here one that does not parse must still be tried.
import type { SvgElement } from './xml/parse-svg';
import type { Drawn } from './drawn';

export type Selector = (drawn: Drawn) => boolean;
type ElementTest = (element: SvgElement) => boolean;

const ESCAPE = /\\(?:([\da-f]{1,6})\s?|([^]))/gi;
const INTERACTIVE = /:(hover|active|focus|target)\b/;

/** Escapes are set aside as %code; while the selector is split, so that `#a\.b` stays one id. */
function hideEscapes(selector: string): string {
  return selector.replace(ESCAPE, (_, hex?: string, char?: string) => {
    const code = hex ? parseInt(hex, 16) : char!.charCodeAt(0);
    return `%${code};`;
  });
}

function restoreEscapes(name: string): string {
  return name.replace(/%(\d+);/g, (_, code: string) => String.fromCodePoint(Math.min(Number(code), 0x10ffff)));
}

/** Whatever stands in brackets becomes `:any`, which matches every element. */
function withoutBrackets(selector: string): string {
  let result = '';
  let depth = 0;
  for (const char of selector) {
    if (char === '(' || char === '[') {
      if (depth === 0) result += ':any';
      depth++;
    } else if (char === ')' || char === ']') {
      depth--;
    } else if (depth <= 0) {
      result += char;
    }
  }
  return result;
}

/** For one id, class, pseudo-class or element name. */
function simpleTest(simple: string): ElementTest {
  if (simple.startsWith(':')) return () => true;
  const name = restoreEscapes(simple.replace(/^[#.]/, ''));
  if (simple.startsWith('#')) return ({ attributes }) => attributes.id === name;
  if (simple.startsWith('.')) return ({ attributes }) => attributes.class?.split(/\s+/).includes(name) ?? false;
  return (element) => element.name === name;
}

function compoundTest(compound: string): ElementTest {
  const withoutNamespace = compound.replace(/^.*\|/, '');
  const tests = (withoutNamespace.match(/[.#:]?[^.#:*&]+/g) ?? []).map(simpleTest);
  return (element) => tests.every((test) => test(element));
}

function hasAncestor({ parent }: Drawn, test: ElementTest): boolean {
  return parent !== undefined && (test(parent.element) || hasAncestor(parent, test));
}

function complexTest(selector: string): Selector {
  const compounds = selector
    .trim()
    .split(/[\s>+~]+/)
    .map(compoundTest);
  const subject = compounds.pop()!;
  const ancestors = /[+~]/.test(selector) ? [] : compounds;
  return (drawn) => subject(drawn.element) && ancestors.every((test) => hasAncestor(drawn, test));
}

/** Errs towards a match: its only use is to refuse a rule that a style sheet might move. */
export function mightMatch(selectorList: string): Selector {
  const selectors = withoutBrackets(hideEscapes(selectorList)).split(',');
  const tests = selectors.filter((selector) => !INTERACTIVE.test(selector)).map(complexTest);
  return (drawn) => tests.some((test) => test(drawn));
}
