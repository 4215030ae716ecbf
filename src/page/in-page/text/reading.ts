import { heightOf, intersection, shareInside, widthOf, type Edges } from '../../../geometry/edges';
import type { Details } from '../../../scene/details';
import { canBeRead } from '../../../scene/visible-text';
import { childNodesOf, isElement, isText, referredToBy, styleOf } from '../dom/dom';
import { FIELD, isPassword, soleControlIn } from '../find/controls';
import type { PageScene } from '../measure/page-scene';
import { transformed, valueOf } from './fields';
import { lettersOf, linesOf, paintsText } from './lines';

// The text that a person reads in an element. `innerText` misses shadow roots, and includes what is clipped or transparent.

/** A combobox that shows its choice as plain text. */
const ARIA_SELECT = '[role=combobox]:not(input, :has(input))';

interface Piece {
  readonly shown: string;
  readonly written: string;
  /** It is a field's value, or part of a label. */
  readonly role?: 'value' | 'label';
  readonly holder?: Element;
  readonly lines?: readonly Edges[];
}

const SPACE: Piece = { shown: ' ', written: ' ' };
/** Component libraries put one in an empty control, to keep its height. */
const ZERO_WIDTH_SPACE = '\u200b';

/** An icon font's glyphs. */
const ICONS = /\p{Co}/gu;
/** In pixels. */
const NARROWEST_SPACE = 2;

/** Without the lines that are clipped away or covered. */
function readablePartOf(text: Text, element: Element, scene: PageScene): string {
  const lines = linesOf(text);
  const lost = lines.filter((line) => !canBeRead(scene, scene.nodeOf(element), line, lettersOf(line, element)));
  if (lost.length === lines.length) return '';
  if (lost.length === 0) return text.data.replace(ICONS, '');

  const range = text.ownerDocument.createRange();
  return text.data.replace(/\S/gu, (letter, index: number) => {
    range.setStart(text, index);
    range.setEnd(text, index + letter.length);
    const box = range.getBoundingClientRect();
    return lost.some((line) => shareInside(box, line) > 0.99) ? '' : letter;
  });
}

/** With a space wherever one shows, whatever the markup: `$` and `19` may touch as flex items, or stand apart inline. */
function spacedAsShown(pieces: readonly Piece[]): string {
  const worded = pieces.filter(({ shown }) => shown.trim());
  const spaced = worded.map(({ shown, lines }, index) => {
    const [before, start] = [worded[index - 1]?.lines?.at(-1), lines?.[0]];
    const gap = before && start && intersection(before, start);
    return gap && heightOf(gap) > 0 && -widthOf(gap) < NARROWEST_SPACE ? shown : ` ${shown}`;
  });
  return spaced.join('');
}

/** With `isWhole`, what is clipped or covered counts too. */
function piecesIn(element: Element, scene: PageScene, isWhole = false): Piece[] {
  const style = styleOf(element);
  if (style.display === 'none') return [];
  if (element.localName === 'br') return [SPACE];

  const value = valueOf(element);
  if (value !== undefined) {
    const isShown = !scene.whyHidden(element) && !isPassword(element);
    return isShown ? [SPACE, { shown: value, written: value, role: 'value', holder: element }, SPACE] : [];
  }
  const role = element.closest('label, legend') ? 'label' : undefined;
  const pieces = childNodesOf(element).flatMap((node): Piece[] => {
    if (isElement(node)) return piecesIn(node, scene, isWhole);
    if (!isText(node)) return [];
    if (node.data === ZERO_WIDTH_SPACE) return [];
    if (!node.data.trim()) return [SPACE];
    if (!paintsText(element, scene)) return [];
    const written = isWhole ? node.data : readablePartOf(node, element, scene);
    return written
      ? [{ shown: transformed(written, style), written, role, holder: element, lines: linesOf(node) }]
      : [];
  });
  return /^(inline|contents|ruby)/.test(style.display) ? pieces : [SPACE, ...pieces, SPACE];
}

const textsOf = (pieces: readonly Piece[]): string[] => [
  pieces.map(({ shown }) => shown).join(''),
  pieces.map(({ written }) => written).join(''),
  spacedAsShown(pieces),
];

export function textDetailsOf(element: Element, scene: PageScene): Pick<Details, 'texts' | 'isSecret'> {
  const pieces = piecesIn(element, scene);
  const whole = textsOf(pieces);

  // A wrapper that shows only a label and one field stands for that field.
  const field = soleControlIn(element, `${FIELD}, select, ${ARIA_SELECT}`);
  if (!field || scene.whyHidden(field)) return { texts: whole };
  const ownParts = [field, ...referredToBy(field, 'aria-labelledby')];
  const isOwn = ({ role, holder }: Piece): boolean => !!role || ownParts.some((part) => part.contains(holder ?? null));
  if (pieces.some((piece) => piece.shown.trim() && !isOwn(piece))) return { texts: whole };

  const value = valueOf(field);
  if (value !== undefined) return isPassword(field) ? { texts: [value], isSecret: true } : { texts: [value, ...whole] };
  return { texts: field.matches(ARIA_SELECT) ? [...textsOf(piecesIn(field, scene)), ...whole] : whole };
}

/** What a person has typed or chosen is not yet something that the page says. */
const isSaidByPage = ({ holder }: Piece): boolean => !holder?.closest(`${FIELD}, select`);

export const renderedPiecesIn = (element: Element, scene: PageScene): Pick<Piece, 'shown' | 'holder'>[] =>
  piecesIn(element, scene, true).filter(isSaidByPage);

export const renderedTextsOf = (element: Element, scene: PageScene): string[] =>
  textsOf(piecesIn(element, scene, true));

export const readableTextsOf = (element: Element, scene: PageScene): string[] =>
  textsOf(piecesIn(element, scene).filter(isSaidByPage));
