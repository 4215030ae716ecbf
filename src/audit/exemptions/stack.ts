import { areaOf, shareInside } from '../../geometry/edges';
import { describePaint } from '../../scene/cover-finder';
import type { SceneNode } from '../../scene/scene';
import { isOutOfFlow } from '../../scene/tree';
import type { Covering, Exemption } from '../check';
import { nudgeAlong } from '../signs';

/** In square pixels. */
const LARGEST_AVATAR = 64 * 64;

/** It lies under something of its own size, as a slide or the back of a card does, or under the flow. */
function isInStack({ under, cover, isPlaced }: Covering): boolean {
  const around = under.length > 0 ? [...under, under.at(-1)!.parent!] : [];
  const isTwin = ({ hints, box }: SceneNode): boolean => !hints.isRoot && shareInside(cover, box) >= 0.5;
  return under.some(isOutOfFlow) && (!isPlaced || around.some(isTwin));
}

/** As an older toast peeks out from behind the newest, or one avatar from behind the next. */
function isTuckedBehind(under: SceneNode | undefined, over: SceneNode | undefined): boolean {
  if (!under || !over || under.type !== over.type) return false;
  if ([under, over].every(isOutOfFlow)) return under.hints.isTransformed && shareInside(under.box, over.box) > 0.3;
  const area = areaOf(under.box);
  return area <= LARGEST_AVATAR && Math.abs(area - areaOf(over.box)) < 1 && nudgeAlong([under, over]) > 0;
}

export const stack: Exemption = {
  id: 'stack',
  help: 'Cards, toasts and avatars are stacked, and a copy of a text makes its shadow.',

  covered(each) {
    const { under, over, paint, isWhole } = each;
    if (isTuckedBehind(under.at(-1), over.at(-1))) return 'it is tucked behind another of its kind';
    if (!isWhole) return false;
    if (isInStack(each) || nudgeAlong(under) === Infinity) return 'it lies wholly under another card of a stack';
    return (!!paint.decoration || paint.node.kind === 'picture') && `${describePaint(paint)} is shown in its place`;
  },

  collision({ piece, other }) {
    const isCopy = piece.kind === 'text' && piece.text === other.text && shareInside(piece.shown, other.shown) > 0.6;
    return isCopy && 'a copy of it makes its shadow';
  },
};
