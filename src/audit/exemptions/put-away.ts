import { heightOf, overlaps, widthOf } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { isOutOfFlow, lineageOf, pathBelow, subtreeOf } from '../../scene/tree';
import { memoised } from '../../support/lazily';
import type { Cases, Evidence, Exemption, Overhanging } from '../check';
import { fixedBoxOf, type Content } from '../content';
import { isCalled } from '../signs';

const OPENING_WORDS = /\b(toggler?|(ham)?burger)\b/;

const isOpener = (node: SceneNode): boolean => !!node.hints.opener || isCalled(node, OPENING_WORDS);
const openerIn = memoised((box: SceneNode) => subtreeOf(box).slice(1).find(isOpener));

/** What shows of a scene: the texts and nodes themselves, and the boxes that they show in. */
const shownIn = memoised(({ pieces }: Content) => {
  const shown = pieces.filter(({ isShown }) => isShown);
  return {
    sources: new Set(shown.map(({ source }) => source)),
    boxes: new Set(shown.flatMap(({ clippers }) => clippers.map(({ node }) => node))),
  };
});

/** A bar that folds on a phone keeps its styles where it is wide and has no button. Its links may still wrap. */
function hasWrappedOutOfBar({ piece, path, clipper: { node: box } }: Cases['cutOff']): boolean {
  const isFloatingLink =
    lineageOf(piece.node).some(({ role }) => role === 'link') && path.some(({ hints }) => hints.floats);
  return (
    isFloatingLink &&
    !subtreeOf(box.parent ?? box)
      .slice(1)
      .some((node) => isOpener(node) || node.role === 'button')
  );
}

/** What a box hides whole is usually closed. It is lost if it fell out below, and nothing opens the box. */
function whyClosed(each: Cases['cutOff']): Evidence {
  const { piece, side, path, content } = each;
  const { node: box } = each.clipper;
  if (!shownIn(content).boxes.has(box)) return `${box.description} is closed`;
  if (side !== 'bottom') return `it waits beyond the ${side} edge of ${box.description}`;
  if (lineageOf(piece.node).some(({ hints }) => hints.isInert)) return 'it is marked as not in use';
  const around = [...path, box];
  if (around.some(({ hints }) => hints.mayBeTransformed)) return 'a transform can bring it in';
  if (openerIn(box)) return `${openerIn(box)!.description} opens ${box.description}`;
  const mayUnfold = box.hints.hasMaxHeight || around.some(({ hints }) => hints.transition === 'size or place');
  return mayUnfold && !hasWrappedOutOfBar(each) && `${box.description} is made to unfold`;
}

/** A dialog or a side bar that is too tall crosses the middle. A sheet that peeks in from an edge does not. */
function whyPanelIsAway(panel: SceneNode, { piece, content: { viewport } }: Overhanging): Evidence {
  const { box, description, hints } = panel;
  const middle = heightOf(viewport) / 2;
  const isOpen = box.top < middle && box.bottom > middle && box.left >= 0 && box.right <= viewport.right + 1;
  if (!isOpen) return `${description} only peeks in`;
  if (widthOf(box) >= viewport.right - 1 && hints.mayBeTransformed)
    return `a script scrolls ${description} as the whole page`;
  return pathBelow(panel, piece.node).some(isOutOfFlow) && 'it was placed outside';
}

export const putAway: Exemption = {
  id: 'put-away',
  help: 'Closed drawers, folded menus and skip links wait out of sight.',

  cutOff(each) {
    const { piece, path, content, clipper } = each;
    if (clipper.node.hints.isDeferred) return `${clipper.node.description} is not laid out yet`;
    if (!piece.isShown && path.some(isOutOfFlow)) return 'it was placed outside its box';
    return !shownIn(content).sources.has(piece.source) && whyClosed(each);
  },

  offTheSide({ piece, side, isWhole }) {
    if (isWhole && lineageOf(piece.node).some(isOutOfFlow)) return 'it was placed outside the viewport';
    if (isWhole && piece.node.hints.font.indent < 0) return 'it is indented out of sight';
    const box = fixedBoxOf(piece);
    return piece.kind !== 'text' && !!box?.hints.isPinnedOutside(side) && `${box.description} is pinned to peek in`;
  },

  outOfReach(each) {
    const { piece, panel, content } = each;
    if (panel) return whyPanelIsAway(panel, each);
    // On a screen that never scrolls everything is placed, and what shows in part was meant to show.
    const mayBeAway = !!content.scene.scrollRange || !overlaps(piece.shown, content.viewport);
    return mayBeAway && lineageOf(piece.node).some(isOutOfFlow) && 'it was placed outside the viewport';
  },
};
