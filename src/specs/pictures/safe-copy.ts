import { isElement, textOf, type SvgElement } from '../../svg/xml/parse-svg';
import { tag, type Markup } from '../../svg/markup';

/** Elements that only draw. Anything else is dropped with its content. */
const DRAWING_ELEMENT =
  /^(svg|g|a|defs|symbol|use|switch|rect|circle|ellipse|line|poly(line|gon)|path|text|tspan|textPath|image|style|marker|pattern|mask|clipPath|(linear|radial)Gradient|stop|filter|fe[A-Z][A-Za-z]+)$/;
const PLAIN_ATTRIBUTE = /^(?!on|xmlns|src$|ping$)[a-z][a-z\d-]*$|^xml:space$/i;
const INSIDE_THE_FILE = String.raw`#|data:(?:image/(?:png|jpe?g|gif|webp|avif)|font/|application/(?:x-)?font)`;
const SAFE_REFERENCE = new RegExp(`^\\s*(?:${INSIDE_THE_FILE})`, 'i');
const OUTSIDE_URL = new RegExp(`(?:url|src|image-set|image)\\((?!\\s*["']?(?:${INSIDE_THE_FILE}))[^)]*\\)?`, 'gi');

/** An escape could spell `url` or `@import`, so escaped letters and digits go first. */
const safeCss = (css: string): string =>
  css
    .replace(/\\(?=\w)/g, '_')
    .replace(/@import[^;]*;?/gi, ' ')
    .replace(/image-set\(/gi, 'none(')
    .replace(OUTSIDE_URL, 'none');

function safeAttributes({ name, attributes }: SvgElement): Record<string, string> {
  const safe: Record<string, string> = {};
  for (const [key, value = ''] of Object.entries(attributes)) {
    if (/^(xlink:)?href$/i.test(key)) {
      if (name !== 'a' && SAFE_REFERENCE.test(value)) safe['xlink:href'] = value;
    } else if (PLAIN_ATTRIBUTE.test(key)) safe[key] = safeCss(value);
  }
  return safe;
}

/** The element's content, without scripts, handlers, foreign content or outside references. */
export function safeContent(element: SvgElement, keep: (child: SvgElement) => boolean): (Markup | string)[] {
  if (element.name === 'style') return [safeCss(textOf(element))];
  return element.content.flatMap((part) => {
    if (!isElement(part)) return part;
    if (!DRAWING_ELEMENT.test(part.name) || !keep(part)) return [];
    return tag(part.name, safeAttributes(part), safeContent(part, keep));
  });
}

/** What the root passes down to its content, such as Figma's `fill="none"`. */
export function inheritedFrom(root: SvgElement): Record<string, string> {
  return Object.fromEntries(
    Object.entries(safeAttributes(root)).filter(([key]) => /^(fill|stroke|font|color|style)/.test(key)),
  );
}
