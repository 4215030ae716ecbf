// Which of a snapshot's nodes a step's name stands for.
import { ordinalIn, splitsAtIn, splitsAtWith, textNamedBy } from '../../scene/list-names';
import type { SnapshotNode } from '../../scene/snapshot/snapshot-node';
import type { SnapshotScene } from '../../scene/snapshot/snapshot-scene';
import { holdsWords, spokenWordsOf } from '../../support/names';
import { collapsed } from '../../support/text';
import { isSeen } from './node-visibility';

export function nodesNamed(scene: SnapshotScene, name: string): SnapshotNode[] {
  const named = scene.named(name);
  if (named.length > 0) return named;
  const text = textNamedBy(name);
  if (text !== undefined) return holdersOf(scene, collapsed(text));
  const shows = (node: SnapshotNode, words: string): boolean =>
    node.subtree.some((part) => !part.whyHidden && holdsWords(part.data.text ?? '', words));
  return splitsAtWith(name).flatMap(([all, words]) => nodesNamed(scene, all).filter((node) => shows(node, words)));
}

/** Those that show just this text win over those that hold it. */
function holdersOf(scene: SnapshotScene, text: string): SnapshotNode[] {
  const textOf = (node: SnapshotNode): string => (node.kind === 'field' ? '' : collapsed(node.data.text ?? ''));
  const holders = [...scene.shapes, ...scene.nodes].filter((node) => textOf(node).includes(text));
  const whole = holders.filter((node) => textOf(node) === text && isSeen(scene, node));
  return whole.length > 0 ? whole : holders;
}

/** A step's name for a node as the probe spells it: `userName` for "user name", and for "user name in form". */
export function spellingOf(scene: SnapshotScene, name: string): string {
  const words = spokenWordsOf(name);
  const parts = [words, ...splitsAtIn(words).map(([part]) => part)];
  const readings = [name, ...parts.flatMap((part) => [part, ordinalIn(part)?.list ?? part])];
  return readings.flatMap((reading) => scene.named(reading))[0]?.data.names[0] ?? name;
}
