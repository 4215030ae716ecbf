import { DOWN, intersection, thicknessOf, widthOf, type Edges } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { isPaintedOver, lineageOf, pathBelow } from '../../scene/tree';
import type { Cases, Exemption, Party } from '../check';
import { nudgeAlong, nudgeTowards } from '../signs';
import { SLACK } from '../suspect';

const PUSHED = 'a negative margin, an offset or a transform puts it there';
/** A picture's frame is little wider than the picture. */
const WIDEST_FRAME = 1.2;

/** The nudges, less the padding that takes them back, as in a grid with gutters. */
function isPushedOut({ piece, side, amount, path }: Cases['sticksOut']): boolean {
  let [padding, net] = [0, 0];
  for (const [index, node] of path.entries()) {
    if (piece.kind === 'text' || index > 0) padding += node.hints.padding(side);
    const nudge = nudgeTowards(side, node);
    net += Math.max(0, nudge - padding);
    padding = Math.max(0, padding - nudge);
  }
  return net >= amount - SLACK;
}

/** A margin may pull a caption onto a photo. Nobody means it to pull the photo over the caption. */
function hidesText(picture: Party, text: Party, overlap: Edges): boolean {
  if (picture.piece.kind !== 'picture' || text.piece.kind !== 'text') return false;
  if (nudgeAlong([...picture.path, ...text.path]) === Infinity) return false;
  const isOnTop = isPaintedOver(picture.piece.node.paintOrder('content'), text.piece.node.paintOrder('content'));
  return isOnTop && picture.piece.node.hasInkIn(overlap) === true;
}

export const nudged: Exemption = {
  id: 'nudged',
  help: 'A negative margin, an offset or a transform has put content where it is.',

  cutOff: (each) => isPushedOut(each) && PUSHED,
  sticksOut: (each) => isPushedOut(each) && PUSHED,

  offTheSide({ piece: { node, kind, shown }, content, side, amount, isWhole }) {
    const lineage = lineageOf(node);
    const isCentredDialog = ({ hints, box }: SceneNode): boolean =>
      hints.isFixed && Math.abs(box.left + box.right - content.scene.viewport.width) <= SLACK;
    if (lineage.some((each) => each.hints.isTransformed && !isCentredDialog(each))) return PUSHED;
    // A margin that pulls a whole row is not meant to lose the row's first item.
    const frames = kind === 'picture' ? lineage.filter(({ box }) => widthOf(box) <= WIDEST_FRAME * widthOf(shown)) : [];
    return nudgeAlong(isWhole ? lineage : frames, [side]) >= amount - SLACK && PUSHED;
  },

  outOfReach({ piece, panel }) {
    const nudge = nudgeAlong(pathBelow(panel, piece.node), DOWN);
    return (panel ? nudge > 0 : nudge === Infinity) && PUSHED;
  },

  collision({ parties: [a, b], overlap }) {
    const areTexts = a.piece.kind === 'text' && b.piece.kind === 'text';
    if (areTexts || hidesText(a, b, overlap) || hidesText(b, a, overlap)) return false;
    return nudgeAlong([...a.path, ...b.path]) >= thicknessOf(overlap) - SLACK && PUSHED;
  },

  covered: ({ piece, cover, under, over }) =>
    piece.kind === 'picture' &&
    nudgeAlong([...under, ...over]) >= thicknessOf(intersection(piece.shown, cover)) - SLACK &&
    PUSHED,
};
