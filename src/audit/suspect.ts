import { ACROSS, heightOf, overhangAt, widthOf, type Edges, type Side } from '../geometry/edges';
import type { Fault } from '../scene/faults';
import type { SceneNode } from '../scene/scene';
import { pathBelow } from '../scene/tree';
import { quoted, shortened } from '../support/text';
import type { Piece } from './content';

/** What a check found wrong with one piece. Those with the same cause become one fault. */
export interface Suspect {
  readonly kind: Fault['kind'];
  readonly piece?: Piece;
  readonly otherPiece?: Piece;
  /** The node to fix, and the one that it is in trouble with. */
  readonly culprit: SceneNode;
  readonly other?: SceneNode;
  readonly problem: string;
  /** In pixels. */
  readonly amount: number;
  /** Where it leaves a box or the viewport. */
  readonly side?: Side;
  /** For the drawing: what is wrong, and what it should keep inside or clear of. */
  readonly at: Edges;
  readonly against?: Edges;
  /** It is why the page scrolls sideways. */
  readonly widensPage?: boolean;
}

/** Smaller faults than this, in pixels, are rounding or a font's side bearings. */
export const SLACK = 2;

/** With this share of it on another, a piece was put there. */
export const MOSTLY = 0.9;

const LONGEST_QUOTE = 40;

export const quotedStart = (text: string): string => quoted(shortened(text, LONGEST_QUOTE));

export const wholePixels = (amount: number): string => `${Math.round(amount)} px`;

export const describeOverlap = (overlap: Edges): string =>
  `over ${Math.round(widthOf(overlap))} by ${wholePixels(heightOf(overlap))}`;

/** Whether the side lies along a line of text, and not at one of its ends. */
export const isAlongLine = (side: Side, { kind, node }: Piece): boolean =>
  kind === 'text' && ACROSS.includes(side) === node.hints.font.isVertical;

/** Letters seldom reach the top and bottom of their band, so a line may be grazed, and a large one by more. */
export function slackAt(side: Side, piece: Piece): number {
  const thickness = ACROSS.includes(side) ? widthOf(piece.whole) : heightOf(piece.whole);
  return isAlongLine(side, piece) ? Math.max(SLACK, thickness / 4) : SLACK;
}

export function isDeepEnough(overlap: Edges, pieces: readonly Piece[]): boolean {
  const texts = pieces.filter(({ kind }) => kind === 'text');
  const leastAt = (side: Side) => (texts.length > 0 ? Math.min(...texts.map((text) => slackAt(side, text))) : SLACK);
  return widthOf(overlap) > leastAt('left') && heightOf(overlap) > leastAt('top');
}

/** A field's value is never quoted, since it may be a password. */
export function describePiece(piece: Piece): string {
  if (piece.kind === 'text') return `the text ${quotedStart(piece.text)}`;
  return `the ${piece.kind} ${piece.node.description}`;
}

/**
 * Of the nodes around a piece and inside `container`, the one that reaches furthest out of its parent at that side.
 * It stays the same while the viewport narrows, and more and more boxes come to stick out with it.
 */
export function widestAround(side: Side, { node, kind, whole }: Piece, container?: SceneNode): SceneNode {
  const around = [...pathBelow(container, node), ...(container ? [container] : [])];
  const boxes = around.filter(({ box }) => widthOf(box) > 0 || heightOf(box) > 0);
  let widest = { node, amount: kind === 'text' && boxes[0] ? overhangAt(side, whole, boxes[0].box) : 0 };
  for (const [index, outer] of boxes.slice(1).entries()) {
    const inner = boxes[index]!;
    const amount = overhangAt(side, inner.box, outer.box);
    if (amount > Math.max(SLACK, widest.amount)) widest = { node: inner, amount };
  }
  return widest.node;
}
