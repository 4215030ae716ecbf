import { type Edges, overlaps, thicknessOf } from '../../../geometry/edges';
import { collapsed } from '../../../support/text';
import { childNodesOf, isElement, memoised, paintedParentOf, styleOf, viewportOf } from '../dom/dom';
import type { PageScene } from '../measure/page-scene';
import { isText, paintsText } from '../text/reading';
import { turns } from '../measure/transforms';
import { type Clipper, clipperFinder, reachablePart, throughFirstScroller } from './clippers';
import { bandsOf, uprightScaleOf } from './lines';
import { blockOf, hasBackground, hasFrame, isOnlyAnImage } from '../paint/backgrounds';
import { isPopup } from './popups';

/** A line of text, a control or a picture. */
export interface Piece {
  readonly kind: 'text' | 'control' | 'picture';
  readonly element: Element;
  /** What all the lines of one text share. */
  readonly node: Node;
  readonly whole: Edges;
  /** What its clippers leave of it. */
  readonly shown: Edges;
  readonly isShown: boolean;
  readonly clippers: readonly Clipper[];
  /** The nearest box that moves or floats apart from the page: a scroller, a fixed or sticky bar, a popup. */
  readonly layer?: Element;
}

/** What one document holds. */
export interface Content {
  readonly view: Window;
  readonly scene: PageScene;
  /** The viewport, in its own pixels. */
  readonly viewport: Edges;
  readonly pieces: readonly Piece[];
}

const PICTURE = /^(img|svg|canvas|video|i?frame|embed|object)$/;
const NATIVE_CONTROL = /^(input|select|textarea|progress|meter|audio)$/;
const BUTTON = 'button, a[href], [role=button]';
/** Text for screen readers and tracking pixels are no thicker than this. */
const SPECK = 2;
/** In pixels or per cent. */
const FAR_INDENT = 100;
/** An icon font's glyphs are private characters. */
const ONLY_ICONS = /^[\s\p{Co}\p{Cf}]*$/u;

function kindOf(element: Element): Piece['kind'] | undefined {
  if (PICTURE.test(element.localName)) return 'picture';
  if (NATIVE_CONTROL.test(element.localName)) return 'control';
  // A button that paints no box is only its text and its icon.
  const isBox = element.matches(BUTTON) && !/^(inline|contents)$/.test(styleOf(element).display);
  if (isBox && isOnlyAnImage(element)) return 'picture';
  return isBox && (hasBackground(element) || hasFrame(element)) ? 'control' : undefined;
}

/** An old way to show a picture in place of a text is to indent the text out of its box. */
function isIndentedAway(element: Element, whole: Edges): boolean {
  const isIndented = Math.abs(parseFloat(styleOf(element).textIndent)) >= FAR_INDENT;
  return isIndented && !overlaps(whole, blockOf(element).getBoundingClientRect());
}

export const textOf = ({ kind, node }: Piece): string => (kind === 'text' ? collapsed((node as Text).data) : '');

/** Reads a document once, through shadow roots. What lies in a skipped element is left out. */
export function contentOf(view: Window, scene: PageScene, skipped: ReadonlySet<Element>): Content {
  const [clippers, turnOf] = [clipperFinder(), turns()];
  const pieces: Piece[] = [];

  const floatingBoxOf = memoised((element): Element | undefined => {
    const parent = paintedParentOf(element);
    const isTopLayer = !parent && element !== view.document.documentElement;
    if (isTopLayer || /fixed|sticky/.test(styleOf(element).position) || isPopup(element)) return element;
    return parent ? floatingBoxOf(parent) : undefined;
  });

  function add(kind: Piece['kind'], element: Element, node: Node, rectangles: readonly Edges[]): void {
    const all = kind === 'text' ? clippers.inside(element) : clippers.on(element);
    if (all.some(({ region }) => thicknessOf(region) <= SPECK)) return;
    const [scroller, floating] = [all.find(({ scrolls }) => scrolls)?.element, floatingBoxOf(element)];
    const layer = floating && (!scroller || scroller.contains(floating)) ? floating : scroller;
    for (const whole of rectangles.filter((each) => thicknessOf(each) > SPECK && !isIndentedAway(element, each))) {
      const shown = reachablePart(whole, all);
      const isShown = thicknessOf(shown) > 0;
      pieces.push({ kind, element, node, whole, shown, isShown, clippers: throughFirstScroller(all), layer });
    }
  }

  function visit(element: Element): void {
    if (skipped.has(element) || styleOf(element).display === 'none') return;
    const scale = uprightScaleOf(element, turnOf(element));
    const kind = kindOf(element);
    if (kind && scale && !scene.whyHidden(element)) add(kind, element, element, [element.getBoundingClientRect()]);
    if (PICTURE.test(element.localName) || NATIVE_CONTROL.test(element.localName)) return;
    for (const node of childNodesOf(element)) {
      if (isElement(node)) visit(node);
      else if (scale && isText(node) && !ONLY_ICONS.test(node.data) && paintsText(element, scene)) {
        add('text', element, node, bandsOf(node, element, scale));
      }
    }
  }

  visit(view.document.documentElement);
  const { width, height } = viewportOf(view);
  return { view, scene, viewport: { left: 0, top: 0, right: width, bottom: height }, pieces };
}
