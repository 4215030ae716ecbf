import type { Audit, Fault } from '../../../specs/layout/faults';
import { NameIndex } from '../../../support/names';
import type { Question } from '../../protocol';
import { describe, descendantsOf, isTakenFromFlow, lineageOf, styleOf } from '../dom';
import type { Examiner } from '../examiner';
import type { Finder } from '../finder';
import { faultsFrom } from './causes';
import { findCollisions } from './collisions';
import { type Content, contentOf } from './content';
import { findCovered } from './covered';
import { findCutOff } from './cut-off';
import { restlessIn } from './intent';
import { isVertical } from '../line-bands';
import { findOffTheSide } from './off-the-side';
import { findOutOfReach, withinReach } from './out-of-reach';
import { findScrollsSideways } from './scrolls-sideways';
import { findSticksOut } from './sticks-out';
import type { Suspect } from './suspect';

interface Scope {
  readonly view: Window;
  readonly examiner: Examiner;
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

/** Judges the soundness of the documents that a survey visits. */
export class Auditor {
  /** All that is judged, and must therefore be at rest. */
  readonly elements: Element[] = [];
  private readonly scopes: Scope[] = [];
  private readonly unmatched: Set<string>;

  constructor(private readonly question: Question) {
    this.unmatched = new Set(question.inquiry?.audit?.except);
  }

  /** The top document comes first, and each frame after the document that holds it. */
  include(view: Window, finder: Finder, examiner: Examiner): void {
    const excepted = new Set(this.findExceptions(finder));
    if (view !== window && !this.isJudged(view.frameElement!)) return;
    const skipped = new Set([...excepted, ...restlessIn(finder.roots)]);
    this.scopes.push({ view, examiner, excepted, skipped });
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
      const { view, examiner, skipped } = scope;
      const content = contentOf(view, examiner, skipped);
      pieces += content.pieces.filter(({ isShown }) => isShown).length;
      const frame = view === window ? '' : lineageOf(view.frameElement).map(describe).join(' < ');
      return faultsFrom(suspectsIn(content, scope), content, frame);
    });
    return { faults, pieces, unmatched: [...this.unmatched] };
  }

  private findExceptions(finder: Finder): Element[] {
    const { inquiry, mapped = [] } = this.question;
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
    return scope.examiner.examine(frame).state === 'seen' && Math.min(frame.clientWidth, frame.clientHeight) > 2;
  }
}
