import { thicknessOf } from '../../../geometry/edges';
import { pixels } from '../../../support/text';
import { clipperFinder, throughFirstScroller } from '../audit/clippers';
import { isOutOfFlow, pathBelow } from '../audit/intent';
import { bandsOf, uprightScaleOf } from '../audit/lines';
import { bandWithinLine } from '../text/lines';
import { blockOf } from '../paint/backgrounds';
import { childNodesOf, describe, descendantsOf, isSvgPart, isTakenFromFlow, styleOf, windowOf } from '../dom/dom';
import type { PageScene } from '../measure/page-scene';
import { isText, linesOf, paintsText } from '../text/reading';
import { turns } from '../measure/transforms';
import { isFormControl, misfitsInControl, textShownBy } from '../text/fields';
import { misfitIn } from './lines';
import { type Misfit, TOLERANCE } from './misfit';

/** Text for screen readers is kept in a box no thicker than this. */
const SPECK = 1;

/** Goes by the box's own layout. Turned lines give only their hulls, and generated text gives no rectangles at all. */
function misfitsByOverflow(element: Element): Misfit[] {
  const block = blockOf(element);
  const overhang = parseFloat(styleOf(element).fontSize) / 4;
  const [across, down] = [block.scrollWidth - block.clientWidth, block.scrollHeight - block.clientHeight];
  const amount = Math.max(across, down > overhang ? down : 0);
  return !isSvgPart(element) && amount > TOLERANCE ? [{ how: `is too large for ${describe(block)}`, amount }] : [];
}

function hasGeneratedWords(element: Element): boolean {
  return ['::before', '::after'].some((part) => {
    const style = windowOf(element).getComputedStyle(element, part);
    return /^"[^"]*[\p{L}\p{N}]/u.test(style.content) && style.display !== 'none' && !isTakenFromFlow(style);
  });
}

function worded(misfits: readonly Misfit[]): string[] {
  const largest = new Map<string, number>();
  for (const { how, amount } of misfits) largest.set(how, Math.max(amount, largest.get(how) ?? 0));
  return [...largest].map(([how, amount]) => `its text ${how} by ${pixels(Math.ceil(amount))}`);
}

/** The ways in which the text in an artifact does not fit. An artifact with no text does not pass. */
export function misfitsOf(artifact: Element, scene: PageScene): string[] {
  const [clipperLists, turnOf] = [clipperFinder(), turns()];

  /** No answer for an element that shows no text of its own. */
  function judge(element: Element): Misfit[] | undefined {
    if (isFormControl(element)) {
      if (scene.examine(element).state === 'hidden' || !textShownBy(element)) return undefined;
      return misfitsInControl(element, element === artifact ? 'its box' : describe(element));
    }
    const texts = childNodesOf(element).filter((node): node is Text => isText(node) && !!node.data.trim());
    const lines = texts.flatMap(linesOf);
    if (lines.length === 0 || !paintsText(element, scene)) return undefined;
    const clippers = throughFirstScroller(clipperLists.inside(element));
    const isUnread = !lines.some((line) => scene.canBeRead(element, line));
    const isPutAway = isUnread && pathBelow(artifact, element).some(isOutOfFlow);
    if (isPutAway || clippers.some(({ region }) => thicknessOf(region) <= SPECK)) return undefined;

    const scale = uprightScaleOf(element, turnOf(element));
    if (!scale) return misfitsByOverflow(element);
    const bands = texts.flatMap((text) => bandsOf(text, element, scale, bandWithinLine(element)));
    return bands.flatMap((band) => misfitIn({ band, element, artifact, clippers }) ?? []);
  }

  function judgeWithGenerated(element: Element): Misfit[] | undefined {
    const own = judge(element);
    const isAdded = !own?.length && hasGeneratedWords(element) && paintsText(element, scene);
    return isAdded ? misfitsByOverflow(element) : own;
  }

  const judged = [artifact, ...descendantsOf(artifact)]
    .map(judgeWithGenerated)
    .filter((misfits) => misfits !== undefined);
  return judged.length > 0 ? worded(judged.flat()) : ['it shows no text'];
}
