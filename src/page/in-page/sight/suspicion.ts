// Where the model of CSS cannot prove what shows of an element.
import { overlapOf, shareInside, union, type Edges } from '../../../geometry/edges';
import { commonPart, doOverlap, isSliver, without } from '../../../geometry/polygon';
import { coversIn } from '../../../scene/cover-finder';
import type { Clip, OpaquePaint, Scene, SceneNode } from '../../../scene/scene';
import { isPaintedOver, liesIn as liesInNode } from '../../../scene/tree';
import { describe, isInTopLayer, isSvgPart, liesIn, lineageOf, paintedParentOf, styleOf } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import type { DocumentGeometry } from '../measure/geometry';
import { REPLACED } from '../paint/paint-order';
import type { Doubts } from './doubts';

export type DoubtingScene = Scene & DocumentGeometry & { readonly doubts: Doubts };

/** In pixels. A thinner border hides nothing whole. */
const THICK_BORDER = 4;

export const elementOf = ({ node }: OpaquePaint): Element => elementWithId(node.id)!;

function paintedLineageOf(element: Element): Element[] {
  const parent = paintedParentOf(element);
  return parent ? [element, ...paintedLineageOf(parent)] : [element];
}

function firstReason(elements: readonly Element[], why: (element: Element) => string | undefined): string | undefined {
  const culprit = elements.find(why);
  return culprit && why(culprit);
}

/** The model takes each of these for a rectangle. */
const roundedClippersOf = ({ clips }: SceneNode): NonNullable<Clip['by']>[] =>
  clips.flatMap(({ by }) => (by && styleOf(elementWithId(by.node.id)!).borderRadius !== '0px' ? by : []));

function whyCutByCorner(element: Element, scene: DoubtingScene): string | undefined {
  const node = scene.nodeOf(element);
  const missed = roundedClippersOf(node).find(({ scrolls, node: { outline: rounded } }) => {
    const { outline } = node;
    return !scrolls && outline && rounded && !doOverlap(outline, rounded);
  });
  return missed && `the border-radius of ${missed.node.description}`;
}

/** Whether a rounded clip takes off some of the paint where it lies over the node. */
function losesCornerOver(paint: OpaquePaint, node: SceneNode): boolean {
  return roundedClippersOf(paint.node).some(({ node: clipper }) => {
    const [ours, rounded] = [node.outline, clipper.outline];
    if (!ours || !rounded || liesInNode(node, clipper)) return false;
    const shared = paint.outlines().map((outline) => commonPart(outline, ours));
    return shared.some((part) => !isSliver(part) && without(part, rounded).length > 0);
  });
}

/** Only a guess: the browser still paints some children of such a face, as those with a `backdrop-filter`. */
export function mayFaceAway(element: Element, geometry: DocumentGeometry): boolean {
  const { space } = geometry.turnOf(element);
  if (!space.is2D && styleOf(element).backfaceVisibility === 'hidden' && space.inverse().m33 < 0) return true;
  const parent = paintedParentOf(element);
  return !!parent && styleOf(parent).transformStyle !== 'preserve-3d' && mayFaceAway(parent, geometry);
}

export const FACES_AWAY = 'is invisible (its hidden back faces the viewer)';

/** What may keep the element's paint from the screen, though nothing lies over it. */
export function whyMayBeErased(element: Element, scene: DoubtingScene): string | undefined {
  return (
    firstReason(paintedLineageOf(element), scene.doubts.styles.ofPaint) ??
    whyCutByCorner(element, scene) ??
    scene.placement?.unproven
  );
}

/** The paints in the area that are neither the element's own nor the backgrounds of its ancestors. */
export function strangersIn(area: Edges, element: Element, scene: DoubtingScene): OpaquePaint[] {
  const node = scene.nodeOf(element);
  return coversIn(scene)
    .near(area)
    .filter((paint) => !liesInNode(paint.node, node) && (paint.decoration || !liesInNode(node, paint.node)))
    .filter((paint) => !paint.node.whyHidden);
}

