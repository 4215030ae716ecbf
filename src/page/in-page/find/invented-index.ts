import { addTo } from '../../../support/add-to';
import { memoised } from '../../../support/lazily';
import { wordsOf } from '../../../support/names';
import { ENGINE_KEY } from '../../engines';
import { isLibraryIconId } from '../dom/test-ids';
import { examineAny } from '../measure/contents';
import type { PageScene } from '../measure/page-scene';
import { isLandmark, isNameableRole, lastingNamesOf, nameById, nameByLabel } from './element-names';
import type { Finder } from './finder';
import { accessibleNameOf } from './roles';

interface NamesOfRole {
  /** By label or id. These win, so that no other name can take the place of one that a drawing already uses. */
  readonly plain: Map<string, Element[]>;
  readonly lasting: Map<string, Element[]>;
  readonly byLabel: Map<string, Element[]>;
}

/** Finds the elements of one document by the names that `record` invents. It indexes a role when first asked for it. */
export class InventedIndex {
  private readonly names = new Map<string, NamesOfRole>();
  private readonly answers = new Map<string, Element[]>();
  private readonly seenCounts = new Map<readonly Element[], number>();

  /** A role alone is then no name: a test id "banner" that has gone must not find the page's header. */
  private readonly hasOwnNames: boolean;

  readonly isSeen = memoised((element: Element) => examineAny(element, this.scene).state === 'seen');

  constructor(
    private readonly finder: Finder,
    private readonly scene: PageScene,
  ) {
    this.hasOwnNames =
      'multiboundProbe' in window ||
      Symbol.for(ENGINE_KEY) in window ||
      finder.testIds.some(([id, each]) => !isLibraryIconId(each, id));
  }

  find(name: string): Element[] {
    const words = wordsOf(name);
    if (!this.answers.has(words)) this.answers.set(words, this.search(words));
    return this.answers.get(words)!;
  }

  /** The names of what is seen, for each role that has been asked for. */
  suggestions(): string[] {
    const entries = this.hasOwnNames ? [] : [...this.names.values()].flatMap(({ plain }) => [...plain]);
    return entries.filter(([, elements]) => elements.some(this.isSeen)).map(([name]) => name);
  }

  private search(name: string): Element[] {
    const role = name.slice(name.lastIndexOf(' ') + 1);
    if (!isNameableRole(role) || (name === role && this.hasOwnNames)) return [];
    if (name === role && isLandmark(role)) return this.finder.withRole(role);
    const { plain, lasting } = this.namesOf(role);
    const found = plain.get(name);
    if (!found) return lasting.get(name) ?? [];
    const owner = found.length > 1 && found.find((element) => this.owns(element, name, role));
    return owner ? [owner] : found;
  }

  /** A label that is one of a kind names its element. Only where it is not does the id. */
  private owns(element: Element, name: string, role: string): boolean {
    if (!this.isSeen(element)) return false;
    const label = accessibleNameOf(element);
    const namesakes = this.namesOf(role).byLabel.get(wordsOf(label));
    const isOneOfAKind = !!namesakes && this.countSeen(namesakes) === 1;
    return name === (isOneOfAKind ? nameByLabel(label, role) : nameById(element, role));
  }

  countSeen(elements: readonly Element[]): number {
    if (!this.seenCounts.has(elements)) this.seenCounts.set(elements, elements.filter(this.isSeen).length);
    return this.seenCounts.get(elements)!;
  }

  private namesOf(role: string): NamesOfRole {
    const known = this.names.get(role);
    if (known) return known;
    const names: NamesOfRole = { plain: new Map(), lasting: new Map(), byLabel: new Map() };
    for (const element of this.finder.withRole(role)) {
      const label = accessibleNameOf(element);
      if (wordsOf(label)) addTo(names.byLabel, wordsOf(label), element);
      for (const name of new Set([nameByLabel(label, role), nameById(element, role)])) {
        if (name) addTo(names.plain, name, element);
      }
      for (const name of new Set(lastingNamesOf(element, role))) addTo(names.lasting, name, element);
    }
    this.names.set(role, names);
    return names;
  }
}
