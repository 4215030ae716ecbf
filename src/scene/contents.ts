// Where text and pictures lie on a screen, which its pixels alone do not tell.
import { edgesAround, overlaps, type Edges } from '../geometry/edges';
import { memoised } from '../support/lazily';
import type { Contents } from './details';
import { onScreen, seenThrough } from './placement';
import type { Scene, SceneNode } from './scene';
import { subtreeOf, textRunsOf } from './tree';
import { canBeRead } from './visible-text';

/** The part of the area that the clips leave, on the screen. */
function shownPart(scene: Scene, clips: SceneNode['clips'], area: Edges): Edges[] {
  const seen = seenThrough(clips, onScreen(scene, area), '');
  return seen.state === 'seen' ? [edgesAround(seen.visible)] : [];
}

function linesOf(scene: Scene, node: SceneNode): Edges[] {
  return textRunsOf(node)
    .flatMap(({ lines }) => lines)
    .filter((line) => canBeRead(scene, node, line))
    .flatMap((line) => shownPart(scene, node.contentClips, line));
}

const TEXT_FIELD = /^(textbox|searchbox|combobox|spinbutton|listbox)$/;

const holdsValue = ({ kind, role }: SceneNode): boolean =>
  kind === 'field' && (TEXT_FIELD.test(role) || role === 'button' || !role);

const allIn = memoised((scene: Scene) => {
  const nodes = subtreeOf(scene.root);
  const boxesOf = (isWanted: (node: SceneNode) => boolean): Edges[] =>
    nodes.filter((node) => isWanted(node) && !node.whyHidden).flatMap((node) => shownPart(scene, node.clips, node.box));
  return {
    lines: nodes.flatMap((node) => linesOf(scene, node)),
    fields: boxesOf(holdsValue),
    pictures: boxesOf(({ kind }) => kind === 'picture'),
  };
});

/** All that lies over the node's box, whether or not the node holds it: games lay a label beside its button. */
export function contentsOver(scene: Scene, node: SceneNode): Contents {
  const box = edgesAround(onScreen(scene, node.box));
  const over = (all: readonly Edges[]): Edges[] => all.filter((each) => overlaps(each, box));
  const { lines, fields, pictures } = allIn(scene);
  return {
    lines: over(lines),
    fields: over(fields),
    pictures: over(pictures),
    hasOwnPaint: node.kind === 'picture' || node.hints.hasBackground,
  };
}
