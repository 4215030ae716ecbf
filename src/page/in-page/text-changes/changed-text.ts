import type { TextChanges } from '../../../screen/text-changes';
import { memoised } from '../../../support/lazily';
import { EVERY_MUTATION, styleOf, viewportOf, type Realm, type Root } from '../dom/dom';
import { realTime } from '../dom/real-time';
import { Finder } from '../find/finder';
import { watchTimers } from '../settle/timers';
import { enlargingRules, scaleBreakpoints } from './larger-text';
import { setLength } from './longer-text';
import { hideAdditionsFromScripts, sendRealValues } from './real-text';

/** The least that WCAG 1.4.12 asks a page to bear. */
const SPACING = `*{line-height:1.5!important;letter-spacing:.12em!important;word-spacing:.16em!important}
p{margin-bottom:2em!important}`;
const NO_TRANSITIONS = '*,::before,::after{transition-property:none!important}';

/** In pixels. */
const HIGHEST_WIDGET = 48;

/** A frame for one button, such as a share button, is given its size by a script that knows its real text. */
const isWidget = (view: Window): boolean => view !== view.top && viewportOf(view).height <= HIGHEST_WIDGET;

/** Keeps the text of one document changed, whatever its scripts write later. */
class ChangedText {
  private changes: TextChanges = {};
  private isDue = false;
  private readonly sheet: CSSStyleSheet;
  private readonly observer = new MutationObserver(() => this.applyBeforeNextFrame());

  constructor(private readonly view: Realm) {
    this.sheet = new view.CSSStyleSheet();
    hideAdditionsFromScripts(view);
    // Most of a page's scripts start once it is parsed, which may be before its first frame.
    view.document.addEventListener('readystatechange', () => this.applyToAll());
  }

  set(changes: TextChanges, finder: Finder): void {
    const isNew = JSON.stringify(changes) !== JSON.stringify(this.changes);
    this.changes = changes;
    this.apply(changes, finder);
    // Scripts that lay the page out have measured the real text, and most measure again on a resize.
    if (!isNew || finder.document.readyState === 'loading') return;
    watchTimers();
    this.view.dispatchEvent(new this.view.Event('resize'));
  }

  /** Reads the page as other changes would lay it out, and puts all back before it can notice. */
  under<T>(changes: TextChanges, finder: Finder, read: () => T): T {
    const scrolled = finder.elements
      .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }))
      .filter(({ left, top }) => left || top);
    this.apply(changes, finder);
    try {
      return read();
    } finally {
      this.apply(this.changes, finder);
      for (const { element, left, top } of scrolled) element.scrollTo({ left, top, behavior: 'instant' });
    }
  }

  private apply(changes: TextChanges, { roots, elements }: Finder): void {
    if (isWidget(this.view)) return;
    for (const root of roots) this.attachTo(root);
    if (this.changes.longer !== undefined) for (const element of elements) setLength(element, changes.longer ?? 0);
    if (this.changes.size || this.changes.spaced) this.restyle(changes, roots, elements);
    this.observer.takeRecords();
  }

  private restyle({ size = 100, spaced }: TextChanges, roots: readonly Root[], elements: readonly Element[]): void {
    const spacing = spaced ? SPACING : '';
    this.useRules(spacing + NO_TRANSITIONS);
    for (const root of roots) scaleBreakpoints(root, size / 100);
    const rules = spacing + (size > 100 ? enlargingRules(elements, size / 100) : '');
    this.useRules(rules + NO_TRANSITIONS);
    // Reading a style makes the browser take the new sizes while no transition can start.
    if (elements[0]) void styleOf(elements[0]).fontSize;
    this.useRules(rules);
  }

  /** In a layer, what is important wins over the page's own important rules. */
  private useRules(rules: string): void {
    this.sheet.replaceSync(`@layer{${rules}}`);
  }

  private attachTo(root: Root): void {
    if (root.adoptedStyleSheets.includes(this.sheet)) return;
    root.adoptedStyleSheets.push(this.sheet);
    root.addEventListener('formdata', sendRealValues, true);
    this.observer.observe(root, EVERY_MUTATION);
  }

  /** Doing it at once could start an endless exchange with an observer of the page's own. */
  private applyBeforeNextFrame(): void {
    if (this.isDue) return;
    this.isDue = true;
    realTime().requestAnimationFrame(() => {
      this.isDue = false;
      this.applyToAll();
    });
  }

  private applyToAll(): void {
    this.apply(this.changes, new Finder(this.view.document));
  }
}

export const changedTextOf = memoised((document: Document) => new ChangedText(document.defaultView as Realm));

/** So that the page's scripts measure the changed text. Its frames are left to the measurements, which reach into them. */
export function changeTextFromStart(changes: TextChanges): void {
  if (window === window.top) changedTextOf(document).set(changes, new Finder(document));
}
