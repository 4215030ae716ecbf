import { type Clip, untilScroller } from '../../../scene/placement';
import { compose } from '../../../geometry/matrix';
import { cornersOf, fromRectangle, mapShape } from '../../../geometry/parallelogram';
import { isSliver, type Polygon } from '../../../geometry/polygon';
import type { Rectangle } from '../../../geometry/vector';
import { lazily } from '../../../support/lazily';
import { childNodesOf, descendantsOf, isSvgPart, styleOf } from '../dom/dom';
import { lettersOf } from '../text/lines';
import { isText, linesOf } from '../text/reading';
import { hasBackground } from './opacity';
import { outlineOf } from './outline';
import { keyOfBox, keyOfContent, type PaintKey, REPLACED } from './paint-order';
import { clipped, type Geometry } from './opaque-paints';

/** One thing that an artifact paints: a box, a line of text or a picture. */
export interface Paint {
  readonly element: Element;
  key(): PaintKey;
  /** In its document's viewport. */
  readonly bounds: Rectangle;
  /** What the clips leave of it, in the top viewport. */
  readonly outline: Polygon;
}

/** Finds what the elements of one document paint. */
export class Paints {
  constructor(private readonly geometry: Geometry) {}

  boxOf(element: Element, mayScroll = false): Paint | undefined {
    const box = this.geometry.boxOf(element);
    if (!box) return undefined;
    const outline = outlineOf(box.rectangle, styleOf(element), compose(this.geometry.toTop, box.matrix));
    return paintOf(
      element,
      lazily(() => keyOfBox(element)),
      element.getBoundingClientRect(),
      outline,
      this.geometry.clipsOn(element),
      mayScroll,
    );
  }

  contentOf(element: Element, bounds: Rectangle, mayScroll = false): Paint | undefined {
    const outline = cornersOf(mapShape(this.geometry.toTop, fromRectangle(bounds)));
    return paintOf(
      element,
      lazily(() => keyOfContent(element)),
      bounds,
      outline,
      this.geometry.clipsInside(element),
      mayScroll,
    );
  }

  /** The text, pictures and backgrounds in an artifact. */
  allIn(artifact: Element): Paint[] {
    const shown = [artifact, ...descendantsOf(artifact)].filter(
      (each) => !isSvgPart(each) && !this.geometry.whyHidden(each),
    );
    return shown.flatMap((element) => {
      const lines = childNodesOf(element)
        .filter(isText)
        .filter(({ data }) => data.trim())
        .flatMap(linesOf)
        .map((line) => lettersOf(line, element));
      const content = REPLACED.test(element.localName) ? [element.getBoundingClientRect()] : lines;
      const box = element !== artifact && hasBackground(styleOf(element)) ? this.boxOf(element) : undefined;
      return [box, ...content.map((bounds) => this.contentOf(element, bounds))].flatMap((paint) => paint ?? []);
    });
  }
}

/** With `mayScroll`, a part that is scrolled out of view counts too. */
function paintOf(
  element: Element,
  key: Paint['key'],
  bounds: Rectangle,
  whole: Polygon,
  clips: readonly Clip[],
  mayScroll: boolean,
): Paint | undefined {
  const outline = clipped(whole, mayScroll ? untilScroller(clips) : clips);
  return isSliver(outline) ? undefined : { element, key, bounds, outline };
}
