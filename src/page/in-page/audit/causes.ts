// Turns what the checks found into faults: one for each cause.
import { fromRectangle, mapShape } from '../../../specs/geometry/parallelogram';
import type { Fault } from '../../../specs/layout/faults';
import { addTo } from '../../../support/add-to';
import { describe, memoised, parentOf } from '../dom';
import { idOf } from '../element-ids';
import type { Content } from './content';
import { type Edges, rectangleFrom } from './edges';
import { isPageRoot } from './painting';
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
    return `${pathOf(parent)} > ${name}${isPlain ? `:${positionsIn(parent).get(element) ?? ''}` : ''}`;
  });
  return pathOf;
}

/** What sticks out of its box often leaves the viewport or hits a neighbour too. The first check to blame it wins. */
function withoutConsequences(suspects: readonly Suspect[]): Suspect[] {
  const blamed = new Map<Node, Fault['kind']>();
  return suspects.filter(({ kind, piece, otherPiece, culprit }) => {
    const nodes = [piece?.node, otherPiece?.node].filter((node) => node !== undefined);
    if ([...nodes, culprit].some((node) => (blamed.get(node) ?? kind) !== kind)) return false;
    for (const node of nodes) blamed.set(node, kind);
    if (kind !== 'collision' && culprit !== piece?.element) blamed.set(culprit, kind);
    return true;
  });
}

/** `frame` tells this document's faults from those of other frames. */
export function faultsFrom(suspects: readonly Suspect[], { examiner }: Content, frame: string): Fault[] {
  const pathOf = pathFinder();
  const byCause = new Map<string, Suspect[]>();
  for (const suspect of withoutConsequences(suspects)) {
    const { kind, culprit, other } = suspect;
    // A box that widens the page is the same fault before and after its content leaves the viewport.
    const cause = kind === 'scrolls sideways' ? 'off the side' : kind;
    addTo(byCause, [frame, cause, pathOf(culprit), other && pathOf(other)].join('\n'), suspect);
  }

  const inTop = (edges: Edges) => mapShape(examiner.toTop, fromRectangle(rectangleFrom(edges)));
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
