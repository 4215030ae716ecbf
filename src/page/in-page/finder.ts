import { addTo } from '../../support/add-to';
import { computeAccessibleName, getRole } from 'dom-accessibility-api';
import { wordsOf } from '../../support/names';
import type { Wanted } from '../protocol';
import { isFrame, Misuse, type Root } from './dom';

function select(roots: readonly Root[], name: string, selector: string): Element[] {
  try {
    return roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  } catch {
    throw new Misuse(`The map of artifacts gives "${name}" the selector ${selector}, which is not valid CSS`);
  }
}

export const accessibleNameOf = (element: Element): string =>
  computeAccessibleName(element) || computeAccessibleName(element, { hidden: true });

/** Finds artifacts in one document and its open shadow roots. */
export class Finder {
  readonly roots: Root[];
  readonly elements: Element[] = [];
  readonly frames: HTMLIFrameElement[] = [];
  readonly testIds: string[] = [];
  private readonly byWords = new Map<string, Element[]>();

  constructor(document: Document) {
    this.roots = [document];
    for (const root of this.roots) for (const element of root.querySelectorAll('*')) this.add(element);
  }

  find({ name, locator }: Wanted): Element[] {
    if (locator === undefined) return this.byWords.get(wordsOf(name)) ?? [];
    if (typeof locator === 'string') return select(this.roots, name, locator);
    const words = locator.name === undefined ? undefined : wordsOf(locator.name);
    return this.elements.filter(
      (element) =>
        getRole(element) === locator.role && (words === undefined || wordsOf(accessibleNameOf(element)) === words),
    );
  }

  private add(element: Element): void {
    this.elements.push(element);
    if (element.shadowRoot) this.roots.push(element.shadowRoot);
    if (isFrame(element)) this.frames.push(element);
    const testId = element.getAttribute('data-testid');
    if (!testId) return;
    this.testIds.push(testId);
    const words = wordsOf(testId);
    addTo(this.byWords, words, element);
  }
}
