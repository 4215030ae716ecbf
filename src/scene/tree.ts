// Walks the tree of a scene's nodes.
import { memoised } from '../support/lazily';
import type { PaintOrder, SceneNode, TextRun } from './scene';

export const isNode = (content: SceneNode | TextRun): content is SceneNode => 'hints' in content;

export const textRunsOf = ({ contents }: SceneNode): TextRun[] =>
  contents.filter((each): each is TextRun => !isNode(each));

/** The node and its ancestors, from the inside out. */
export function lineageOf(node: SceneNode | undefined): SceneNode[] {
  const lineage: SceneNode[] = [];
  for (let next = node; next; next = next.parent) lineage.push(next);
  return lineage;
}

/** A node is inside itself. */
export function liesIn(node: SceneNode, container: SceneNode): boolean {
  for (let next: SceneNode | undefined = node; next; next = next.parent) if (next === container) return true;
  return false;
}

/** From the node up to the ancestor, which is left out. */
export function pathBelow(ancestor: SceneNode | undefined, node: SceneNode): SceneNode[] {
  const lineage = lineageOf(node);
  const end = ancestor ? lineage.indexOf(ancestor) : -1;
  return end < 0 ? lineage : lineage.slice(0, end);
}

export function commonAncestorOf(a: SceneNode, b: SceneNode): SceneNode | undefined {
  const around = new Set(lineageOf(a));
  return lineageOf(b).find((each) => around.has(each));
}

/** The node and all in it that takes room, in reading order. */
export function subtreeOf(node: SceneNode): SceneNode[] {
  const nodes: SceneNode[] = [];
  function visit(each: SceneNode): void {
    if (each.isRemoved) return;
    nodes.push(each);
    each.children.forEach(visit);
  }
  visit(node);
  return nodes;
}

const positionsIn = memoised((parent: SceneNode) => new Map(parent.children.map((child, index) => [child, index])));

export const positionOf = (node: SceneNode): number => (node.parent ? (positionsIn(node.parent).get(node) ?? 0) : 0);

/** The siblings before and after it. */
export function neighboursOf(node: SceneNode): [previous?: SceneNode, next?: SceneNode] {
  const siblings = node.parent?.children ?? [];
  return [siblings[positionOf(node) - 1], siblings[positionOf(node) + 1]];
}

export const isOutOfFlow = ({ hints: { position } }: SceneNode): boolean =>
  position === 'placed' || position === 'fixed' || position === 'top';

/** The box whose lines hold the node's text. */
export const blockOf = (node: SceneNode): SceneNode =>
  lineageOf(node).find(({ hints }) => hints.layout !== 'inline') ?? node;

export function isPaintedOver(ours: PaintOrder, theirs: PaintOrder): boolean {
  const fork = ours.findIndex((each, index) => each !== theirs[index]);
  return fork >= 0 && (fork >= theirs.length || ours[fork]! > theirs[fork]!);
}
