// The page's side of a trial, in which Node takes screenshots with and without some elements.
import {
  edgesAround,
  edgesFrom,
  intersection,
  overlapOf,
  rectangleFrom,
  shareInside,
  thicknessOf,
  union,
  type Edges,
} from '../../../geometry/edges';
import { compose, IDENTITY, scaling, translation, type Matrix } from '../../../geometry/matrix';
import { fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { grown } from '../../../geometry/vector';
import type { Placement } from '../../../scene/placement';
import type { Pose, Posed, Staging, Subject } from '../../protocol';
import { carriersOf } from '../act/look-at';
import { centreInFrames } from '../act/scrolling';
import { childNodesOf, descendantsOf, isText, lineageOf, styleOf, viewportOf, windowOf } from '../dom/dom';
import { PageScene } from '../measure/page-scene';
import { nextFrame } from '../settle/next-frame';
import { linesOf } from '../text/lines';
import type { Doubt } from './doubts';
import { Liveliness } from './liveliness';
import { canBeHidden, dye, hide, liftRivals } from './poses';
import { holdStill, type Undo } from './stillness';

let doubts: ReadonlyMap<string, Doubt> = new Map();
/** Of this document, if it is a frame of another origin. */
let placement: Placement | undefined;
let staged: Doubt[] = [];
let held: Undo[] | undefined;
let liveliness: Liveliness | undefined;
let claims: Edges[] = [];
let posed: Undo[] = [];
const scrolled = new Map<Element, ScrollToOptions>();

export function keepDoubts(open: ReadonlyMap<string, Doubt>, framePlacement?: Placement): void {
  doubts = open;
  placement = framePlacement;
}

function sceneOf(view: Window): PageScene {
  if (view === window) return new PageScene(view, placement);
  return new PageScene(view, sceneOf(view.parent).placementOf(view.frameElement!));
}

/** A phone zooms out to hold content that is too wide, and its screenshot is of what it then shows. */
function toPicture(): Matrix {
  const shown = window.visualViewport;
  if (placement || !shown || Math.abs(shown.scale - 1) < 0.01) return IDENTITY;
  const zoom = viewportOf(window).width / shown.width;
  return compose(scaling(zoom, zoom), translation(-shown.offsetLeft, -shown.offsetTop));
}

/** Where it may paint, in the top viewport. */
function areasOf({ about, element, pseudo }: Doubt, { toScreen }: PageScene): Edges[] {
  const own = element.getBoundingClientRect();
  const lines = childNodesOf(element).filter(isText).flatMap(linesOf);
  const inner = (about === 'box' ? descendantsOf(element) : []).map((each) => each.getBoundingClientRect());
  const whole = [...lines, ...inner].filter((each) => thicknessOf(each) > 0).reduce<Edges>(union, edgesFrom(own));
  const isInLines = about === 'text' && !pseudo && lines.length > 0;
  const areas = isInLines ? lines : [about === 'covers' ? own : whole];
  return areas.map((area) => edgesAround(mapShape(compose(toPicture(), toScreen), fromRectangle(rectangleFrom(area)))));
}

/** In pixels: how far a shadow or a blur may carry its paint into the area of another. */
function spillOf({ about, element }: Doubt): number {
  if (about === 'text') return 0;
  const filters = lineageOf(element).map((each) => styleOf(each).filter);
  const own = [element, ...descendantsOf(element)].map(styleOf).map((style) => style.boxShadow + style.filter);
  const lengths = [...filters, ...own].join().match(/[\d.]+(?=px)/g) ?? [];
  return 1 + 3 * lengths.reduce((most, each) => Math.max(most, Number(each)), 0);
}

function scrollToward(element: Element): void {
  for (const carrier of carriersOf(element))
    if (!scrolled.has(carrier)) scrolled.set(carrier, { left: carrier.scrollLeft, top: carrier.scrollTop });
  centreInFrames(element);
}

/** Picks those of the doubts that are in view and apart, so that one set of screenshots does for them all. */
export async function stageTrial(
  keys: readonly string[],
  { scrolls, viewport }: Staging,
): Promise<Subject[] | undefined> {
  const first = doubts.get(keys[0]!);
  if (!first) return undefined;
  held ??= holdStill();
  liveliness ??= new Liveliness();
  if (scrolls && first.element.isConnected) {
    // Content that was skipped is laid out on the way, and so moves.
    for (let tries = 0; tries < 2; tries++) {
      scrollToward(first.element);
      await nextFrame();
    }
  }
  const screen = edgesFrom({ x: 0, y: 0, ...(placement ? viewport : viewportOf(window)) });
  const scenes = new Map<Window, PageScene>();
  const subjects: Subject[] = [];
  staged = [];
  claims = [];
  for (const key of keys) {
    const doubt = doubts.get(key)!;
    const view = doubt.element.isConnected && windowOf(doubt.element);
    if (!view || (doubt === first && !canBeHidden(doubt))) {
      subjects.push({ key, areas: [], isFinal: true });
      continue;
    }
    if (!scenes.has(view)) scenes.set(view, sceneOf(view));
    const whole = areasOf(doubt, scenes.get(view)!);
    const ports = scenes.get(view)!.clipsOn(doubt.element);
    const box = doubt.element.getBoundingClientRect();
    const isInPorts = ports.every(({ by }) => !by?.scrolls || shareInside(box, by.region) > 0.99);
    const isInView = isInPorts && whole.every((area) => shareInside(area, screen) > 0.99);
    const areas = whole.map((area) => intersection(area, screen)).filter((area) => thicknessOf(area) > 0);
    const spill = areas.length > 0 ? spillOf(doubt) : 0;
    const claimed = areas.map((area) => edgesFrom(grown(rectangleFrom(area), spill)));
    const isCrowded = claimed.some((area) => claims.some((other) => overlapOf(area, other) > 0));
    const isAlone = first.about === 'covers' || doubt.about === 'covers';
    const isUnfit = scrolls && (!isInView || !!doubt.mayBeUncovered);
    if (doubt !== first && (isCrowded || isAlone || isUnfit || !canBeHidden(doubt))) continue;
    claims.push(...claimed);
    if (areas.length > 0) staged.push(doubt);
    const { left: x, top: y } = whole[0]!;
    const isFinal = scrolls || (isInView && !doubt.mayBeUncovered);
    subjects.push({ key, areas: areas.map(rectangleFrom), corner: { x, y }, isFinal });
  }
  return subjects;
}

function undoAll(undos: readonly Undo[]): void {
  for (const undo of undos) undo();
}

export async function pose(key: string, { isHidden, isBare }: Pose): Promise<Posed | undefined> {
  if (!doubts.has(key)) return undefined;
  undoAll(posed);
  posed = staged.flatMap((doubt) => [...(isHidden ? hide : dye)(doubt), ...(isBare ? liftRivals(doubt) : [])]);
  // A screenshot does not wait for a frame of another origin to draw.
  if (placement) await nextFrame().then(() => nextFrame());
  return { isLively: !!placement || liveliness!.isLivelyIn(claims) };
}

export function endPoses(key: string): true | undefined {
  if (!doubts.has(key)) return undefined;
  undoAll(posed);
  posed = [];
  return true;
}

export async function endTrial(key: string): Promise<true | undefined> {
  if (!endPoses(key)) return undefined;
  const moved = [...scrolled].filter(([box, { left, top }]) => box.scrollLeft !== left || box.scrollTop !== top);
  for (const [box, position] of moved) box.scrollTo({ ...position, behavior: 'instant' });
  scrolled.clear();
  // The events of that scrolling come with the next frame, and must still be muted.
  if (moved.length > 0) await nextFrame().then(() => nextFrame());
  undoAll(held ?? []);
  liveliness?.stop();
  held = liveliness = undefined;
  return true;
}
