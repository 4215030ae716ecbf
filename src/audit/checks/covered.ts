import {
  edgesFrom,
  heightOf,
  intersection,
  movedDown,
  overhangAt,
  shareInside,
  thicknessOf,
  type Edges,
} from '../../geometry/edges';
import { inverse, mapPoint } from '../../geometry/matrix';
import { boundsOf } from '../../geometry/vector';
import { coversIn, describePaint } from '../../scene/cover-finder';
import { describeCovers, type Cover } from '../../scene/covers';
import { isLoading } from '../../scene/faults';
import type { OpaquePaint } from '../../scene/scene';
import { commonAncestorOf, isOutOfFlow, liesIn, pathBelow } from '../../scene/tree';
import { barAt, endsOf, isSideBar, TALLEST_BAR, type PageEnd } from '../bars';
import type { Check, Covering, IsExcused } from '../check';
import { withinReach, type Content, type Piece } from '../content';
import { describeOverlap, describePiece, isDeepEnough, MOSTLY, type Suspect } from '../suspect';

/** Text is painted with its lines, and a control or a picture with its box. */
const areaOfPiece = ({ kind, shown }: Piece): Edges | undefined => (kind === 'text' ? shown : undefined);

function boxesOfPaint(paint: OpaquePaint, { scene }: Content): Edges[] {
  const fromScreen = inverse(scene.toScreen);
  return paint.outlines().map((outline) => edgesFrom(boundsOf(outline.map((point) => mapPoint(fromScreen, point)))));
}

const isDeeplyUnder = (piece: Piece, cover: Edges): boolean => isDeepEnough(intersection(piece.shown, cover), [piece]);

function coveringOf(piece: Piece, paint: OpaquePaint, cover: Edges, content: Content): Covering {
  const ancestor = commonAncestorOf(piece.node, paint.node);
  const [under, over] = [pathBelow(ancestor, piece.node), pathBelow(ancestor, paint.node)];
  const isPlaced = !!paint.decoration || isOutOfFlow(paint.node) || over.some(isOutOfFlow);
  return {
    piece,
    content,
    paint,
    cover,
    ancestor,
    under,
    over,
    isPlaced,
    isWhole: shareInside(piece.shown, cover) >= MOSTLY,
  };
}

function suspectFor({ piece, paint, cover, over }: Covering, when = ''): Suspect {
  const overlap = intersection(piece.shown, cover);
  const problem = `${describePiece(piece)} is covered by ${describePaint(paint)}${when}, ${describeOverlap(overlap)}`;
  return {
    kind: 'covered',
    piece,
    culprit: over.at(-1) ?? paint.node,
    problem,
    amount: thicknessOf(overlap),
    at: piece.shown,
    against: cover,
  };
}

/** A side bar hides what is under it for good, whatever else it looks like. */
function isUnderSideBar({ piece, paint, over, content }: Covering): boolean {
  const isOnItsLayer = !piece.layer || liesIn(paint.node, piece.layer);
  return isOnItsLayer && piece.kind !== 'picture' && over.some((node) => isSideBar(node, content));
}

function coverOf(piece: Piece, content: Content, isExcused: IsExcused): Suspect | undefined {
  for (const paint of coversIn(content.scene).paintsOn(piece.node, areaOfPiece(piece))) {
    for (const cover of boxesOfPaint(paint, content).filter((each) => isDeeplyUnder(piece, each))) {
      const covering = coveringOf(piece, paint, cover, content);
      if (isUnderSideBar(covering) || !isExcused('covered', covering)) return suspectFor(covering);
    }
  }
  return undefined;
}

function barOver(piece: Piece, end: PageEnd, content: Content): Suspect | undefined {
  const there = movedDown(piece.shown, end.shift);
  const reach = heightOf(content.viewport) * TALLEST_BAR;
  // Until the page is scrolled, a sticky or fixed header needs room below the bar too.
  const { layer } = piece;
  const needsRoom =
    !layer || (end.side === 'top' && end.shift === 0 && (layer.hints.isFixed || layer.hints.position === 'sticky'));
  if (!needsRoom || piece.kind === 'picture' || overhangAt(end.side, there, content.viewport) < -reach)
    return undefined;

  for (const paint of coversIn(content.scene).paintsOn(piece.node, there)) {
    const bar = barAt(end, paint.node, content);
    const covers = bar && !liesIn(piece.node, bar) ? boxesOfPaint(paint, content) : [];
    const cover = covers.map((each) => movedDown(each, -end.shift)).find((each) => isDeeplyUnder(piece, each));
    if (cover)
      return suspectFor(coveringOf(piece, paint, cover, content), ` with the page scrolled to its ${end.side}`);
  }
  return undefined;
}

/** Whatever the cover is, nobody means a page to show nothing at all. */
function blanketOver(pieces: readonly Piece[], { scene, viewport }: Content): Suspect | undefined {
  const hiding = (piece: Piece): Cover[] | undefined => coversIn(scene).hiding(piece.node, areaOfPiece(piece));
  if (scene.placement || pieces.length === 0 || !pieces.every(hiding)) return undefined;
  const problem = `all that the page shows is covered by ${describeCovers(hiding(pieces[0]!)!)}`;
  return { kind: 'covered', culprit: scene.root, problem, amount: heightOf(viewport), at: viewport };
}

export const covered: Check = {
  id: 'covered',
  help: 'Something opaque lies on content, such as a fixed bar that hides the last line of the page.',
  find(all, isExcused, earlier) {
    if (earlier.some(isLoading)) return [];
    const content = withinReach(all);
    const shown = content.pieces.filter(({ isShown }) => isShown);
    const blanket = blanketOver(shown, content);
    if (blanket) return [blanket];
    const ends = endsOf(content);
    return shown.flatMap(
      (piece) => coverOf(piece, content, isExcused) ?? ends.flatMap((end) => barOver(piece, end, content) ?? []),
    );
  },
};
