import { splitsAtWith, textNamedBy } from '../../../scene/list-names';
import type { Locator } from '../../../screen/screen';
import { memoised } from '../../../support/lazily';
import { holdsWords, NameIndex } from '../../../support/names';
import type { MeasureRequest, Wanted } from '../../protocol';
import { lineageOf } from '../dom/dom';
import type { PageScene } from '../measure/page-scene';
import { holdersOfText } from '../text/find-text';
import { renderedTextsOf } from '../text/reading';
import type { Finder } from './finder';
import { RoleNames } from './role-names';

export interface Resolved {
  readonly elements: readonly Element[];
  /** No test id or selector has that name. */
  readonly isInvented: boolean;
}

/** Finds what a name stands for in one document. "2nd" and "in" are read later, in Node, for every kind of screen. */
export class NameResolver {
  readonly roleNames: RoleNames;
  private readonly locators: NameIndex<Locator | undefined>;

  constructor(
    private readonly finder: Finder,
    private readonly scene: PageScene,
    { wanted, mapped = [] }: Pick<MeasureRequest, 'wanted' | 'mapped'>,
  ) {
    this.roleNames = new RoleNames(finder, scene);
    this.locators = new NameIndex([...wanted, ...mapped].map(({ name, locator }) => [name, locator] as const));
  }

  resolve({ name, locator = this.locators.get(name)[0] }: Wanted): Resolved {
    const own = this.finder.find({ name, locator });
    if (own.length > 0 || locator !== undefined) return { elements: own, isInvented: false };
    const text = textNamedBy(name);
    if (text !== undefined) return { elements: holdersOfText(text, this.finder, this.scene), isInvented: false };
    const byRole = this.roleNames.find(name);
    return { elements: byRole.length > 0 ? byRole : this.showingText(name), isInvented: true };
  }

  /** For "row with Bob". Of a list item in a list item, it is the inner one. */
  private showingText(name: string): Element[] {
    for (const [all, text] of splitsAtWith(name)) {
      const showsText = memoised((element: Element) =>
        renderedTextsOf(element, this.scene).some((shown) => holdsWords(shown, text)),
      );
      const { elements, isInvented } = this.resolve({ name: all });
      const named = elements.filter(showsText);
      const showing = named.length === 0 && isInvented ? this.roleNames.withRole(all, showsText) : named;
      const outer = new Set(showing.flatMap((element) => lineageOf(element).slice(1)));
      if (showing.length > 0) return showing.filter((element) => !outer.has(element));
    }
    return [];
  }
}
