// Whether a person sees a snapshot's node.
import { coversIn } from '../../scene/cover-finder';
import { coveredBy, type Seen, type Unseen } from '../../scene/layout';
import { seenThrough } from '../../scene/placement';
import type { SnapshotNode } from '../../scene/snapshot/snapshot-node';
import type { SnapshotScene } from '../../scene/snapshot/snapshot-scene';
import { textRunsOf } from '../../scene/tree';
import { canBeRead } from '../../scene/visible-text';

export function visibilityOf(scene: SnapshotScene, node: SnapshotNode): Seen | Unseen {
  const { description, whyHidden } = node;
  const unseen = whyHidden ? ({ state: 'hidden', reason: whyHidden } as const) : scene.placement?.unseen;
  if (unseen) return { ...unseen, description };
  const seen = seenThrough(node.clips, node.shape, description);
  if (seen.state === 'seen' && node.data.group) {
    const parts = node.children.filter((child) => !child.whyHidden);
    if (parts.some((part) => isSeen(scene, part))) return seen;
    const first = parts[0] && (visibilityOf(scene, parts[0]) as Unseen);
    return { ...first, state: 'hidden', description, reason: first?.reason ?? 'has nothing in it that is drawn' };
  }
  const covers = seen.state === 'seen' && coversIn(scene).hiding(node);
  return covers ? coveredBy(covers, seen) : seen;
}

export const isSeen = (scene: SnapshotScene, node: SnapshotNode): boolean => visibilityOf(scene, node).state === 'seen';

/** Something in the node that paints and is seen, though the node itself may not be. */
export const shownPartOf = (scene: SnapshotScene, node: SnapshotNode): SnapshotNode | undefined =>
  node.subtree.slice(1).find((part) => (part.data.text || part.data.opaque || part.kind) && isSeen(scene, part));

/** A phrase that follows the word "it", if the app cannot tell whether the node or a part of it is seen. */
export function whyUnknown(node: SnapshotNode): string | undefined {
  const part = node.subtree.find(({ data, whyHidden }) => data.unknownBecause && !whyHidden);
  return (
    part && (part === node ? part.data.unknownBecause : `holds ${part.description}, which ${part.data.unknownBecause}`)
  );
}

/** What a person can read of the nodes' own texts, with spaces between them. */
export function readableTextOf(scene: SnapshotScene, nodes: readonly SnapshotNode[]): string {
  const readable = nodes.flatMap((node) => textRunsOf(node).filter(() => canBeRead(scene, node, node.box)));
  return readable.map(({ text }) => text).join(' ');
}
