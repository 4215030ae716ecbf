import type { Fault } from '../../../specs/layout/faults';
import { quoted, shortened } from '../../../support/text';
import { describe, lineageOf } from '../dom';
import { type Piece, textOf } from './content';
import { type Edges, heightOf, overhangAt, type Side, thicknessOf, widthOf } from './edges';
import { pathBelow } from './intent';

/** What a check found wrong with one piece. Those with the same cause become one fault. */
export interface Suspect {
  readonly kind: Fault['kind'];
  readonly piece?: Piece;
  readonly otherPiece?: Piece;
  /** The element to fix, and the one that it is in trouble with. */
  readonly culprit: Element;
  readonly other?: Element;
  readonly problem: string;
  /** In pixels. */
  readonly amount: number;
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

export const wholePixels = (amount: number): string => `${Math.round(amount)} px`;

export const describeOverlap = (overlap: Edges): string =>
  `over ${Math.round(widthOf(overlap))} by ${wholePixels(heightOf(overlap))}`;

/** Letters seldom reach the top and bottom of their band, so a line may be grazed. */
export function isDeepEnough(overlap: Edges, pieces: readonly Piece[]): boolean {
  const lines = pieces.filter(({ kind }) => kind === 'text').map(({ whole }) => thicknessOf(whole));
  const leastDepth = lines.length > 0 ? Math.max(SLACK, Math.min(...lines) / 4) : SLACK;
  return widthOf(overlap) > SLACK && heightOf(overlap) > leastDepth;
}

/** A field's value is never quoted, since it may be a password. */
export function describePiece(piece: Piece): string {
  if (piece.kind === 'text') return `the text ${quoted(shortened(textOf(piece), LONGEST_QUOTE))}`;
  return `the ${piece.kind} ${describe(piece.element)}`;
}

/** Of the elements around a piece and inside `container`, the outermost that reaches past that side of the box. */
export function outermostPast(side: Side, box: Edges, { element }: Piece, container?: Element): Element {
  const isPast = (each: Element): boolean => overhangAt(side, each.getBoundingClientRect(), box) > SLACK;
  return pathBelow(container, element).findLast(isPast) ?? element;
}

export function commonAncestorOf(a: Element, b: Element): Element | undefined {
  const around = new Set(lineageOf(a));
  return lineageOf(b).find((each) => around.has(each));
}
