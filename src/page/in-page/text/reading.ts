import { heightOf, intersection, shareInside, thicknessOf, widthOf, type Edges } from '../../../geometry/edges';
import type { Details } from '../../../scene/details';
import { canBeRead, isWithinReach } from '../../../scene/visible-text';
import { hiddenInputIn, isHiddenInput, sectionsIn } from '../act/composite-fields';
import { alphaOf, childNodesOf, isElement, isText, referredToBy, styleOf } from '../dom/dom';
import { FIELD, isPassword, soleControlIn } from '../find/controls';
import type { PageScene } from '../measure/page-scene';
import { doLettersShow } from '../sight/letters';
import { ADDED, realText } from '../text-changes/longer-words';
import { laidOutText } from '../text-changes/real-text';
import { transformed, valueOf } from './fields';
import { generatedText } from './generated';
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
  /** CSS has put it there. An ornament, such as the star of a required field, may be left out of a reading. */
  readonly generated?: 'words' | 'ornament';
}

const SPACE: Piece = { shown: ' ', written: ' ' };
/** Component libraries put one in an empty control, to keep its height. */
const ZERO_WIDTH_SPACE = '\u200b';

const LETTER = new RegExp(`${ADDED.source}|\\S`, 'gu');
/** An icon font's glyphs. */
const ICONS = /\p{Co}/gu;
/** Letters, digits, and the signs that change what a number means. */
const MEANINGFUL = /[\p{L}\p{N}\p{Sc}+\-\u2212\u2013%(<]/u;
/** In pixels. */
const NARROWEST_SPACE = 2;

/** Without the lines that are clipped away or covered, or cannot be told from what is behind them. */
function readablePartOf(text: Text, element: Element, scene: PageScene): string {
  const lines = linesOf(text);
  const node = scene.nodeOf(element);
  const reached = lines.filter((line) => isWithinReach(scene, node, line));
  const uncovered = reached.filter((line) => canBeRead(scene, node, line, lettersOf(line, element)));
  const byPixels = doLettersShow(element, reached, uncovered.length > 0, scene);
  if (byPixels === false) return '';
  const read = byPixels ? reached : uncovered;
  const lost = lines.filter((line) => !read.includes(line));
  if (lost.length === lines.length) return '';
  if (lost.length === 0) return text.data.replace(ICONS, '');

  const range = text.ownerDocument.createRange();
  return laidOutText(text).replace(LETTER, (letter, index: number) => {
    if (!realText(letter)) return '';
    range.setStart(text, index);
    range.setEnd(text, index + letter.length);
    const box = range.getBoundingClientRect();
    return lost.some((line) => shareInside(box, line) > 0.99) ? '' : letter;
  });
}

/** A field whose letters are transparent is taken to be drawn by other elements, as in a code editor. */
function showsValue(field: Element, scene: PageScene): boolean {
  const isTyped = field.matches('textarea, input:not([type=range], [type=color], [type=file])');
  if (!isTyped || !valueOf(field)?.trim() || alphaOf(styleOf(field).webkitTextFillColor) === 0) return true;
  return doLettersShow(field, [scene.nodeOf(field).box], true, scene) ?? true;
}

/** With a space wherever one shows, whatever the markup: `$` and `19` may touch as flex items, or stand apart inline. */
function spacedAsShown(pieces: readonly Piece[]): string {
  const worded = pieces.filter(({ shown }) => shown.trim());
  const spaced = worded.map(({ shown, lines, generated }, index) => {
    // There is no telling where generated text lies, and the other readings keep it apart.
    if (generated ?? worded[index - 1]?.generated) return shown;
    const [before, start] = [worded[index - 1]?.lines?.at(-1), lines?.[0]];
    const gap = before && start && intersection(before, start);
    return gap && heightOf(gap) > 0 && -widthOf(gap) < NARROWEST_SPACE ? shown : ` ${shown}`;
  });
  return spaced.join('');
}

const isInlineText = ({ display }: CSSStyleDeclaration): boolean => /^(inline|contents|ruby)/.test(display);

function generatedPieces(
  element: Element,
  part: '::before' | '::after',
  scene: PageScene,
  role: Piece['role'],
  isWhole: boolean,
): Piece[] {
  const found = generatedText(element, part, scene);
  if (!found) return [];
  const written = found.text.replace(ICONS, '');
  // An icon font may draw a picture for a word, which its page then hides from screen readers.
  const isIcon = /\p{L}/u.test(written) && element.matches('[aria-hidden=true], i:empty');
  const generated = MEANINGFUL.test(written) && !isIcon ? 'words' : 'ornament';
  const { box } = scene.nodeOf(element);
  // Only one that stays in the flow is known to lie in its element.
  const isInBox = generated === 'words' && found.style.position === 'static' && thicknessOf(box) > 0;
  if (!isWhole && isInBox && doLettersShow(element, [box], true, scene, part) === false) return [];
  const piece: Piece = { shown: transformed(written, found.style), written, role, holder: element, generated };
  return isInlineText(found.style) ? [piece] : [{ ...SPACE, generated }, piece, { ...SPACE, generated }];
}

/** With `isWhole`, what is clipped or covered counts too. */
function piecesIn(element: Element, scene: PageScene, isWhole = false): Piece[] {
  const style = styleOf(element);
  if (style.display === 'none') return [];
  if (element.localName === 'br') return [SPACE];

  const value = valueOf(element);
  if (value !== undefined) {
    const isShown = !scene.whyHidden(element) && !isPassword(element) && (isWhole || showsValue(element, scene));
    return isShown ? [SPACE, { shown: value, written: value, role: 'value', holder: element }, SPACE] : [];
  }
  const role = element.closest('label, legend') ? 'label' : undefined;
  const own = childNodesOf(element).flatMap((node): Piece[] => {
    if (isElement(node)) return isHiddenInput(node) ? [] : piecesIn(node, scene, isWhole);
    if (!isText(node)) return [];
    if (node.data === ZERO_WIDTH_SPACE) return [];
    if (!node.data.trim()) return [SPACE];
    if (!paintsText(element, scene)) return [];
    const written = isWhole ? node.data : readablePartOf(node, element, scene);
    return written
      ? [{ shown: transformed(written, style), written, role, holder: element, lines: linesOf(node) }]
      : [];
  });
  const pieces = [
    ...generatedPieces(element, '::before', scene, role, isWhole),
    ...own,
    ...generatedPieces(element, '::after', scene, role, isWhole),
  ];
  return isInlineText(style) ? pieces : [SPACE, ...pieces, SPACE];
}

const spacingsOf = (pieces: readonly Piece[]): string[] => [
  pieces.map(({ shown }) => shown).join(''),
  pieces.map(({ written }) => written).join(''),
  spacedAsShown(pieces),
];

function textsOf(pieces: readonly Piece[]): string[] {
  const plain = pieces.filter(({ generated }) => generated !== 'ornament');
  return plain.length < pieces.length ? [...spacingsOf(pieces), ...spacingsOf(plain)] : spacingsOf(pieces);
}

export function textDetailsOf(element: Element, scene: PageScene): Pick<Details, 'texts' | 'isSecret'> {
  const pieces = piecesIn(element, scene);
  const whole = textsOf(pieces);

  const sections = sectionsIn(element);
  if (sections.length > 0 && pieces.every(({ shown, role }) => role || !/[\p{L}\p{N}]/u.test(shown))) {
    const joined = sections.map((each) => (scene.whyHidden(each) ? '' : (valueOf(each) ?? ''))).join('');
    if (joined) return sections.some(isPassword) ? { texts: [joined], isSecret: true } : { texts: [...whole, joined] };
  }
  if (!isHiddenInput(element) && hiddenInputIn(element)) {
    // An editor hides its line numbers from screen readers.
    const code = pieces.filter(({ holder }) => !holder?.closest('[aria-hidden=true]'));
    return { texts: code.some(({ shown }) => shown.trim()) ? [...whole, ...textsOf(code)] : whole };
  }

  // A wrapper that shows only a label and one field stands for that field.
  const field = soleControlIn(element, `${FIELD}, select, ${ARIA_SELECT}`);
  if (!field || scene.whyHidden(field)) return { texts: whole };
  const ownParts = [field, ...referredToBy(field, 'aria-labelledby')];
  const isOwn = ({ role, holder }: Piece): boolean => !!role || ownParts.some((part) => part.contains(holder ?? null));
  if (pieces.some((piece) => piece.shown.trim() && piece.generated !== 'ornament' && !isOwn(piece)))
    return { texts: whole };

  const value = valueOf(field);
  if (value !== undefined && !isPassword(field) && !showsValue(field, scene)) return { texts: whole };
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
