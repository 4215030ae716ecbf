// Finds the elements that show a text, for `the text "Saved" is shown`.
import { asRead } from '../../../support/names';
import { collapsed } from '../../../support/text';
import { lineageOf } from '../dom/dom';
import type { Finder } from '../find/finder';
import { examineAny } from '../measure/contents';
import type { PageScene } from '../measure/page-scene';
import { visibleContentOf } from '../measure/visible-content';
import { readableTextsOf, renderedPiecesIn, renderedTextsOf } from './reading';

const squeezed = (text: string): string => asRead(text).replaceAll(' ', '');

function commonAncestorOf(first: Element, last: Element): Element {
  const lineage = new Set(lineageOf(first));
  return lineageOf(last).find((each) => lineage.has(each))!;
}

/** The smallest elements around its letters, whatever their case and the spaces between them. */
function mayHold(text: string, root: Element, scene: PageScene): Element[] {
  const holders: Element[] = [];
  let letters = '';
  for (const { shown, holder } of renderedPiecesIn(root, scene)) {
    const more = holder ? squeezed(shown) : '';
    letters += more;
    while (holders.length < letters.length) holders.push(holder!);
  }
  const wanted = squeezed(text);
  const found = new Set<Element>();
  for (let at = letters.indexOf(wanted); wanted && at >= 0; at = letters.indexOf(wanted, at + 1))
    found.add(commonAncestorOf(holders[at]!, holders[at + wanted.length - 1]!));
  return [...found];
}

/** Those that show just this text win over those that hold it. One that must be scrolled to comes last. */
export function holdersOfText(text: string, { document }: Finder, scene: PageScene): Element[] {
  const wanted = collapsed(text);
  const holds = (shown: string): boolean => collapsed(shown).includes(wanted);
  const all = mayHold(text, document.body ?? document.documentElement, scene);
  const readable = all.filter((element) => readableTextsOf(element, scene).some(holds));
  const whole = readable.filter((element) => readableTextsOf(element, scene).map(collapsed).includes(wanted));
  if (readable.length > 0) return whole.length > 0 ? whole : readable;
  const isOutOfSight = (element: Element): boolean =>
    examineAny(element, scene).state === 'hidden' && !visibleContentOf(element, scene);
  return all.filter((element) => isOutOfSight(element) && renderedTextsOf(element, scene).some(holds));
}
