import { matchAt } from '../../support/text';
import { refusalAt } from './refusal';

export interface Doctype {
  readonly start: number;
  readonly end: number;
  /** An external entity has no value: it is never fetched. */
  readonly entities: ReadonlyMap<string, string | undefined>;
}

const PROLOG_PART = /\s+|<\?[^]*?\?>|<!--[^]*?-->/y;
const DOCTYPE_PART = /<!--[^]*?(?:-->|$)|"[^"]*"|'[^']*'|<!ENTITY|<!ATTLIST|[[\]>]/g;
const ENTITY = /<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')?/y;
const NAMESPACE_DEFAULT = /<!ATTLIST\s+\S+\s+xmlns\S*\s+CDATA\s+(?:#FIXED\s+)?"[^"]*"\s*>/y;

export function readDoctype(text: string): Doctype | undefined {
  let start = 0;
  while (matchAt(PROLOG_PART, text, start)) start = PROLOG_PART.lastIndex;
  if (text.slice(start, start + 9).toUpperCase() !== '<!DOCTYPE') return undefined;

  const entities = new Map<string, string | undefined>();
  let inSubset = false;
  for (let part = matchAt(DOCTYPE_PART, text, start); part; part = DOCTYPE_PART.exec(text)) {
    const [token] = part;
    if (token === '>' && !inSubset) return { start, end: part.index + 1, entities };
    if (token === '[' || token === ']') inSubset = token === '[';
    if (token === '<!ATTLIST' && !matchAt(NAMESPACE_DEFAULT, text, part.index)) {
      throw refusalAt(text, part.index, 'an ATTLIST could give shapes attributes that are not read. Remove it');
    }
    const entity = token === '<!ENTITY' && matchAt(ENTITY, text, part.index);
    if (entity && !entities.has(entity[1]!)) entities.set(entity[1]!, entity[2] ?? entity[3]);
  }
  throw refusalAt(text, start, 'the file is cut off inside its DOCTYPE');
}
