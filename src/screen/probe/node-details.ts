// What a snapshot tells about a node beside its shape.
import { misfitsOf } from '../../audit/text-fit';
import { contentsOver } from '../../scene/contents';
import { coversIn } from '../../scene/cover-finder';
import type { Details, MeasureOptions } from '../../scene/details';
import type { SnapshotNode } from '../../scene/snapshot/snapshot-node';
import type { SnapshotScene, Told } from '../../scene/snapshot/snapshot-scene';
import { looksLikePassword } from '../../support/names';
import { readableTextOf } from './node-visibility';

/** Leaves out what the producer cannot tell, so that the step is undecided. */
export function detailsOf(scene: SnapshotScene, node: SnapshotNode, { details = [] }: MeasureOptions): Details {
  const parts = node.subtree;
  const isFlat = scene.shapes.has(node);
  const tells = (field: keyof Told): boolean => !isFlat && scene.tells[field];
  const covers = details.includes('covers') ? coversIn(scene).over(node) : undefined;
  // The shape of a button is not that of its text.
  const knowsTextBounds = !parts.some((part) => part.data.text && (part.kind || part.data.opaque || part.data.clips));
  return {
    isSecret:
      parts.some(({ data }) => data.isSecret) ||
      (node.data.names.some(looksLikePassword) && (isFlat || node.kind === 'field' || !node.role)),
    texts: tells('text') || node.data.text !== undefined ? [readableTextOf(scene, parts)] : undefined,
    checkState: tells('checked') ? checkStateOf(parts) : undefined,
    isEnabled: tells('enabled') ? !whyDisabled(node) && hasEnabledControl(parts) : undefined,
    covers: tells('opaque') || covers?.length ? covers : undefined,
    ...(details.includes('contents') && !isFlat && { contents: contentsOver(scene, node) }),
    misfits:
      details.includes('misfits') && tells('text') && tells('textBounds') && knowsTextBounds
        ? misfitsOf(scene, node)
        : undefined,
  };
}

/** A phrase that follows the word "it". */
export function whyDisabled(node: SnapshotNode): string | undefined {
  const deciding = node.data.isEnabledAlone ? [node] : node.lineage;
  const disabled = deciding.find(({ data }) => data.enabled === false);
  return disabled && (disabled === node ? 'is disabled' : `is disabled through ${disabled.description}`);
}

/** The first part is the node itself. A wrapper stands for the controls in it. */
function controlsAmong(parts: readonly SnapshotNode[], state: 'checked' | 'enabled'): SnapshotNode[] {
  const telling = parts.filter(({ data }) => data[state] !== undefined);
  return telling[0] === parts[0] ? telling.slice(0, 1) : telling;
}

function checkStateOf(parts: readonly SnapshotNode[]): Details['checkState'] {
  const controls = controlsAmong(parts, 'checked');
  if (controls.length !== 1) return 'nothing that can be checked';
  return controls[0]!.data.checked ? 'checked' : 'not checked';
}

function hasEnabledControl(parts: readonly SnapshotNode[]): boolean {
  const controls = controlsAmong(parts, 'enabled');
  return controls.length === 0 || controls.some(({ data }) => data.enabled);
}
