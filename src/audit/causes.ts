// Turns what the checks found into faults: one for each cause.
import { ACROSS, rectangleFrom, type Edges } from '../geometry/edges';
import { fromRectangle, mapShape } from '../geometry/parallelogram';
import type { Fault } from '../scene/faults';
import type { SceneNode } from '../scene/scene';
import { blockOf, isOutOfFlow, liesIn, positionOf } from '../scene/tree';
import { addTo } from '../support/add-to';
import { memoised } from '../support/lazily';
import type { Content, Piece } from './content';
import { keysOf } from './fault-keys';
import type { Suspect } from './suspect';

const REPEATED = /^(li|tr|td|th|dd|dt)$/;

/**
 * Names a node by the way to it, which stays the same when a page renders it anew at another width. Siblings with
 * the same classes, and the items of a list, get the same name, since one rule styles them all.
 */
const pathOf = memoised((node: SceneNode): string => {
  const { parent, description, type } = node;
  if (!parent || node.hints.isRoot) return type;
  const isPlain = description === type && !REPEATED.test(type);
  // The items of a list are often numbered: `#post-17`.
  const way = pathOf(parent).replace(/(?<=[#."][\w-]*)\d+/g, '');
  return `${way} > ${description}${isPlain ? `:${positionOf(node)}` : ''}`;
});

const axisOf = ({ side }: Suspect): string | undefined => side && (ACROSS.includes(side) ? 'across' : 'down');

/** A box can be too wide and too low, and those are two faults. */
function follows(suspect: Suspect, earlier: Suspect | undefined): boolean {
  if (!earlier || earlier.kind === suspect.kind) return false;
  return !suspect.side || !earlier.side || axisOf(suspect) === axisOf(earlier);
}

/** What sticks out of its box often leaves the viewport or hits a neighbour too. The first check to blame it wins. */
function withoutConsequences(suspects: readonly Suspect[]): Suspect[] {
  const blamed = new Map<Piece['source'], Suspect>();
  const collidesWith = new Map<SceneNode, SceneNode[]>();
  return suspects.filter((suspect) => {
    const { kind, piece, otherPiece, culprit, other } = suspect;
    const nodes = [piece?.source, otherPiece?.source].filter((node) => node !== undefined);
    if ([...nodes, culprit].some((node) => follows(suspect, blamed.get(node)))) return false;
    if (kind === 'covered' && piece && collidesWith.get(culprit)?.some((each) => liesIn(piece.node, each)))
      return false;
    for (const node of nodes) blamed.set(node, suspect);
    if (kind === 'collision' && other) {
      addTo(collidesWith, culprit, other);
      addTo(collidesWith, other, culprit);
    } else if (culprit !== piece?.node) blamed.set(culprit, suspect);
    return true;
  });
}

/** When a row is too long, all its last items stick out, and the row is what needs fixing. */
function rowOrSelf(culprit: SceneNode): SceneNode {
  const { parent } = culprit;
  return parent && !isOutOfFlow(culprit) && /^(row|grid)$/.test(parent.hints.layout) ? parent : culprit;
}

/** A box that is too wide is the same fault while it leaves its card, widens the page, and leaves the viewport. */
function causeOf(suspect: Suspect): string[] {
  const { kind, culprit, other, piece } = suspect;
  const axis = axisOf(suspect);
  if (!axis) return [kind, pathOf(culprit), other ? pathOf(other) : ''];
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

/** `frame` tells this scene's faults from those of other frames. */
export function faultsFrom(suspects: readonly Suspect[], { scene }: Content, frame: string): Fault[] {
  const byCause = new Map<string, Suspect[]>();
  for (const suspect of withoutConsequences(suspects)) {
    addTo(byCause, [frame, ...causeOf(suspect)].join('\n'), suspect);
  }

  const onScreen = (edges: Edges) => mapShape(scene.toScreen, fromRectangle(rectangleFrom(edges)));
  return [...byCause].map(([identity, alike]) => {
    const { kind, piece, culprit, problem, amount, at, against } = alike.reduce((a, b) =>
      b.amount > a.amount ? b : a,
    );
    const others = new Set(alike.map((each) => each.culprit)).size - 1;
    return {
      kind,
      identity,
      keys: keysOf(alike, frame),
      element: culprit.description,
      problem: others > 0 ? `${problem} (and ${others} more like it)` : problem,
      amount,
      id: (piece?.node ?? culprit).id,
      at: onScreen(at),
      against: against && onScreen(against),
    };
  });
}
