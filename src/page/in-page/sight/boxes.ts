// What shows of an artifact: by the model where that proves it, and otherwise by the pixels.
import { edgesFrom, overlapOf } from '../../../geometry/edges';
import { cornersOf, fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { boundsOf } from '../../../geometry/vector';
import { coversIn } from '../../../scene/cover-finder';
import type { Cover } from '../../../scene/covers';
import { coveredBy, type Seen, type Unseen } from '../../../scene/layout';
import { liesIn, styleOf } from '../dom/dom';
import {
  describeAll,
  elementOf,
  FACES_AWAY,
  hasPassingCover,
  mayFaceAway,
  rivalryIn,
  whyMayBeErased,
  type DoubtingScene,
} from './suspicion';

/** How an element that has a place on the screen is hidden all the same, if it is. */
export function asUnpainted(element: Element, seen: Seen, scene: DoubtingScene): Unseen | undefined {
  const node = scene.nodeOf(element);
  const covers = coversIn(scene).hiding(node);
  const covered = covers && coveredBy(covers, seen);
  if (styleOf(element).display === 'contents') return covered;
  const rivalry = rivalryIn(node.box, element, scene);
  const erasure = covers ? undefined : whyMayBeErased(element, scene);
  if (!erasure && !(rivalry && (covers || rivalry.mayHideAll))) return covered;

  const hidden = (reason: string): Unseen => ({ state: 'hidden', description: seen.description, id: seen.id, reason });
  const byModel = covered ?? (mayFaceAway(element, scene) ? hidden(FACES_AWAY) : undefined);
  const mayBeUncovered = rivalry?.mayBeUncovered || (!covers && hasPassingCover(element, scene));
  const verdict = scene.doubts.ask({ about: 'box', element, assumed: !byModel, mayBeUncovered });
  if (verdict?.shows === undefined) return byModel;
  if (verdict.shows) return undefined;
  const causes = [erasure && `look at ${erasure}`, rivalry && `it may be covered by ${describeAll(rivalry.unproven)}`];
  return byModel ?? hidden(`paints no pixel on the screen (${causes.filter(Boolean).join('; ')})`);
}

/** What is opaque and lies over some part of the element. */
export function coversOver(element: Element, scene: DoubtingScene): Cover[] {
  const node = scene.nodeOf(element);
  const byModel = coversIn(scene).over(node);
  const rivalry = rivalryIn(node.box, element, scene);
  // An ancestor cannot be taken away to see what it hides.
  const rivals = rivalry?.rivals.filter((rival) => !liesIn(element, rival)) ?? [];
  if (rivals.length === 0) return byModel;
  const verdict = scene.doubts.ask({ about: 'covers', element, rivals });
  if (verdict?.shows === undefined) return byModel;

  const others = coversIn(scene).over(node, undefined, (paint) => !rivals.includes(elementOf(paint)));
  if (!verdict.covered) return others;
  const shape = mapShape(scene.toScreen, fromRectangle(element.getBoundingClientRect()));
  const corner = boundsOf(cornersOf(shape));
  const part = { ...verdict.covered, x: corner.x + verdict.covered.x, y: corner.y + verdict.covered.y };
  const isThere = (rival: Element): boolean => {
    const bounds = boundsOf(cornersOf(mapShape(scene.toScreen, fromRectangle(rival.getBoundingClientRect()))));
    return overlapOf(edgesFrom(bounds), edgesFrom(part)) > 0;
  };
  const description = describeAll(rivals.some(isThere) ? rivals.filter(isThere) : rivals);
  return [...others, { description, outline: cornersOf(fromRectangle(part)) }];
}
