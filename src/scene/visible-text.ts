// Which text a person sees. A producer gives only the text that is painted, and this takes off what is clipped or covered.
import { type Edges } from '../geometry/edges';
import { sizeOf } from '../geometry/parallelogram';
import { coversIn } from './cover-finder';
import { onScreen, seenThrough, untilScroller, type ScreenClip } from './placement';
import type { Scene, SceneNode } from './scene';
import { textRunsOf } from './tree';

/** Text for screen readers is kept in a box of one pixel. */
const SPECK = 1;

/** Whether anything would show of a rectangle that the node paints, as the screen stands. */
export function showsContentAt(scene: Scene, node: SceneNode, area: Edges): boolean {
  return !scene.placement?.unseen && seenThrough(node.contentClips, onScreen(scene, area), '').state === 'seen';
}

/** Whether more than a speck of a line is left by the clips, or would be once a box around it is scrolled. */
export function isWithinReach(scene: Scene, node: SceneNode, line: Edges): boolean {
  const outer = new Set<ScreenClip>(scene.placement?.clips);
  const clips = untilScroller(node.contentClips.filter((clip) => !outer.has(clip)));
  const seen = seenThrough(clips, onScreen(scene, line), '');
  return seen.state === 'seen' && Math.min(...Object.values(sizeOf(seen.visible))) > SPECK;
}

/** `letters` is the part of the line that a cover must hide for nobody to read it. */
export const canBeRead = (scene: Scene, node: SceneNode, line: Edges, letters = line): boolean =>
  isWithinReach(scene, node, line) && !coversIn(scene).hiding(node, letters);

/** The lines of the node's own text that show as the screen stands. */
export function shownLinesOf(scene: Scene, node: SceneNode): Edges[] {
  return textRunsOf(node)
    .flatMap(({ letters }) => letters)
    .filter((line) => showsContentAt(scene, node, line));
}
