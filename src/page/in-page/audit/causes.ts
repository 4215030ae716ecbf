// Turns what the checks found into faults: one for each cause.
import { ACROSS, type Edges, rectangleFrom } from '../../../geometry/edges';
import { fromRectangle, mapShape } from '../../../geometry/parallelogram';
import type { Fault } from '../../../scene/faults';
import { addTo } from '../../../support/add-to';
import { describe, liesIn, memoised, parentOf, styleOf } from '../dom/dom';
import { idOf } from '../dom/element-ids';
import type { Content } from './content';
import { isOutOfFlow } from './intent';
import { blockOf, isPageRoot } from '../paint/backgrounds';
import type { Suspect } from './suspect';

const REPEATED = /^(li|tr|td|th|dd|dt)$/;

/**
 * Names an element by the way to it, which stays the same when a page renders it anew at another width. Siblings with
 * the same classes, and the items of a list, get the same name, since one rule styles them all.
 */
function pathFinder(): (element: Element) => string {
  const positionsIn = memoised((parent) => new Map([...parent.children].map((child, index) => [child, index])));
  const pathOf = memoised((element): string => {
    const parent = parentOf(element);
    if (!parent || isPageRoot(element)) return element.localName;
    const name = describe(element);
    const isPlain = name === element.localName && !REPEATED.test(name);
    // The items of a list are often numbered: `#post-17`.
    const way = pathOf(parent).replace(/(?<=[#."][\w-]*)\d+/g, '');
    return `${way} > ${name}${isPlain ? `:${positionsIn(parent).get(element) ?? ''}` : ''}`;
  });
  return pathOf;
}

const axisOf = ({ side }: Suspect): string | undefined => side && (ACROSS.includes(side) ? 'across' : 'down');

/** A box can be too wide and too low, and those are two faults. */
function follows(suspect: Suspect, earlier: Suspect | undefined): boolean {
  if (!earlier || earlier.kind === suspect.kind) return false;
  return !suspect.side || !earlier.side || axisOf(suspect) === axisOf(earlier);
}

/** What sticks out of its box often leaves the viewport or hits a neighbour too. The first check to blame it wins. */
function withoutConsequences(suspects: readonly Suspect[]): Suspect[] {
  const blamed = new Map<Node, Suspect>();
  const collidesWith = new Map<Element, Element[]>();
  return suspects.filter((suspect) => {
    const { kind, piece, otherPiece, culprit, other } = suspect;
    const nodes = [piece?.node, otherPiece?.node].filter((node) => node !== undefined);
    if ([...nodes, culprit].some((node) => follows(suspect, blamed.get(node)))) return false;
    if (kind === 'covered' && piece && collidesWith.get(culprit)?.some((each) => liesIn(piece.element, each)))
      return false;
    for (const node of nodes) blamed.set(node, suspect);
    if (kind === 'collision' && other) {
      addTo(collidesWith, culprit, other);
      addTo(collidesWith, other, culprit);
    } else if (culprit !== piece?.element) blamed.set(culprit, suspect);
    return true;
  });
}

/** When a row is too long, all its last items stick out, and the row is what needs fixing. */
function rowOrSelf(culprit: Element): Element {
  const parent = parentOf(culprit);
  if (!parent || isOutOfFlow(culprit)) return culprit;
  const { display, flexDirection, flexWrap } = styleOf(parent);
  const isRow = display.includes('flex') && flexDirection.startsWith('row') && flexWrap === 'nowrap';
  return isRow || display.includes('grid') ? parent : culprit;
}

/** A box that is too wide is the same fault while it leaves its card, widens the page, and leaves the viewport. */
function causeOf(suspect: Suspect, pathOf: (element: Element) => string): string[] {
  const { kind, culprit, other, piece } = suspect;
  if (kind === 'covered' || kind === 'collision') return [kind, pathOf(culprit), other ? pathOf(other) : ''];
  const axis = axisOf(suspect)!;
  // An item whose own text is too long for it is not the fault of its row.
  const isOwnText = piece?.kind === 'text' && suspect.other === culprit;
  // A link and the words beside it are on one line.
  const box = piece?.kind === 'text' ? blockOf(culprit) : culprit;
  return [
    kind === 'cut off' ? kind : 'sticks out',
    axis,
    pathOf(axis === 'across' && !isOwnText ? rowOrSelf(box) : box),
  ];
}

/** `frame` tells this document's faults from those of other frames. */
export function faultsFrom(suspects: readonly Suspect[], { scene }: Content, frame: string): Fault[] {
  const pathOf = pathFinder();
  const byCause = new Map<string, Suspect[]>();
  for (const suspect of withoutConsequences(suspects)) {
    addTo(byCause, [frame, ...causeOf(suspect, pathOf)].join('\n'), suspect);
  }

  const inTop = (edges: Edges) => mapShape(scene.toTop, fromRectangle(rectangleFrom(edges)));
  return [...byCause].map(([identity, alike]) => {
    const { kind, piece, culprit, problem, amount, at, against } = alike.reduce((a, b) =>
      b.amount > a.amount ? b : a,
    );
    const others = new Set(alike.map((each) => each.culprit)).size - 1;
    return {
      kind,
      identity,
      element: describe(culprit),
      problem: others > 0 ? `${problem} (and ${others} more like it)` : problem,
      amount,
      id: idOf(piece?.element ?? culprit),
      at: inTop(at),
      against: against && inTop(against),
    };
  });
}
