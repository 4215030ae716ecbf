import { LIMITS, TOO_DEEP, TOO_LARGE } from '../../support/limits';
import { readDoctype, type Doctype } from './doctype';
import { refusalAt } from './refusal';

const BUILT_IN: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'", nbsp: '\u00a0' };
const REFERENCE_OR_LITERAL =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:lt|gt|amp|quot|apos|nbsp);)([\p{L}_:][\p{L}\p{N}_:.-]*);/gu;

/** Stays on one line, and cannot close the attribute that it lands in. */
function inlined(value: string): string {
  const oneLine = value.replaceAll('\n', ' ');
  return oneLine.includes('<') ? oneLine : oneLine.replaceAll('"', '&quot;').replaceAll("'", '&apos;');
}

function withoutDoctype(source: string, { start, end }: Doctype): string {
  const lineBreaks = source.slice(start, end).replace(/[^\n]+/g, '');
  return source.slice(0, start) + lineBreaks + source.slice(end);
}

/** Takes the DOCTYPE out and puts its entities in. Every line keeps its number. */
export function expandEntities(source: string): string {
  const doctype = readDoctype(source);
  const text = doctype ? withoutDoctype(source, doctype) : source;
  if (!text.includes('&')) return text;

  const values = new Map<string, string>();
  const valueOf = (name: string, open: string[], offset: number): string => {
    const declared = doctype?.entities.get(name);
    if (declared === undefined) {
      const cause = doctype?.entities.has(name) ? 'is external, and nothing is ever fetched' : 'is not declared';
      throw refusalAt(text, offset, `the entity &${name}; ${cause}`);
    }
    if (open.includes(name)) throw refusalAt(text, offset, `the entity &${name}; refers to itself`);
    if (open.length >= LIMITS.levels) throw refusalAt(text, offset, `entities are ${TOO_DEEP}`);
    values.set(name, expand(inlined(declared), [...open, name], offset));
    return values.get(name)!;
  };

  // Joining with + shares the pieces in memory, so a bomb is refused before it is ever laid out.
  const expand = (piece: string, open: string[], offset?: number): string => {
    let result = '';
    let done = 0;
    for (const { 0: reference, 1: name, index } of piece.matchAll(REFERENCE_OR_LITERAL)) {
      if (name === undefined) continue;
      result += piece.slice(done, index) + (values.get(name) ?? valueOf(name, open, offset ?? index));
      done = index + reference.length;
      if (result.length + piece.length - done > LIMITS.bytes) {
        throw refusalAt(text, offset ?? index, `${TOO_LARGE} once its entities are expanded`);
      }
    }
    return result + piece.slice(done);
  };
  return expand(text, []);
}

export function decodeReferences(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#x([\da-f]+)|#(\d+)|(lt|gt|amp|quot|apos|nbsp));/gi, (whole, hex, decimal, name) => {
    if (name) return BUILT_IN[name as string] ?? whole;
    const code = hex ? parseInt(hex as string, 16) : Number(decimal);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