function isUnproven(paint: OpaquePaint, element: Element, scene: DoubtingScene): boolean {
  const { ofOrder, ofPaint } = scene.doubts.styles;
  const [ours, theirs] = [paintedLineageOf(element), paintedLineageOf(elementOf(paint))];
  // The page does not tell the order within the top layer.
  const layers = [ours.at(-1)!, theirs.at(-1)!];
  const isCut = (): boolean => losesCornerOver(paint, scene.nodeOf(element));
  if (layers[0] !== layers[1])
    return layers.every(isInTopLayer) || (isInTopLayer(layers[1]!) && (theirs.some(ofPaint) || isCut()));
  const [onlyOurs, onlyTheirs] = [
    ours.filter((each) => !theirs.includes(each)),
    theirs.filter((each) => !ours.includes(each)),
  ];
  if (onlyOurs.some(ofOrder) || onlyTheirs.some(ofOrder)) return true;
  if (!isPaintedOver(paint.order(), scene.nodeOf(element).paintOrder('box'))) return false;
  return onlyTheirs.some(ofPaint) || isCut();
}

/** What the browser finds over the middle of the area, if it paints in a way that the model takes for no cover. */
function unmodelledOver(area: Edges, element: Element): Element[] {
  const root = element.getRootNode() as Document;
  const top = root.elementFromPoint((area.left + area.right) / 2, (area.top + area.bottom) / 2);
  if (!top || liesIn(top, element) || liesIn(element, top)) return [];
  // A restyled control is seen by the picture that its label lays over it.
  if (top.closest('label')?.control === element) return [];
  const { borderWidth, borderImageSource, backgroundImage, boxShadow } = styleOf(top);
  const paints =
    isSvgPart(top) ||
    REPLACED.test(top.localName) ||
    borderWidth.split(' ').some((width) => parseFloat(width) >= THICK_BORDER) ||
    [borderImageSource, backgroundImage].some((image) => image !== 'none') ||
    boxShadow.includes('inset');
  return paints && overlapOf(top.getBoundingClientRect(), area) > 0 ? [top] : [];
}

export interface Rivalry {
  /** All that may lie over the area. */
  readonly rivals: readonly Element[];
  /** Those that the model may be wrong about. */
  readonly unproven: readonly Element[];
  readonly mayHideAll: boolean;
  readonly mayBeUncovered: boolean;
}

/** There is none where the model proves what lies over the area. */
export function rivalryIn(area: Edges, element: Element, scene: DoubtingScene): Rivalry | undefined {
  const strangers = strangersIn(area, element, scene);
  const unmodelled = unmodelledOver(area, element).filter(
    (top) => !strangers.some((paint) => elementOf(paint) === top && paint.outlines().length > 0),
  );
  const unproven = [...strangers.filter((paint) => isUnproven(paint, element, scene)).map(elementOf), ...unmodelled];
  if (unproven.length === 0) return undefined;
  const bounds = [...strangers.map((paint) => paint.bounds), ...unmodelled.map((top) => top.getBoundingClientRect())];
  const rivals = [...new Set([...unproven, ...strangers.map(elementOf)])];
  const isAfloat = (each: Element): boolean => /fixed|sticky/.test(styleOf(each).position);
  const { scrollers, clips } = scene.nodeOf(element);
  const isClipped = clips.some(({ by }) => by && shareInside(area, by.region) < 1);
  return {
    rivals,
    unproven,
    mayHideAll: isClipped || shareInside(area, bounds.reduce(union)) > 0.9,
    mayBeUncovered: scrollers.length > 0 && rivals.some((rival) => lineageOf(rival).some(isAfloat)),
  };
}

/** Scrolling would move it off the node. */
export const isPassing = (paint: OpaquePaint, node: SceneNode): boolean =>
  paint.scrollers(true).length !== node.scrollers.length;

export function hasPassingCover(element: Element, scene: DoubtingScene): boolean {
  const node = scene.nodeOf(element);
  const covers = coversIn(scene).paintsOn(node);
  return covers.some((paint) => isPassing(paint, node)) || !!scene.placement?.covers?.length;
}

export const describeAll = (elements: readonly Element[]): string =>
  [...new Set(elements.map(describe))].slice(0, 3).join(' or ');
