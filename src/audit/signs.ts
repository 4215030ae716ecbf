// Signs of what a node is for, which both checks and exemptions go by.
import { heightOf, SIDES, type Side } from '../geometry/edges';
import type { SceneNode } from '../scene/scene';
import { isOutOfFlow, neighboursOf, subtreeOf, textRunsOf } from '../scene/tree';
import { memoised } from '../support/lazily';

/** "has dropdown" and "no overlay" tell of something else. */
const ABOUT_ANOTHER = /^(has|no|not|non|with|without) /;
const POPUP_WORDS =
  /\b(drop ?down|pop ?(up|over)|tooltip|modal|dialog|drawer|toast|overlay|badge|(sub|mega|nav|context)?menu(?! (item|link))|fly ?out|suggest(ions?)?)\b/;
const NOTICE_WORDS = /\b(cookies?|consent|gdpr|alert|notice|notifications?|toast|snack ?bar)\b/;
const CLOSING_WORDS = /\b(close|dismiss)\b/;
const POPUP_ROLES = /^(dialog|alertdialog|menu|listbox|tooltip|alert|status)$/;
/** In pixels, between a menu or a tooltip and what it belongs to. */
const WIDEST_GAP = 16;

/** Whether one of its names holds one of the words, whole. */
export const isCalled = ({ hints }: SceneNode, words: RegExp): boolean =>
  hints.names.some((name) => words.test(name) && !ABOUT_ANOTHER.test(name));

export const isControl = ({ role }: SceneNode): boolean => role === 'button' || role === 'link';

/** It starts where its parent ends, above or below. */
function hangsFromParent({ parent, box, hints }: SceneNode): boolean {
  if (!parent || parent.hints.isRoot || !hints.text.trim()) return false;
  const gaps = [box.top - parent.box.bottom, parent.box.top - box.bottom];
  return heightOf(parent.box) > 0 && gaps.some((gap) => gap > -WIDEST_GAP / 2 && gap <= WIDEST_GAP);
}

const isScrim = (node: SceneNode | undefined): boolean => !!node && isOutOfFlow(node) && node.hints.isScrim;

/** Why it is taken for a menu, a tooltip or a dialog. Only what is out of the flow can be. */
export function whyPopup(node: SceneNode): string | undefined {
  if (!isOutOfFlow(node)) return undefined;
  const { description, role, hints } = node;
  const [previous, next] = neighboursOf(node);
  if (POPUP_ROLES.test(role)) return `${description} has the role ${role}`;
  if (hints.position === 'top') return `${description} is opened over the page`;
  if (previous?.hints.opener?.isExpanded) return `${description} follows a control that is expanded`;
  if (isCalled(node, POPUP_WORDS)) return `${description} is placed over the page, and is named as a popup`;
  if (!hints.hasBackground) return undefined;
  if (hints.hasShadow) return `${description} casts a shadow`;
  if (hangsFromParent(node)) return `${description} hangs from the edge of its parent`;
  return [previous, next, node.parent].some(isScrim) ? `${description} lies on a scrim` : undefined;
}

export const isPopup = memoised((node: SceneNode) => !!whyPopup(node));

/** A message that lies over the page until it is dismissed. */
export function isNotice(node: SceneNode): boolean {
  if (POPUP_ROLES.test(node.role) || node.hints.position === 'top' || isCalled(node, NOTICE_WORDS)) return true;
  const isSign = (each: SceneNode): boolean =>
    textRunsOf(each).some(({ text }) => /\bcookie/i.test(text)) ||
    (each !== node && (isCalled(each, CLOSING_WORDS) || CLOSING_WORDS.test(each.hints.purpose)));
  return subtreeOf(node).some(isSign);
}

/** How far a node is pushed towards a side. A transform has no known limit. */
export const nudgeTowards = (side: Side, { hints }: SceneNode): number =>
  hints.isTransformed ? Infinity : hints.nudge(side);

export const nudgeAlong = (path: readonly SceneNode[], sides: readonly Side[] = SIDES): number =>
  path.reduce((sum, node) => sum + Math.max(...sides.map((side) => nudgeTowards(side, node))), 0);
