// What Node needs in order to judge from a screenshot whether a probe's canvas shows anything.
import { edgesAround, edgesFrom, intersection, rectangleFrom } from '../../../geometry/edges';
import { cornersOf, fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { boundsOf, grown, type Rectangle } from '../../../geometry/vector';
import { memoised } from '../../../support/lazily';
import type { Surface, Surroundings } from '../../protocol';
import { childNodesOf, descendantsOf, describe, isSet, isText, lineageOf, styleOf, windowOf } from '../dom/dom';
import { elementWithId, idOf } from '../dom/element-ids';
import { Finder } from '../find/finder';
import { fittedIn, insetBy, lengthsIn, resolveLength } from '../measure/boxes';
import { PageScene } from '../measure/page-scene';
import { linesOf } from '../text/lines';
import { hasBackground } from './backgrounds';
import { REPLACED } from './paint-order';

const lost = new WeakSet<Element>();
/** For each canvas that a probe covers, how it was last measured. */
const scenes = new WeakMap<Element, PageScene>();
const veils = new WeakMap<Element, Animation>();

const watchContext = memoised((canvas: Element) => {
  for (const type of ['webglcontextlost', 'contextlost']) canvas.addEventListener(type, () => lost.add(canvas));
  for (const type of ['webglcontextrestored', 'contextrestored'])
    canvas.addEventListener(type, () => lost.delete(canvas));
});

const inTop = (rectangle: Rectangle, { toScreen }: PageScene): Rectangle =>
  boundsOf(cornersOf(mapShape(toScreen, fromRectangle(rectangle))));

function largestCanvasIn(elements: readonly Element[]): Element | undefined {
  const canvases = elements.filter((each) => each.localName === 'canvas' && each.clientWidth > 0);
  return canvases.sort((a, b) => b.clientWidth * b.clientHeight - a.clientWidth * a.clientHeight)[0];
}

/** The canvas that a probe draws on. One that covers the whole page, or a wrapper, is taken to mean the largest there. */
export function surfaceOf(element: Element | undefined, finder: Finder, scene: PageScene): Surface | undefined {
  const canvas = largestCanvasIn(element ? [element, ...descendantsOf(element)] : finder.elements);
  if (!canvas) return undefined;
  watchContext(canvas);
  scenes.set(canvas, scene);
  const bounds = inTop(canvas.getBoundingClientRect(), scene);
  return { id: idOf(canvas), bounds, description: describe(canvas), hasLostContext: lost.has(canvas) };
}

function paintedPartsOf(element: Element): Rectangle[] {
  const style = styleOf(element);
  const box = element.getBoundingClientRect();
  const reach = Math.max(
    0,
    ...lengthsIn(style.boxShadow.replace(/\w+\(.*?\)/g, '')).map((each) => 3 * Math.abs(parseFloat(each))),
  );
  const hasPseudo = ['::before', '::after'].some((part) => /^["u]/.test(getComputedStyle(element, part).content));
  const paintsBox =
    hasBackground(element) ||
    hasPseudo ||
    reach > 0 ||
    /[1-9]/.test(style.borderWidth) ||
    REPLACED.test(element.localName);
  return [...(paintsBox ? [grown(box, reach)] : []), ...childNodesOf(element).filter(isText).flatMap(linesOf)];
}

function roundedCornersOf(element: Element): Rectangle[] {
  const { left, top, right, bottom, width, height } = element.getBoundingClientRect();
  const radii = lengthsIn(styleOf(element).borderRadius).map((each) => resolveLength(each, Math.max(width, height)));
  const radius = Math.max(0, ...radii);
  if (radius === 0) return [];
  return [left, right].flatMap((x) => [top, bottom].map((y) => grown({ x, y, width: 0, height: 0 }, radius)));
}

export function surroundingsOf(id: string): Surroundings | undefined {
  const canvas = elementWithId(id);
  if (!canvas) return undefined;
  const placement = scenes.get(canvas)!;
  const scene = new PageScene(windowOf(canvas));
  const lineage = lineageOf(canvas);
  const seen = scene.examine(canvas);
  const content = insetBy(canvas.getBoundingClientRect(), styleOf(canvas), 'border', 'padding');
  const shown =
    seen.state === 'seen'
      ? intersection(edgesFrom(fittedIn(content, canvas)), edgesAround(seen.visible))
      : edgesFrom(content);
  const others = new Finder(canvas.ownerDocument).elements
    .filter((element) => element !== canvas && !scene.whyHidden(element))
    .flatMap((element) =>
      lineage.includes(element) ? childNodesOf(element).filter(isText).flatMap(linesOf) : paintedPartsOf(element),
    );
  return {
    bounds: inTop(rectangleFrom(shown), placement),
    others: [...others, ...lineage.flatMap(roundedCornersOf)].map((each) => inTop(each, placement)),
    hasPatternBehind: lineage.some((element) => isSet(styleOf(element).backgroundImage)),
  };
}

export function hasLostContext(id: string): boolean | undefined {
  const canvas = elementWithId(id) as HTMLCanvasElement | undefined;
  if (!canvas) return undefined;
  try {
    const context = canvas.getContext('2d') ?? canvas.getContext('webgl2') ?? canvas.getContext('webgl');
    if (context?.isContextLost?.()) lost.add(canvas);
  } catch {
    // A canvas that a worker draws on cannot be asked.
  }
  return lost.has(canvas);
}

/** By an animation, which no observer of the DOM sees, and which starts no transition. */
export function veil(id: string, isVeiled: boolean): true | undefined {
  const element = elementWithId(id);
  if (!element) return undefined;
  veils.get(element)?.cancel();
  if (isVeiled) veils.set(element, element.animate({ opacity: [0, 0] }, { fill: 'forwards' }));
  return true;
}
