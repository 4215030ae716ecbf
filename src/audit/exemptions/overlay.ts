import {
  ACROSS,
  areaOf,
  DOWN,
  intersection,
  overhangAt,
  overlaps,
  shareInside,
  thicknessOf,
} from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { isOutOfFlow } from '../../scene/tree';
import type { Evidence, Exemption, Party } from '../check';
import { nudgeAlong } from '../signs';
import { MOSTLY, SLACK, slackAt } from '../suspect';

/** In square pixels. */
const LARGEST_BADGE = 40 * 40;

/** A box of its own that is placed over the page, as a badge or a caption has. */
function panelOf({ piece, path }: Party): SceneNode | undefined {
  const around = piece.kind === 'text' ? path : path.slice(1);
  const panel = around.findIndex(({ hints }) => hints.hasBackground);
  return panel >= 0 && around.slice(panel).some(isOutOfFlow) ? around[panel] : undefined;
}

const isLabelOf = (label: Party, field: Party): boolean =>
  field.piece.node.kind === 'field' && label.path.some((node) => node.hints.isLabel && isOutOfFlow(node));

/** A searchable select keeps its input only as wide as what is typed, so its placeholder runs on past it. */
function isPlaceholderOf({ piece: text, path }: Party, { piece: field }: Party): boolean {
  if (text.kind !== 'text' || field.node.kind !== 'field' || field.node.hints.entry || !path.some(isOutOfFlow))
    return false;
  const startsInField = ACROSS.some(
    (side) => Math.abs(text.shown[side] - field.shown[side]) <= text.node.hints.font.size,
  );
  return startsInField && DOWN.every((side) => overhangAt(side, text.shown, field.shown) <= slackAt(side, text));
}

/** A grid's children overlap on purpose when they are given the same cell. Each path ends in a child of the ancestor. */
function whyInOneCell(a: readonly SceneNode[], b: readonly SceneNode[], ancestor: SceneNode | undefined): Evidence {
  const [ours, theirs] = [a.at(-1)?.hints.cell, b.at(-1)?.hints.cell];
  const share = ancestor?.hints.layout === 'grid' && !!ours && !!theirs && overlaps(ours, theirs);
  return share && `both were given one cell of ${ancestor.description}`;
}

export const overlay: Exemption = {
  id: 'overlay',
  help: 'Captions lie on pictures, badges on buttons, and labels and icons in fields.',

  collision({ parties: [a, b], overlap, ancestor }) {
    const panel = panelOf(a) ?? panelOf(b);
    if (panel) return `${panel.description} is a panel that was placed there`;
    const kinds = [a.piece.kind, b.piece.kind];
    if (kinds.every((kind) => kind === 'text')) return false;
    if (![...a.path, ...b.path].some(isOutOfFlow)) return whyInOneCell(a.path, b.path, ancestor);
    if (kinds.includes('picture')) return 'it was placed on or under a picture';
    if (isLabelOf(a, b) || isLabelOf(b, a)) return 'it is the floating label of a field';
    if (isPlaceholderOf(a, b) || isPlaceholderOf(b, a)) return 'it is drawn as the placeholder of an empty field';
    const isInside = [a, b].some(({ piece }) => shareInside(piece.shown, overlap) >= MOSTLY);
    return isInside ? 'it was placed inside a control' : whyInOneCell(a.path, b.path, ancestor);
  },

  covered({ piece, cover, under, over, ancestor, isPlaced }) {
    const inOneCell = whyInOneCell(under, over, ancestor);
    if (inOneCell) return inOneCell;
    if (piece.kind === 'picture') return (isPlaced || under.some(isOutOfFlow)) && 'something was placed on a picture';
    const isNudged = nudgeAlong([...under, ...over]) >= thicknessOf(intersection(piece.shown, cover)) - SLACK;
    if (piece.kind !== 'control' || !(isPlaced || isNudged)) return false;
    if (over.some(({ hints }) => hints.isLabel)) return 'a label was placed on it';
    return (
      (areaOf(cover) <= LARGEST_BADGE || shareInside(cover, piece.shown) >= MOSTLY) &&
      'a badge or an icon was placed on it'
    );
  },
};
