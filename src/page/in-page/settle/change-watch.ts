import { EVERY_MUTATION } from '../dom/dom';
import type { Lookup } from '../measure/lookup';

/** Tells cheaply whether a lookup still holds, since taking one is most of what a step costs. */
export class ChangeWatch {
  private hasMutated = false;
  private readonly observer = new MutationObserver(() => (this.hasMutated = true));
  private readonly before: string;

  constructor(private readonly lookup: Lookup) {
    for (const root of lookup.roots) this.observer.observe(root, EVERY_MUTATION);
    this.before = this.glance();
  }

  /** An audit's content can change with no sign that is cheap to read. */
  mayHaveMoved(): boolean {
    return !!this.lookup.auditor || this.glance() !== this.before;
  }

  /** Whether something has happened that could turn, clip or replace an artifact without moving it. A probe gives no sign. */
  isDisturbed(): boolean {
    const { probes, roots } = this.lookup;
    return probes.length > 0 || this.hasMutated || roots.some((root) => root.getAnimations().length > 0);
  }

  stop(): void {
    this.observer.disconnect();
  }

  private glance(): string {
    const { elements, foreign, roots } = this.lookup;
    const boxes = [...elements, ...foreign.map(({ element }) => element)].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [x, y, width, height, element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true })];
    });
    // A frame that has navigated leaves a document with no window.
    const windows = roots.map((root) => (root.ownerDocument ?? (root as Document)).defaultView);
    return JSON.stringify([boxes, windows.map((view) => view && [view.innerWidth, view.innerHeight])]);
  }
}
