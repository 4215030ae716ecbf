import { expandEntities } from './entities';
import { linkUses } from './link-uses';
import { Refusal } from './refusal';
import { scanTags, type Tag } from './scan-tags';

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

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** For the root of a file that has pictures in it. */
export const NAMESPACES = { xmlns: SVG_NAMESPACE, 'xmlns:xlink': XLINK_NAMESPACE };

const USUAL_PREFIXES = new Map([
  [XLINK_NAMESPACE, 'xlink'],
  ['http://www.inkscape.org/namespaces/inkscape', 'inkscape'],
  ['http://www.serif.com/', 'serif'],
  ['https://penpot.app/xmlns', 'penpot'],
]);

export const isElement = (part: SvgElement | string): part is SvgElement => typeof part !== 'string';

export const textOf = ({ content }: SvgElement): string => content.filter((part) => !isElement(part)).join('');

export const hrefOf = ({ attributes }: SvgElement): string | undefined => attributes.href ?? attributes['xlink:href'];

function scopeOf(attributes: Attributes, parentScope: Namespaces): Namespaces {
  const declarations = Object.keys(attributes).filter((name) => name === 'xmlns' || name.startsWith('xmlns:'));
  if (declarations.length === 0) return parentScope;
  const scope = { ...parentScope };
  for (const name of declarations) scope[name.slice('xmlns:'.length)] = attributes[name];
  return scope;
}

function addUsualPrefixes(attributes: Attributes, scope: Namespaces): void {
  for (const name of Object.keys(attributes)) {
    const colon = name.indexOf(':');
    if (colon <= 0) continue;
    const prefix = USUAL_PREFIXES.get(scope[name.slice(0, colon)] ?? '');
    if (prefix) attributes[prefix + name.slice(colon)] = attributes[name]!;
  }
}

function localName(qualified: string, scope: Namespaces): string {
  const colon = qualified.indexOf(':');
  // Markup copied out of a web page has no xmlns at all.
  const namespace = colon > 0 ? scope[qualified.slice(0, colon)] : scope[''] || SVG_NAMESPACE;
  return `${namespace === SVG_NAMESPACE ? '' : 'foreign:'}${qualified.slice(colon + 1)}`;
}

/** Resolves namespaces, and adds the element and all within it to `elements`, in the order of their tags. */
function elementFrom(tag: Tag, parentScope: Namespaces, elements: SvgElement[]): SvgElement {
  const { attributes, line } = tag;
  const scope = scopeOf(attributes, parentScope);
  addUsualPrefixes(attributes, scope);
  const content: (SvgElement | string)[] = [];
  const element = { name: localName(tag.name, scope), attributes, content, line };
  elements.push(element);
  for (const part of tag.content) content.push(typeof part === 'string' ? part : elementFrom(part, scope, elements));
  return element;
}

export function parseSvg(source: string): SvgDocument {
  const text = expandEntities(source);
  const tags = scanTags(text);
  const links = linkUses(tags);
  const elements: SvgElement[] = [];
  const root = elementFrom(tags[0]!, {}, elements);
  if (root.name !== 'svg') throw new Refusal(root.line, `not an SVG: its namespace is not ${SVG_NAMESPACE}`);
  for (const [use, used] of links) elements[use.index]!.used = elements[used.index];
  return { root, elements, prolog: text.slice(0, tags[0]!.start) };
}
