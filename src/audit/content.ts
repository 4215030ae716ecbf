import { edgesFrom, overlaps, thicknessOf, type Edges } from '../geometry/edges';
import { clippersIn, extentOf, reachablePart, throughFirstScroller } from '../scene/clippers';
import type { Clipper, Scene, SceneNode, TextRun } from '../scene/scene';
import { blockOf, isNode, liesIn, lineageOf } from '../scene/tree';
import { memoised } from '../support/lazily';
import { collapsed } from '../support/text';
import { isPopup } from './signs';

/** A line of text, a control or a picture. */
export interface Piece {
  readonly kind: 'text' | 'control' | 'picture';
  readonly node: SceneNode;
  /** What all the lines of one text share. */
  readonly source: SceneNode | TextRun;
  readonly text: string;
  readonly whole: Edges;
  /** What its clippers leave of it. */
  readonly shown: Edges;
  readonly isShown: boolean;
  readonly clippers: readonly Clipper[];
  /** The nearest box that moves or floats apart from the page: a scroller, a fixed or sticky bar, a popup. */
  readonly layer?: SceneNode;
}

/** What one scene holds. */
export interface Content {
  readonly scene: Scene;
  readonly viewport: Edges;
  readonly pieces: readonly Piece[];
  /** What the step has excepted. */
  readonly excepted: ReadonlySet<SceneNode>;
  /** The same scene before its text was made longer. */
  readonly shorter?: Survey;
}

export interface Survey {
  /** Around the texts, controls and pictures that each node shows. */
  readonly extents: ReadonlyMap<string, Edges>;
  /** The nodes whose own text took more than one line. */
  readonly wrapped: ReadonlySet<string>;
  /** The fields that showed all their text. */
  readonly fitting: ReadonlySet<string>;
}

/** Text for screen readers and tracking pixels are no thicker than this. */
const SPECK = 2;
/** In pixels or per cent. */
const FAR_INDENT = 100;
/** An icon font's glyphs are private characters. */
const ONLY_ICONS = /^[\s\p{Co}\p{Cf}]*$/u;

/** An old way to show a picture in place of a text is to indent the text out of its box. */
function isIndentedAway(node: SceneNode, whole: Edges): boolean {
  return Math.abs(node.hints.font.indent) >= FAR_INDENT && !overlaps(whole, blockOf(node).box);
}

export const floatsOverPage = ({ hints: { position } }: SceneNode): boolean =>
  position === 'top' || position === 'fixed' || position === 'sticky';

const floatingBoxOf = memoised((node: SceneNode): SceneNode | undefined =>
  floatsOverPage(node) || isPopup(node) ? node : node.parent && floatingBoxOf(node.parent),
);

function piecesOf(kind: Piece['kind'], node: SceneNode, source: Piece['source'], boxes: readonly Edges[]): Piece[] {
  const all = clippersIn(kind === 'text' ? node.contentClips : node.clips);
  if (all.some(({ region }) => thicknessOf(region) <= SPECK)) return [];
  const [scroller, floating] = [all.find(({ scrolls }) => scrolls)?.node, floatingBoxOf(node)];
  const layer = floating && (!scroller || liesIn(floating, scroller)) ? floating : scroller;
  const text = isNode(source) ? '' : collapsed(source.text);
  return boxes
    .filter((whole) => thicknessOf(whole) > SPECK && !isIndentedAway(node, whole))
    .map((whole) => {
      const shown = reachablePart(whole, all);
      return {
        kind,
        node,
        source,
        text,
        whole,
        shown,
        isShown: thicknessOf(shown) > 0,
        clippers: throughFirstScroller(all),
        layer,
      };
    });
}

/** Reads a scene once. What is excepted, or never rests, is left out with all that is in it. */
export function contentOf(
  scene: Scene,
  excepted: ReadonlySet<SceneNode>,
  onRestless: (node: SceneNode) => void,
): Content {
  const pieces: Piece[] = [];
  function visit(node: SceneNode): void {
    if (excepted.has(node) || node.isRemoved) return;
    if (node.hints.isRestless) return onRestless(node);
    const { kind } = node;
    const isUpright = !node.hints.isTurned;
    if (kind && isUpright && !node.whyHidden)
      pieces.push(...piecesOf(kind === 'picture' ? kind : 'control', node, node, [node.box]));
    for (const each of node.contents) {
      if (isNode(each)) visit(each);
      else if (isUpright && !ONLY_ICONS.test(each.text)) pieces.push(...piecesOf('text', node, each, each.lines));
    }
  }
  visit(scene.root);
  return { scene, viewport: edgesFrom({ x: 0, y: 0, ...scene.viewport }), pieces, excepted };
}

export const fixedBoxOf = ({ layer }: Piece): SceneNode | undefined =>
  layer && lineageOf(layer).find(({ hints }) => hints.isFixed);

export const scrollsInBox = ({ clippers }: Piece): boolean => clippers.some(({ scrolls }) => scrolls);

/** Leaves out what is parked outside the page, as skip links are. Nobody sees what happens to it there. */
export function withinReach(content: Content): Content {
  const extent = extentOf(content.scene);
  const isInReach = (piece: Piece): boolean =>
    !piece.isShown || scrollsInBox(piece) || overlaps(piece.shown, fixedBoxOf(piece) ? content.viewport : extent);
  return { ...content, pieces: content.pieces.filter(isInReach) };
}

/** The viewport, where it would be had nobody scrolled sideways. */
export function unscrolledViewportOf({ scene: { scrolledAcross }, viewport }: Content): Edges {
  return { ...viewport, left: viewport.left - scrolledAcross, right: viewport.right - scrolledAcross };
}
