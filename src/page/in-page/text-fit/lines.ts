import { ACROSS, DOWN, type Edges, edgesFrom, SIDES, thicknessOf, worstOverhang } from '../../../geometry/edges';
import type { Clipper } from '../audit/clippers';
import { isOutOfFlow, nudgeAlong, pathBelow } from '../audit/intent';
import { isVertical } from '../text/lines';
import { blockOf, isPageRoot, showsItsEdges, THINNEST_BOX } from '../paint/backgrounds';
import { insetBy } from '../measure/boxes';
import { reachableRegion } from '../measure/clip-regions';
import { describe, isSet, liesIn, lineageOf, styleOf, windowOf } from '../dom/dom';
import { type Misfit, TOLERANCE } from './misfit';

/** A line of an artifact's text. */
export interface Line {
  readonly band: Edges;
  readonly element: Element;
  readonly artifact: Element;
  readonly clippers: readonly Clipper[];
}

/** A browser puts in an ellipsis for the least excess. */
const LEAST_EXCESS = 0.05;

const nameOf = (box: Element, { artifact }: Line): string => (box === artifact ? 'its box' : describe(box));

function ellipsisIn(line: Line): Misfit | undefined {
  const block = blockOf(line.element);
  const style = styleOf(block);
  const hasLines = !/flex|grid/.test(style.display);
  if (style.textOverflow === 'clip' || !hasLines || line.clippers[0]?.element !== block) return undefined;
  const room = edgesFrom(insetBy(block.getBoundingClientRect(), style, 'border', 'padding'));
  const sides = isVertical(block) ? DOWN : ACROSS;
  const { amount } = worstOverhang(line.band, room, [sides[style.direction === 'rtl' ? 0 : 1]!]);
  const how = `ends in an ellipsis, being too long for ${nameOf(block, line)}`;
  return amount > LEAST_EXCESS ? { how, amount } : undefined;
}

function cutIn(line: Line): Misfit | undefined {
  for (const { element: box, region, cuts } of line.clippers) {
    // A list that the artifact scrolls in cuts nothing off. A box of its own that scrolls is too small for its text.
    const isOwn = lineageOf(box).includes(line.artifact);
    const { side, amount } = worstOverhang(line.band, region, isOwn ? SIDES : cuts);
    if (amount <= TOLERANCE) continue;
    const clamp = styleOf(box).webkitLineClamp;
    if (isSet(clamp) && side === 'bottom') {
      return { how: `is clamped to ${clamp} ${clamp === '1' ? 'line' : 'lines'}, which is too short`, amount };
    }
    const verb = cuts.includes(side) ? 'is cut off at' : 'must be scrolled to, since it runs past';
    return { how: `${verb} the ${side} edge of ${nameOf(box, line)}`, amount };
  }
  return undefined;
}

/** A box that grows with its text may itself outgrow the card that it is on. */
function cardAround(block: Element, { clippers }: Line): Element[] {
  const card = lineageOf(block).find((each) => each === blockOf(each) && showsItsEdges(each));
  if (!card || isPageRoot(card) || thicknessOf(card.getBoundingClientRect()) < THINNEST_BOX) return [];
  const path = pathBelow(card, block);
  const scrollsInCard = clippers.some(({ element, scrolls }) => scrolls && liesIn(element, card));
  return scrollsInCard || path.some(isOutOfFlow) || nudgeAlong(path) > 0 ? [] : [card];
}

function spillIn(line: Line): Misfit | undefined {
  const outer = blockOf(line.artifact);
  const path = pathBelow(outer, line.element);
  // A badge or a tooltip is placed outside on purpose, but its own box must still hold its text.
  const placed = path.findIndex(isOutOfFlow);
  const around = placed < 0 ? [...path, outer] : path.slice(0, placed + 1);
  const own = around.filter((each) => each === outer || (each === blockOf(each) && showsItsEdges(each)));
  const boxes = placed < 0 ? [...own, ...cardAround(outer, line)] : own;
  for (const box of boxes) {
    const { side, amount } = worstOverhang(line.band, box.getBoundingClientRect());
    if (amount > TOLERANCE) return { how: `spills out past the ${side} edge of ${nameOf(box, line)}`, amount };
  }
  return undefined;
}

function offScreenIn({ band, element, clippers }: Line): Misfit | undefined {
  if (clippers.some(({ scrolls }) => scrolls)) return undefined;
  const isFixed = lineageOf(element).some((each) => styleOf(each).position === 'fixed');
  const { side, amount } = worstOverhang(band, edgesFrom(reachableRegion(windowOf(element), isFixed)), ACROSS);
  return amount > TOLERANCE ? { how: `is cut off at the ${side} side of the viewport`, amount } : undefined;
}

export const misfitIn = (line: Line): Misfit | undefined =>
  ellipsisIn(line) ?? cutIn(line) ?? spillIn(line) ?? offScreenIn(line);
