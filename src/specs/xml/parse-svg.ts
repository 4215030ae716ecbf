import { XMLParser } from 'fast-xml-parser';
import { messageOf } from '../../support/errors';
import { LIMITS } from '../../support/limits';
import { decodeReferences, expandEntities } from './entities';
import { linkUses } from './link-uses';
import { Refusal } from './refusal';
import { scanTags } from './scan-tags';

export interface SvgElement {
  /** Without its prefix. An element of another namespace is named `foreign:…`. */
  readonly name: string;
  /** Known namespaces have their usual prefix, whichever one the file chose. */
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly content: readonly (SvgElement | string)[];
  readonly line: number;
  /** What a `use` draws. */
  used?: SvgElement;
}

export interface SvgDocument {
  readonly root: SvgElement;
  readonly elements: readonly SvgElement[];
  /** What stands before the root. */
  readonly prolog: string;
}

type Namespaces = Readonly<Record<string, string | undefined>>;
type Attributes = Record<string, string>;
type ParsedNode = { ':@'?: Attributes; '#text'?: string; '#cdata'?: ParsedNode[] } & Record<string, unknown>;

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

const USUAL_PREFIXES = new Map([
  ['http://www.w3.org/1999/xlink', 'xlink'],
  ['http://www.inkscape.org/namespaces/inkscape', 'inkscape'],
  ['http://www.serif.com/', 'serif'],
  ['https://penpot.app/xmlns', 'penpot'],
]);

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  ignorePiTags: true,
  cdataPropName: '#cdata',
  maxNestedTags: LIMITS.levels + 1,
  jPath: false,
});

export const isElement = (part: SvgElement | string): part is SvgElement => typeof part !== 'string';

export const textOf = ({ content }: SvgElement): string => content.filter((part) => !isElement(part)).join('');

function scopeOf(attributes: Attributes, outer: Namespaces): Namespaces {
  let scope: Record<string, string | undefined> | undefined;
  for (const name in attributes) {
    if (name === 'xmlns' || name.startsWith('xmlns:')) (scope ??= { ...outer })[name.slice(6)] = attributes[name];
  }
  return scope ?? outer;
}

function normalise(attributes: Attributes, scope: Namespaces): Attributes {
  for (const name in attributes) {
    const value = (attributes[name] = decodeReferences(attributes[name]!));
    const colon = name.indexOf(':');
    const usual = colon > 0 && USUAL_PREFIXES.get(scope[name.slice(0, colon)] ?? '');
    if (usual) attributes[usual + name.slice(colon)] = value;
  }
  return attributes;
}

function localName(qualified: string, scope: Namespaces): string {
  const colon = qualified.indexOf(':');
  // Markup copied out of a web page has no xmlns at all.
  const namespace = colon > 0 ? scope[qualified.slice(0, colon)] : scope[''] || SVG_NAMESPACE;
  return `${namespace === SVG_NAMESPACE ? '' : 'foreign:'}${qualified.slice(colon + 1)}`;
}

function parseNodes(text: string): ParsedNode[] {
  try {
    return parser.parse(text) as ParsedNode[];
  } catch (error) {
    throw new Refusal(1, `not readable as XML (${messageOf(error)})`);
  }
}

export function parseSvg(source: string): SvgDocument {
  const text = expandEntities(source);
  const tags = scanTags(text);
  const links = linkUses(tags);
  const { start, end } = tags[0]!;
  const elements: SvgElement[] = [];

  const convert = (node: ParsedNode, outer: Namespaces): SvgElement | string => {
    if (node['#cdata']) return node['#cdata'][0]?.['#text'] ?? '';
    if (node['#text'] !== undefined) return decodeReferences(node['#text']);
    const tag = tags[elements.length];
    const children = tag && node[tag.name];
    if (!tag || !Array.isArray(children)) throw new Refusal(tag?.line ?? 1, 'not readable as XML');
    const scope = scopeOf(node[':@'] ?? {}, outer);
    const content: (SvgElement | string)[] = [];
    const attributes = normalise(node[':@'] ?? {}, scope);
    const element = { name: localName(tag.name, scope), attributes, content, line: tag.line };
    elements.push(element);
    for (const child of children as ParsedNode[]) content.push(convert(child, scope));
    return element;
  };
  for (const node of parseNodes(text.slice(start, end))) convert(node, {});

  const [root] = elements;
  if (!root || elements.length !== tags.length) throw new Refusal(1, 'not readable as XML');
  if (root.name !== 'svg') throw new Refusal(root.line, `not an SVG: its namespace is not ${SVG_NAMESPACE}`);
  for (const [use, used] of links) elements[use]!.used = elements[used];
  return { root, elements, prolog: text.slice(0, start) };
}
