import { ACROSS } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { liesIn, neighboursOf } from '../../scene/tree';
import type { Exemption } from '../check';
import { isControl } from '../signs';

/** The whole label must say so: "Continue to payment" and "Show password" unfold nothing. */
const UNFOLDS =
  /^((read|show|see|view)( \w+)? (more|all|the rest)|(read|show|see|view) (the )?full \w+|more|expand( \w+)?|continue reading)$/;

const wordsIn = ({ hints }: SceneNode): string => (hints.text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');

function opens({ hints: { opener } }: SceneNode, box: SceneNode): boolean {
  if (opener?.isExpanded !== false || opener.opensPopup) return false;
  return opener.controls.length === 0 || opener.controls.some((each) => liesIn(box, each) || liesIn(each, box));
}

function unfolderOf(box: SceneNode): SceneNode | undefined {
  const siblings = (box.parent?.children ?? []).filter((each) => each !== box);
  const byAria = siblings.flatMap((each) => [each, ...each.children]).find((each) => opens(each, box));
  const [, next] = neighboursOf(box);
  const following = next ? [next, ...(next.children.length === 1 ? next.children : [])] : [];
  const isTapped = (node: SceneNode): boolean => isControl(node) || node.hints.isLabel || node.type === 'a';
  return byAria ?? following.find((each) => isTapped(each) && UNFOLDS.test(wordsIn(each)));
}

export const teaser: Exemption = {
  id: 'teaser',
  help: 'A teaser fades out, or has a control that unfolds it.',

  cutOff({ side, clipper: { node: box } }) {
    if (ACROSS.includes(side)) return false;
    if (box.hints.fadesOut || box.parent?.hints.fadesOut) return `${box.description} fades out`;
    const unfolder = unfolderOf(box);
    return unfolder && `${unfolder.description} unfolds ${box.description}`;
  },
};
