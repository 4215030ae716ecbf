import { isUtf8 } from 'node:buffer';
import { isElement, textOf, type SvgElement } from '../../svg/xml/parse-svg';

/** Where editors put a layer's name, most trusted first. A new dialect is one more line. */
const PLACES: readonly ((element: SvgElement) => string | undefined)[] = [
  ({ attributes }) => attributes['inkscape:label'],
  ({ attributes }) => attributes['serif:id'],
  ({ attributes }) => attributes['data-name'],
  ({ attributes }) => attributes['penpot:name'],
  ({ attributes }) => attributes.id?.replace(/^cell-/, ''),
  ({ attributes }) => attributes['data-cell-id'],
  ({ content }) =>
    content
      .filter(isElement)
      .filter(({ name }) => name === 'title')
      .map(textOf)[0],
];

/** Illustrator's `_x2E_` and CorelDRAW's `_x0020_`. */
const undoHexEscapes = (name: string): string =>
  name.replace(/_x([\da-fA-F]{2}|[\da-fA-F]{4})_/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Figma writes one character reference for each UTF-8 byte. */
function undoByteReferences(name: string): string {
  if (!/[\xc2-\xf4][\x80-\xbf]/.test(name) || /[\u0100-\uffff]/.test(name)) return name;
  const bytes = Buffer.from(name, 'latin1');
  return isUtf8(bytes) ? bytes.toString('utf8') : name;
}

/** The names that an editor may have given this element, as the person typed them. */
export function namesOf(element: SvgElement): string[] {
  const names: string[] = [];
  for (const place of PLACES) {
    const name = place(element);
    if (name) names.push(undoByteReferences(undoHexEscapes(name)).normalize('NFC').trim());
  }
  return names;
}
