import type { Audit, Fault } from '../../../scene/faults';
import { NameIndex } from '../../../support/names';
import type { MeasureRequest } from '../../protocol';
import { describe, descendantsOf, isTakenFromFlow, lineageOf, styleOf } from '../dom/dom';
import type { PageScene } from './page-scene';
import type { Finder } from '../find/finder';
import { faultsFrom } from '../audit/causes';
import { findCollisions } from '../audit/collisions';
import { type Content, contentOf } from '../audit/content';
import { findCovered } from '../audit/covered';
import { findCutOff } from '../audit/cut-off';
import { restlessIn } from '../audit/intent';
import { isVertical } from '../text/lines';
import { findOffTheSide } from '../audit/off-the-side';
import { findOutOfReach, withinReach } from '../audit/out-of-reach';
import { findScrollsSideways } from '../audit/scrolls-sideways';
import { findSticksOut } from '../audit/sticks-out';
import type { Suspect } from '../audit/suspect';

interface Scope {
  readonly view: Window;
  readonly scene: PageScene;
  readonly excepted: ReadonlySet<Element>;
  /** Those that are excepted, and those that never rest. */
  readonly skipped: ReadonlySet<Element>;
}

/** In order of blame. A frame that scrolls sideways is a scrolling box like any other. */
function suspectsIn(content: Content, { view, excepted }: Scope): Suspect[] {
  const { body, documentElement } = view.document;
  // A page of vertical lines is read by scrolling sideways.
  const hasSides = view === window && !isVertical(body ?? documentElement);
  const offTheSide = hasSides ? findOffTheSide(content) : [];
  const isWidthExplained = !hasSides || offTheSide.some(({ widensPage }) => widensPage);
  const reachable = withinReach(content);
  return [
    ...offTheSide,
    ...(isWidthExplained ? [] : findScrollsSideways(content, excepted)),
    ...(hasSides ? findOutOfReach(content) : []),
    ...findCutOff(reachable),
    ...findSticksOut(reachable),
    ...findCollisions(reachable),
    ...findCovered(reachable),
  ];
}

/** Judges the soundness of the documents that a lookup visits. */
export class Auditor {
  /** All that is judged, and must therefore be at rest. */
  readonly elements: Element[] = [];
  private readonly scopes: Scope[] = [];
  private readonly unmatched: Set<string>;

  constructor(private readonly request: MeasureRequest) {
    this.unmatched = new Set(request.inquiry?.audit?.except);
  }

  /** The top document comes first, and each frame after the document that holds it. */
  include(view: Window, finder: Finder, scene: PageScene): void {
    const excepted = new Set(this.findExceptions(finder));
    if (view !== window && !this.isJudged(view.frameElement!)) return;
    const skipped = new Set([...excepted, ...restlessIn(finder.roots)]);
    this.scopes.push({ view, scene, excepted, skipped });
    const leftOut = new Set([...skipped].flatMap((element) => [element, ...descendantsOf(element)]));
    for (const element of finder.elements) if (!leftOut.has(element)) this.elements.push(element);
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
    let pieces = 0;
    const faults = this.scopes.flatMap((scope): Fault[] => {
      const { view, scene, skipped } = scope;
      const content = contentOf(view, scene, skipped);
      pieces += content.pieces.filter(({ isShown }) => isShown).length;
      const frame = view === window ? '' : lineageOf(view.frameElement).map(describe).join(' < ');
      return faultsFrom(suspectsIn(content, scope), content, frame);
    });
    return { faults, pieces, unmatched: [...this.unmatched] };
  }

  private findExceptions(finder: Finder): Element[] {
    const { inquiry, mapped = [] } = this.request;
    const locators = new NameIndex(mapped.map(({ name, locator }) => [name, locator] as const));
    return (inquiry?.audit?.except ?? []).flatMap((name) => {
      const elements = finder.find({ name, locator: locators.get(name)[0] });
      if (elements.length > 0) this.unmatched.delete(name);
      return elements;
    });
  }

  private isJudged(frame: Element): boolean {
    const scope = this.scopes.find(({ view }) => view.document === frame.ownerDocument);
    if (!scope || lineageOf(frame).some((each) => scope.skipped.has(each))) return false;
    return scope.scene.examine(frame).state === 'seen' && Math.min(frame.clientWidth, frame.clientHeight) > 2;
  }
}
