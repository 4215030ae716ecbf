import { cornersOf, type Parallelogram } from '../geometry/parallelogram';
import type { Point, Rectangle } from '../geometry/vector';
import { rounded } from '../support/text';

/** Text that is already safe to put into XML or HTML. */
export class Markup {
  constructor(readonly text: string) {}
}

type Content = Markup | string | undefined | false | readonly Content[];
type Attributes = Readonly<Record<string, string | number | undefined>>;

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

const escape = (text: string): string =>
  text.replace(/[&<>"]/g, (char) => ESCAPES[char]!).replace(NOT_IN_XML, '\ufffd');

function render(content: Content): string {
  if (typeof content === 'string') return escape(content);
  if (content instanceof Markup) return content.text;
  return content ? content.map(render).join('') : '';
}

/** Every string that goes through here is escaped, so users' text stays text. */
export function tag(name: string, attributes: Attributes = {}, ...content: Content[]): Markup {
  let start = name;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    const text = typeof value === 'number' ? rounded(value, 3) : escape(value);
    start += ` ${key}="${text}"`;
  }
  return new Markup(content.length > 0 ? `<${start}>${render(content)}</${name}>` : `<${start}/>`);
}

/** One child to a line, so that line numbers and diffs mean something. */
export const lines = (parts: readonly Content[]): Content => [
  ...parts.filter(Boolean).map((part) => ['\n', part]),
  '\n',
];

export const pointList = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `${rounded(x, 3)},${rounded(y, 3)}`).join(' ');

export const polygon = (shape: Parallelogram, attributes: Attributes): Markup =>
  tag('polygon', { points: pointList(cornersOf(shape)), ...attributes });

export const viewBox = ({ x, y, width, height }: Rectangle): string => `${x} ${y} ${width} ${height}`;

export const pngUrl = (png: Uint8Array): string => `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
