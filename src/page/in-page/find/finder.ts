import { groupBy } from '../../../support/add-to';
import { InputError } from '../../../support/errors';
import { lazily, memoised } from '../../../support/lazily';
import { NameIndex, wordsOf } from '../../../support/names';
import { BY_ID, type Wanted } from '../../protocol';
import { isFrame, type Root } from '../dom/dom';
import { elementWithId } from '../dom/element-ids';
import { testIdAttributes } from '../dom/test-ids';
import { accessibleNameOf, ANY_FIELD, roleOf, takesValue } from './roles';

function select(roots: readonly Root[], name: string, selector: string): Element[] {
  try {
    return roots.flatMap((root) => [...root.querySelectorAll(selector)]);
  } catch {
    throw new InputError(`The map of artifacts gives "${name}" the selector ${selector}, which is not valid CSS`);
  }
}

/** Finds artifacts in one document and its open shadow roots. */
export class Finder {
  readonly roots: Root[];
  readonly elements: Element[] = [];
  readonly frames: HTMLIFrameElement[] = [];
  readonly testIds: (readonly [name: string, element: Element])[] = [];
  readonly accessibleNameOf = memoised(accessibleNameOf);
  private readonly byTestId = new NameIndex<Element>();
  private readonly byRole = lazily(() => groupBy(this.elements, roleOf));
  private readonly fields = lazily(() => this.elements.filter((each) => takesValue(each, roleOf(each))));
  /** For each role that has been asked for. */
  private readonly byLabel = new Map<string, Map<string, Element[]>>();

  constructor(readonly document: Document) {
    this.roots = [document];
    for (const root of this.roots) for (const element of root.querySelectorAll('*')) this.add(element);
  }

  find({ name, locator }: Wanted): Element[] {
    if (locator === undefined) return [...new Set(this.byTestId.get(name))];
    if (typeof locator === 'string') {
      if (!locator.startsWith(BY_ID)) return select(this.roots, name, locator);
      const element = elementWithId(locator.slice(BY_ID.length));
      return element?.isConnected && element.ownerDocument === this.document ? [element] : [];
    }
    const withRole = this.withRole(locator.role);
    if (locator.name === undefined) return withRole;
    if (!this.byLabel.has(locator.role)) {
      this.byLabel.set(
        locator.role,
        groupBy(withRole, (element) => wordsOf(this.accessibleNameOf(element))),
      );
    }
    return this.byLabel.get(locator.role)!.get(wordsOf(locator.name)) ?? [];
  }

  withRole(role: string): Element[] {
    return role === ANY_FIELD ? this.fields() : (this.byRole().get(role) ?? []);
  }

  private add(element: Element): void {
    this.elements.push(element);
    if (element.shadowRoot) this.roots.push(element.shadowRoot);
    if (isFrame(element)) this.frames.push(element);
    for (const attribute of testIdAttributes()) {
      const testId = element.getAttribute(attribute);
      if (!testId) continue;
      this.testIds.push([testId, element]);
      this.byTestId.add(testId, element);
    }
  }
}
