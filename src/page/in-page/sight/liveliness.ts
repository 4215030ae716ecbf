import { overlaps, type Edges } from '../../../geometry/edges';
import { EVERY_MUTATION, isElement } from '../dom/dom';
import { Finder } from '../find/finder';

const MOVING_PICTURE =
  'canvas, video, iframe, embed, object, marquee, progress, img[src*=".gif"], svg:has(animate, animateTransform, set)';

/** Tells where a document may change by itself between screenshots, in ways that cannot be held still. */
export class Liveliness {
  private readonly lively: Set<Element>;
  private readonly observer = new MutationObserver((records) => {
    for (const { target } of records) {
      const element = isElement(target) ? target : target.parentElement;
      if (element) this.lively.add(element);
    }
  });

  constructor() {
    const { roots } = new Finder(document);
    const pictures = roots.flatMap((root) => [...root.querySelectorAll(MOVING_PICTURE)]);
    this.lively = new Set(pictures.filter((each) => each.clientWidth > 0));
    for (const root of roots) this.observer.observe(root, EVERY_MUTATION);
  }

  isLivelyIn(areas: readonly Edges[]): boolean {
    return [...this.lively].some((element) => {
      const box = element.getBoundingClientRect();
      // One that has no box now may have had one a moment ago.
      return box.width * box.height === 0 || areas.some((area) => overlaps(area, box));
    });
  }

  stop(): void {
    this.observer.disconnect();
  }
}
