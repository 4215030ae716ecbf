// Where text and pictures lie on a screen, which its pixels alone do not tell.
import { areaOf, edgesAround, edgesFrom, heightOf, overlaps, union, widthOf, type Edges } from '../geometry/edges';
import { memoised } from '../support/lazily';
import type { Contents, TextLine } from './details';
import { onScreen, seenThrough } from './placement';
import type { Scene, SceneNode, TextRun } from './scene';
import { isPaintedOver, liesIn, subtreeOf, textRunsOf } from './tree';
import { canBeRead } from './visible-text';

/** As a share of the screen. Anything larger that is fixed is a dialog, or the app itself. */
const LARGEST_BAR = 1 / 3;

/** The part of the area that the clips leave, on the screen. */
function shownPart(scene: Scene, clips: SceneNode['clips'], area: Edges): Edges[] {
  const seen = seenThrough(clips, onScreen(scene, area), '');
  return seen.state === 'seen' ? [edgesAround(seen.visible)] : [];
}

/** An icon font shows a private character, or a whole word as one square letter. */
function isIcon({ text, lines: [line] }: TextRun): boolean {
  const isSquare = !!line && Math.abs(widthOf(line) / heightOf(line) - 1.1) < 0.03;
  return /^\p{Co}$/u.test(text.trim()) || (isSquare && /^[a-z_]{4,}$/.test(text.trim()));
}

function linesOf(scene: Scene, node: SceneNode): TextLine[] {
  return textRunsOf(node)
    .filter((run) => !isIcon(run))
    .flatMap(({ lines }) => lines)
    .filter((line) => canBeRead(scene, node, line))
    .flatMap((line) => shownPart(scene, node.contentClips, line))
    .map((line) => ({ ...line, colour: node.hints.font.colour, opacity: node.opacity }));
}

const TEXT_FIELD = /^(textbox|searchbox|combobox|spinbutton|listbox)$/;

const holdsValue = ({ kind, role }: SceneNode): boolean =>
  kind === 'field' && (TEXT_FIELD.test(role) || role === 'button' || !role);

const allIn = memoised((scene: Scene) => {
  const nodes = subtreeOf(scene.root);
  const boxesOf = (node: SceneNode): Edges[] => (node.whyHidden ? [] : shownPart(scene, node.clips, node.box));
  const screen = edgesFrom({ x: 0, y: 0, ...scene.viewport });
  const paintOf = (node: SceneNode): Edges[] =>
    node.kind || node.hints.hasBackground ? boxesOf(node) : linesOf(scene, node);
  return {
    lines: nodes.flatMap((node) => linesOf(scene, node)),
    fields: nodes.filter(holdsValue).flatMap(boxesOf),
    pictures: nodes.filter(({ kind }) => kind === 'picture').flatMap(boxesOf),
    patterns: nodes.flatMap((node) => {
      const { pattern, isRoot } = node.hints;
      if (!pattern) return [];
      // These are laid out from the corner of the screen.
      return boxesOf(node).map((box) => (pattern === 'fixed' || isRoot ? union(box, screen) : box));
    }),
    fixed: nodes
      .filter(({ hints }) => hints.isFixed)
      .map((node) => ({ node, paint: subtreeOf(node).flatMap(paintOf) }))
      .filter(({ paint }) => paint.length > 0)
      .map(({ node, paint }) => ({ node, box: paint.reduce(union) }))
      .filter(({ box }) => areaOf(box) < areaOf(screen) * LARGEST_BAR),
  };
});

/** All that lies over the node's box, whether or not the node holds it: games lay a label beside its button. */
export function contentsOver(scene: Scene, node: SceneNode): Contents {
  const box = edgesAround(onScreen(scene, node.box));
  const over = (all: readonly Edges[]): Edges[] => all.filter((each) => overlaps(each, box));
  const { lines, fields, pictures, patterns, fixed } = allIn(scene);
  const isInFront = (bar: SceneNode): boolean =>
    !liesIn(node, bar) && isPaintedOver(bar.paintOrder('box'), node.paintOrder('box'));
  return {
    lines: over(lines),
    fields: over(fields),
    pictures: over(pictures),
    patterns: over(patterns),
    bars: fixed.filter((bar) => isInFront(bar.node)).map((bar) => bar.box),
    hasOwnPaint: node.kind === 'picture' || node.hints.hasBackground,
  };
}
