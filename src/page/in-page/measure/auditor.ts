import { auditScene } from '../../../audit/audit';
import type { Audit } from '../../../scene/faults';
import type { SnapshotScene } from '../../../scene/snapshot/snapshot-scene';
import { placesIn } from '../../../screen/probe/scene-reader';
import type { MeasureRequest } from '../../protocol';
import { descendantsOf, describe, isFrame, isTakenFromFlow, lineageOf, styleOf } from '../dom/dom';
import type { Finder } from '../find/finder';
import type { NameResolver } from '../find/name-resolver';
import { auditChanged } from '../text-changes/audit-changed';
import type { PageScene } from './page-scene';
import { isLargeCanvas } from './probes';

/** Audits one document or probe. */
type Scope = (listsExcused?: boolean) => Omit<Audit, 'unmatched'>;

/** Judges the soundness of the documents that a lookup visits. */
export class Auditor {
  /** All that is judged, and must therefore be at rest. */
  readonly elements: Element[] = [];
  private readonly scopes: Scope[] = [];
  /** The frames and canvases that are not left out, each with the scene that it is in. */
  private readonly holders = new Map<Element, PageScene>();
  /** The canvases whose nodes are judged. A probe that names none covers the page. */
  private readonly opened = new Set<Element | undefined>();
  private readonly unmatched: Set<string>;

  constructor(private readonly request: MeasureRequest) {
    this.unmatched = new Set(request.inquiry?.audit?.except);
  }

  /** The top document comes first, and each frame after the document that holds it. */
  include(scene: PageScene, finder: Finder, resolver: NameResolver): void {
    const { view } = scene;
    const excepted = this.findExceptions(resolver);
    if (view !== window && !this.isJudged(view.frameElement!)) return;
    const frame = view === window ? '' : lineageOf(view.frameElement).map(describe).join(' < ');
    const changes = this.request.textChanges;
    this.scopes.push((listsExcused) =>
      changes
        ? auditChanged({ scene, finder, excepted, changes }, { frame, listsExcused })
        : auditScene(scene, { frame, listsExcused, excepted: new Set(excepted.map(scene.nodeOf)) }),
    );

    const leftOut = new Set(
      [...excepted, ...scene.restless()].flatMap((element) => [element, ...descendantsOf(element)]),
    );
    const judged = finder.elements.filter((element) => !leftOut.has(element));
    for (const element of judged) this.elements.push(element);
    for (const element of judged)
      if (isFrame(element) || element.localName === 'canvas') this.holders.set(element, scene);
  }

  /** For a probe's nodes, which are drawn on the canvas. */
  includeProbed(scene: SnapshotScene, canvas: Element | undefined): void {
    if (!scene.tells.textBounds || (canvas?.localName === 'canvas' && !this.isJudged(canvas))) return;
    this.opened.add(canvas);
    const excepted = (this.request.inquiry?.audit?.except ?? []).flatMap((name) => {
      if (scene.named(name).length > 0) this.unmatched.delete(name);
      return scene.named(name);
    });
    const leftOut = new Set(excepted);
    const places = placesIn(scene, leftOut);
    this.scopes.push((listsExcused) => ({
      ...auditScene(scene, { frame: 'probe', excepted: leftOut, listsExcused }),
      places,
    }));
  }

  /** Changes while a script moves the flow. A script that slides a strip or a sprite about may never stop. */
  fingerprint(): number[] {
    return this.elements.flatMap((element) => {
      const { offsetLeft, offsetTop, offsetWidth } = element as HTMLElement;
      const style = styleOf(element);
      const isInFlow = offsetWidth > 0 && !style.display.startsWith('inline') && !isTakenFromFlow(style);
      return isInFlow && style.position !== 'relative' ? [offsetLeft, offsetTop, offsetWidth] : [];
    });
  }

  report(): Audit {
    const listsExcused = this.request.inquiry?.audit?.listsExcused;
    const audits = this.scopes.map((audit) => audit(listsExcused));
    const isOpened = (canvas: Element): boolean =>
      this.opened.has(undefined) || lineageOf(canvas).some((each) => this.opened.has(each));
    const closed = [...this.holders.keys()].filter(
      (each) => isLargeCanvas(each) && this.isJudged(each) && !isOpened(each),
    );
    return {
      faults: audits.flatMap(({ faults }) => faults),
      url: location.href,
      pieces: audits.reduce((sum, { pieces }) => sum + pieces, 0),
      excused: listsExcused ? audits.flatMap(({ excused = [] }) => excused) : undefined,
      places: audits.flatMap(({ places = [] }) => places),
      unmatched: [...this.unmatched],
      closedCanvases: closed.map(describe),
    };
  }

  private findExceptions(resolver: NameResolver): readonly Element[] {
    return (this.request.inquiry?.audit?.except ?? []).flatMap((name) => {
      const { elements } = resolver.resolve({ name });
      if (elements.length > 0) this.unmatched.delete(name);
      return elements;
    });
  }

  private isJudged(holder: Element): boolean {
    const isSeen = this.holders.get(holder)?.examine(holder).state === 'seen';
    return isSeen && Math.min(holder.clientWidth, holder.clientHeight) > 2;
  }
}
