// Which of a snapshot's nodes a step's name stands for.
import { ordinalIn, splitsAtIn, splitsAtWith, textNamedBy } from '../../scene/list-names';
import type { SnapshotNode } from '../../scene/snapshot/snapshot-node';
import type { SnapshotScene } from '../../scene/snapshot/snapshot-scene';
import { holdsWords, spokenWordsOf } from '../../support/names';
import { collapsed } from '../../support/text';
import { isSeen, readableTextOf } from './node-visibility';

export function nodesNamed(scene: SnapshotScene, name: string): SnapshotNode[] {
  const named = scene.named(name);
  if (named.length > 0) return named;
  const text = textNamedBy(name);
  if (text !== undefined) return holdersOf(scene, collapsed(text));
  const shows = (node: SnapshotNode, words: string): boolean =>
    node.subtree.some((part) => !part.whyHidden && holdsWords(part.data.text ?? '', words));
  return splitsAtWith(name).flatMap(([all, words]) => nodesNamed(scene, all).filter((node) => shows(node, words)));
}

/** A field's value is no text of the screen. */
const hasOwnText = (node: SnapshotNode): boolean => !!node.data.text && node.kind !== 'field';

/** Those that show just this text win over those that hold it. One that is hidden is kept, for a message to say why. */
function holdersOf(scene: SnapshotScene, text: string): SnapshotNode[] {
  const textOf = (node: SnapshotNode): string => collapsed(node.data.text!);
  const holders = [...scene.shapes, ...scene.nodes].filter((node) => hasOwnText(node) && textOf(node).includes(text));
  const hidden = new Set(holders.filter((node) => !isSeen(scene, node)));
  // A node that is seen may have its text under one of its children.
  const readable = holders.filter((node) => !hidden.has(node) && readableTextOf(scene, [node]));
  if (readable.length === 0) return [...holdersOfPieces(scene, scene.root, text), ...hidden];
  const whole = readable.filter((node) => textOf(node) === text);
  return whole.length > 0 ? whole : readable;
}

/**
 * The smallest nodes whose parts show the text between them, as "Score" and "12" do. Only a name, a role or a text of
 * its own says that a node's parts belong together.
 */
function holdersOfPieces(scene: SnapshotScene, node: SnapshotNode, text: string): SnapshotNode[] {
  const pieces = node.subtree.filter((part) => hasOwnText(part) && !part.whyHidden);
  if (pieces.length < 2 || !collapsed(pieces.map(({ data }) => data.text).join(' ')).includes(text)) return [];
  const inner = node.children.flatMap((child) => holdersOfPieces(scene, child, text));
  if (inner.length > 0) return inner;
  const isOneThing = node.data.names.length > 0 || !!node.role || hasOwnText(node);
  return isOneThing && collapsed(readableTextOf(scene, pieces)).includes(text) ? [node] : [];
}

/** A step's name for a node as the probe spells it: `userName` for "user name", and for "user name in form". */
export function spellingOf(scene: SnapshotScene, name: string): string {
  const words = spokenWordsOf(name);
  const parts = [words, ...splitsAtIn(words).map(([part]) => part)];
  const readings = [name, ...parts.flatMap((part) => [part, ordinalIn(part)?.list ?? part])];
  return readings.flatMap((reading) => scene.named(reading))[0]?.data.names[0] ?? name;
}
