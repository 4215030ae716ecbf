import { heightOf, overlaps } from '../../geometry/edges';
import { describePaint } from '../../scene/cover-finder';
import { liesIn } from '../../scene/tree';
import { memoised } from '../../support/lazily';
import type { Exemption } from '../check';
import { floatsOverPage, type Content } from '../content';
import { whyPopup } from '../signs';

/** An open dialog or drawer, which locks the page behind it on purpose. */
const openPanelIn = memoised(({ pieces, viewport }: Content) => {
  const layers = new Set(pieces.filter(({ shown }) => overlaps(shown, viewport)).map(({ layer }) => layer));
  return [...layers].find((layer) => layer && (layer.box.top > 0 || heightOf(layer.box) > heightOf(viewport) / 3));
});

export const popup: Exemption = {
  id: 'popup',
  help: 'Dialogs, menus, tooltips and fixed bars lie over the page.',

  covered({ piece, paint, over }) {
    if (piece.layer && !liesIn(paint.node, piece.layer))
      return `it moves with ${piece.layer.description}, and the cover does not`;
    if (paint.node.hints.level > piece.node.hints.level) return `${paint.node.description} lies on a scrim`;
    const floating = over.find(floatsOverPage);
    if (floating) return `${floating.description} floats over the page`;
    if (paint.decoration?.hasWords) return `${describePaint(paint)} has words of its own, as a tooltip has`;
    return over.map(whyPopup).find(Boolean);
  },

  outOfReach({ content, panel }) {
    const open = !panel && content.scene.scrollRange && openPanelIn(content);
    return open && `the page is locked while ${open.description} is open`;
  },
};
