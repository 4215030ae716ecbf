import { ACROSS, heightOf, widthOf } from '../../geometry/edges';
import type { SceneNode } from '../../scene/scene';
import { lineageOf, neighboursOf, pathBelow } from '../../scene/tree';
import type { Evidence, Exemption } from '../check';
import { isCalled } from '../signs';

const SLIDING_WORDS = /\b(carousel|slide ?show|(flex|bx)?slider|swiper|marquee|ticker)\b/;
/** In pixels. Lower twins are columns or buttons, unless a name says otherwise. */
const LOWEST_SLIDE = 60;

const isLevelWith = ({ box }: SceneNode, { box: other }: SceneNode): boolean => Math.abs(other.top - box.top) < 1;
const isAsWideAs = ({ box }: SceneNode, { box: other }: SceneNode): boolean =>
  Math.abs(widthOf(other) - widthOf(box)) < 1;

/** Slides stand in a row or in one place, or are taken out until their turn comes. */
function hasFellowSlide(node: SceneNode): boolean {
  return neighboursOf(node).some((other) => other?.type === node.type && (other.isRemoved || isLevelWith(node, other)));
}

/** A name alone is no evidence: something in the named box must be one of several slides. */
function whyInCarousel(node: SceneNode): Evidence {
  const lineage = lineageOf(node).filter(({ hints }) => !hints.isRoot);
  const declared = lineage.find(({ role, hints }) => role === 'marquee' || /\b(carousel|slide)$/.test(hints.purpose));
  if (declared) return `${declared.description} says that it slides`;
  const slide = lineage.findIndex((each) => each.hints.layout !== 'inline' && hasFellowSlide(each));
  const named = slide < 0 ? undefined : lineage.slice(slide).find((each) => isCalled(each, SLIDING_WORDS));
  return named && `${named.description} is named as a carousel, and holds slides`;
}

/** With no name to go by, the slides must be twins on a strip that is moved, or that runs on past the window. */
function whyOnStrip(node: SceneNode, window: SceneNode): Evidence {
  const isOutside = ({ box }: SceneNode): boolean =>
    widthOf(box) > 0 && (box.left >= window.box.right - 1 || box.right <= window.box.left + 1);
  const isSlide = (each: SceneNode): boolean =>
    heightOf(each.box) >= LOWEST_SLIDE &&
    neighboursOf(each).some((other) => other && isAsWideAs(each, other) && isLevelWith(each, other));
  const slides = ({ hints, children }: SceneNode): boolean =>
    hints.layout !== 'table row' && (hints.mayBeTransformed || isOutside(children[0]!) || isOutside(children.at(-1)!));
  const strip = pathBelow(window, node).find((each) => isSlide(each) && each.parent && slides(each.parent))?.parent;
  return strip && `${strip.description} is a strip of slides`;
}

export const carousel: Exemption = {
  id: 'carousel',
  help: 'Slides wait beside and under one another.',

  cutOff({ piece, side, clipper: { node: box } }) {
    if (!ACROSS.includes(side)) return !piece.isShown && whyInCarousel(piece.node);
    if (neighboursOf(box).every((each) => each?.role === 'button'))
      return `a button on each side slides ${box.description}`;
    return whyInCarousel(piece.node) || whyOnStrip(piece.node, box);
  },

  offTheSide: ({ piece, content }) => whyInCarousel(piece.node) || whyOnStrip(piece.node, content.scene.root),

  outOfReach({ piece, panel, content: { viewport } }) {
    if (panel) return false;
    const page = lineageOf(piece.node).find(
      ({ box }) => Math.abs(box.top) > 1 && Math.abs(heightOf(box) - heightOf(viewport)) < 1,
    );
    return page ? `${page.description} is one of several pages that a script turns` : whyInCarousel(piece.node);
  },

  covered({ piece, under, over }) {
    // Between a slide's own text and its own picture, the carousel explains nothing.
    const isBetweenSlides = [...under, ...over].some((each) => isCalled(each, SLIDING_WORDS) || hasFellowSlide(each));
    return isBetweenSlides && whyInCarousel(piece.node);
  },
};
