// Text may wrap, and so may a list of tags. A row of navigation or of controls is meant to stay a row.
import { heightOf, type Edges } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { isOutOfFlow, lineageOf, subtreeOf, textRunsOf } from '../../scene/tree';
import { collapsed } from '../../support/text';
import type { Check } from '../check';
import { withinReach, type Survey } from '../content';
import { isCalled, isControl } from '../signs';
import { surveyOf } from '../survey';
import { quotedStart, SLACK, wholePixels, type Suspect } from '../suspect';

const BAR_ROLES = /^(navigation|banner|tablist|menubar|toolbar)$/;
const BAR_NAMES = /\b(nav(bar|igation)?|menu ?(bar)?|tabs|tool ?bar|header|top ?bar)\b/;
/** These are lists of links, which may take as many lines as they need. */
const LIST_NAMES = /\b(footer|(bread)?crumbs?|tags?|chips?)\b/;
/** With this many of one kind, buttons are a list too. */
const SHORTEST_LIST = 4;

interface Item {
  readonly node: SceneNode;
  readonly before: Edges;
  readonly now: Edges;
}

function isInBar(node: SceneNode): boolean {
  const lineage = lineageOf(node).filter(({ hints }) => !hints.isRoot);
  const isList = (each: SceneNode): boolean =>
    each.type === 'footer' ||
    each.role === 'contentinfo' ||
    isCalled(each, LIST_NAMES) ||
    LIST_NAMES.test(each.hints.purpose);
  return (
    !lineage.some(isList) &&
    lineage.some((each) => each.type === 'nav' || BAR_ROLES.test(each.role) || isCalled(each, BAR_NAMES))
  );
}

const isBoxedControl = ({ kind }: SceneNode): boolean => kind === 'button' || kind === 'field';

/** It shows controls or links, and no text outside them. */
function holdsOnly(isWanted: (node: SceneNode) => boolean, node: SceneNode): boolean {
  const isClean = (each: SceneNode): boolean =>
    each.isRemoved ||
    isWanted(each) ||
    (each !== node && isOutOfFlow(each)) ||
    (textRunsOf(each).length === 0 && each.children.every(isClean));
  return isClean(node) && subtreeOf(node).some(isWanted);
}

const isTapped = (node: SceneNode): boolean =>
  isBoxedControl(node) || isControl(node) || node.type === 'a' || node.role === 'tab' || node.role === 'menuitem';

const areSideBySide = (a: Edges, b: Edges): boolean =>
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(heightOf(a), heightOf(b)) / 2;

/** The runs of items that stood beside one another. */
function rowsOf(items: readonly Item[]): Item[][] {
  const rows: Item[][] = [];
  for (const item of items) {
    const row = rows.at(-1);
    if (row && areSideBySide(row.at(-1)!.before, item.before)) row.push(item);
    else rows.push([item]);
  }
  return rows;
}

function describeItem({ node }: Item): string {
  const words = collapsed(
    subtreeOf(node)
      .flatMap(textRunsOf)
      .map(({ text }) => text)
      .join(' '),
  );
  return words ? quotedStart(words) : node.description;
}

function isMeantAsRow(row: readonly Item[], item: Item): boolean {
  if (isInBar(item.node)) return holdsOnly(isTapped, item.node);
  const isList = row.filter(({ node }) => node.type === item.node.type).length >= SHORTEST_LIST;
  return !isList && row.every(({ node }) => holdsOnly(isBoxedControl, node));
}

function droppedFrom(row: readonly Item[], parent: SceneNode): Suspect | undefined {
  const index = row.findIndex(({ now }, at) => at > 0 && now.top >= row[at - 1]!.now.bottom - SLACK);
  const [previous, item] = [row[index - 1], row[index]];
  if (!previous || !item || !isMeantAsRow(row, item)) return undefined;
  const amount = item.now.top - previous.now.top;
  const problem = `${describeItem(item)} wraps out of its row, and lies ${wholePixels(amount)} below ${describeItem(previous)}`;
  return { kind: 'wraps', culprit: parent, problem, amount, at: item.now, against: previous.now };
}

/** A label on two lines is a fault where its neighbour keeps to one, so that the row is no longer even. */
function swollenIn(row: readonly Item[], parent: SceneNode, before: Survey, now: Survey): Suspect | undefined {
  const hasWrapped = ({ node }: Item, { wrapped }: Survey): boolean =>
    subtreeOf(node).some(({ id }) => wrapped.has(id));
  const item = row.find((each) => hasWrapped(each, now) && !hasWrapped(each, before));
  if (!item || row.some((each) => hasWrapped(each, before)) || !isMeantAsRow(row, item)) return undefined;
  // A column of links stands beside another without making a row.
  if (subtreeOf(item.node).filter((node) => isTapped(node) && !node.whyHidden).length > 1) return undefined;
  const amount = heightOf(item.now) - heightOf(item.before);
  const isUneven = row.some((each) => heightOf(each.now) < heightOf(item.now) - SLACK);
  if (amount <= SLACK || !(isUneven || isInBar(parent))) return undefined;
  const problem = `${describeItem(item)} wraps onto another line, and is ${wholePixels(amount)} too high for its row`;
  return { kind: 'wraps', culprit: parent, problem, amount, at: item.now };
}

export const wraps: Check = {
  id: 'wraps',
  help: 'With longer text, a control or a part of the navigation wraps out of its row.',
  find(all) {
    const { shorter: before, scene } = all;
    if (!before) return [];
    const now = surveyOf(withinReach(all));
    const itemOf = (node: SceneNode): Item[] => {
      const extents = [before.extents.get(node.id), now.extents.get(node.id)];
      return extents[0] && extents[1] && !isOutOfFlow(node) ? [{ node, before: extents[0], now: extents[1] }] : [];
    };
    return subtreeOf(scene.root).flatMap((parent) => {
      const hasRunningText = textRunsOf(parent).some(({ text }) => /\p{L}/u.test(text));
      const rows = hasRunningText ? [] : rowsOf(parent.children.flatMap(itemOf));
      // Items that took several rows before are a grid.
      const isGrid = (row: readonly Item[]): boolean =>
        rows.some((other) => other !== row && other[0]!.node.description === row[0]!.node.description);
      return rows
        .filter((row) => row.length > 1 && !isGrid(row))
        .flatMap((row) => droppedFrom(row, parent) ?? swollenIn(row, parent, before, now) ?? []);
    });
  },
};
