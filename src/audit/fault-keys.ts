// Describes a fault so that it is recognised on another page, with other data and after another build.
import { ACROSS } from '../geometry/edges';
import type { FaultKey } from '../scene/faults';
import type { SceneNode } from '../scene/scene';
import { blockOf, lineageOf, positionOf } from '../scene/tree';
import { memoised } from '../support/lazily';
import type { Piece } from './content';
import { lastingSelectors, withoutState } from './lasting-selectors';
import type { Suspect } from './suspect';

const LIST_ITEM = /^(li|tr|td|th|dd|dt)$/;
const CELL = /^(td|th)$/;

/** Rows are data, but columns are not. */
function stepTo(node: SceneNode): string {
  const column = CELL.test(node.type) ? `(column ${positionOf(node) + 1})` : '';
  return node.type + lastingSelectors(node.selectors ?? []).join('') + column;
}

/** The classes of the page itself tell of its theme, its browser or its route. */
const wayTo = (node: SceneNode): SceneNode[] => lineageOf(node).filter(({ parent, hints }) => parent && !hints.isRoot);

/** An id is the only one in its page, unless it is numbered or lies in a component's shadow root. */
function isAnchor(node: SceneNode): boolean {
  const hasId = lastingSelectors(node.selectors ?? []).some((each) => /^#[^*]+$/.test(each));
  return hasId && !lineageOf(node.parent).some(({ type }) => type.includes('-'));
}

/** From the nearest id: `#cart > ul.items > li > span.price`. */
const pathTo = memoised((node: SceneNode): string => {
  const way = wayTo(node);
  const anchor = way.findIndex(isAnchor);
  const steps = (anchor < 0 ? way : way.slice(0, anchor + 1)).map(stepTo).reverse();
  return steps.join(' > ') || node.type;
});

/** All that tells the node from others with the same path, but for which item of a list it is. */
const instanceOf = memoised((node: SceneNode): string => {
  if (!node.parent || node.hints.isRoot) return '';
  const styledBy = withoutState(node.selectors ?? []).filter((each) => !each.startsWith('#'));
  const isNamed = node.selectors ? styledBy.length > 0 : node.hints.names.length > 0;
  const position = isNamed || LIST_ITEM.test(node.type) ? '' : `:${positionOf(node)}`;
  return `${instanceOf(node.parent)} > ${stepTo(node)}${styledBy.join('').replace(/\d{3,}|(?<=[-_])\d+/g, '')}${position}`;
});

/** Which words of a line are a link or in bold is a matter of data. */
const holderOf = (piece: Piece | undefined, node: SceneNode): SceneNode =>
  piece?.kind === 'text' ? blockOf(node) : node;

/** What is in trouble, and with what. The culprit alone would not do: one box may cut off or cover many things. */
function partiesTo({ kind, piece, otherPiece, culprit, other }: Suspect): SceneNode[] {
  const victim = piece ? holderOf(piece, piece.node) : culprit;
  switch (kind) {
    case 'collision': {
      const rival = otherPiece ? holderOf(otherPiece, otherPiece.node) : other;
      return rival ? [victim, rival].sort((a, b) => (pathTo(a) < pathTo(b) ? -1 : 1)) : [victim];
    }
    case 'covered':
      return [victim, culprit];
    case 'cut off':
      return other ? [victim, other] : [victim];
    case 'sticks out':
    case 'off the side':
    case 'scrolls sideways':
      return [holderOf(piece, culprit)];
    default:
      return [victim, culprit];
  }
}

/** `frame` lists the frame's element and those around it, from the inside out. */
function framePrefix(frame: string): string {
  const [type, ...selectors] = frame.split(' < ')[0]!.split(/(?=[#.[])/);
  return frame ? `${type}${lastingSelectors(selectors).join('')} >> ` : '';
}

function keyOf(suspect: Suspect, frame: string): FaultKey {
  const { kind, side } = suspect;
  const parties = partiesTo(suspect);
  const [element, other] = parties.map((node) => framePrefix(frame) + pathTo(node));
  return {
    // A box that is too wide leaves its card, widens the page or leaves the viewport, as the width has it.
    kind: kind === 'off the side' || kind === 'scrolls sideways' ? 'sticks out' : kind,
    direction: side && (ACROSS.includes(side) ? 'across' : 'down'),
    element: element!,
    other: other === element ? undefined : other,
    instance: [frame, ...parties.map(instanceOf)].join('\n'),
  };
}

/** One key for each different thing that the suspects blame. */
export function keysOf(suspects: readonly Suspect[], frame: string): FaultKey[] {
  const keys = suspects.map((suspect) => keyOf(suspect, frame));
  return [...new Map(keys.map((key) => [JSON.stringify(key), key])).values()];
}
