import { SIDES } from '../../../geometry/edges';
import type { SnapshotNode } from '../../../scene/snapshot/snapshot-node';
import { lineageOf } from '../../../scene/tree';
import { groupBy } from '../../../support/add-to';
import { engineHookOf, lastReaderOf } from '../measure/probes';

/** The names in a game that only the inner parts of its buttons and pictures have, such as `innerView`. */
export function namesOfParts(): string[] {
  const scene = engineHookOf(window)?.game() && lastReaderOf(window)?.scene;
  const isPart = (node: SnapshotNode): boolean =>
    (lineageOf(node.parent) as SnapshotNode[]).some(
      (each) =>
        each.name && (each.kind === 'button' || SIDES.every((side) => Math.abs(each.box[side] - node.box[side]) < 1)),
    );
  const named = groupBy(scene?.nodes.filter(({ name, whyHidden }) => name && !whyHidden) ?? [], ({ name }) => name!);
  // A score that is known only by its text would be missing as soon as it changes.
  const isData = (name: string, [node]: SnapshotNode[]): boolean => name === node!.data.text && /\d/.test(name);
  return [...named].filter(([name, nodes]) => nodes.every(isPart) || isData(name, nodes)).map(([name]) => name);
}
