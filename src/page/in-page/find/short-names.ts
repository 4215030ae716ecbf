import { addTo, groupBy } from '../../../support/add-to';
import { lazily, memoised } from '../../../support/lazily';
import { wordsOf } from '../../../support/names';
import { isLandmark, isNameableRole, lastingNamesOf, nameById, nameByLabel } from './element-names';
import type { Finder } from './finder';
import { simpleRoleOf } from './roles';

interface NamesOfRole {
  /** By label or id. These win, so that no other name can take the place of one that a drawing already uses. */
  readonly plain: Map<string, Element[]>;
  readonly lasting: Map<string, Element[]>;
  readonly byLabel: Map<string, Element[]>;
}

/** Finds elements by the names that `record` makes from an id, an address or the start of a label. Drawings store them. */
export class ShortNames {
  private readonly names = new Map<string, NamesOfRole>();
  private readonly byRole = lazily(() => groupBy(this.finder.elements, simpleRoleOf));
  private readonly countSeen = memoised((elements: readonly Element[]) => elements.filter(this.isSeen).length);

  constructor(
    private readonly finder: Finder,
    private readonly isSeen: (element: Element) => boolean,
  ) {}

  find(name: string): Element[] {
    const role = name.slice(name.lastIndexOf(' ') + 1);
    if (!isNameableRole(role) || isLandmark(name)) return [];
    const { plain, lasting } = this.namesOf(role);
    const found = plain.get(name);
    if (!found) return lasting.get(name) ?? [];
    const owner = found.length > 1 && found.find((element) => this.owns(element, name, role));
    return owner ? [owner] : found;
  }

  /** A page's only `<header>` has been recorded as "banner", even where it lies in `<main>`. */
  soleLandmark(role: string): Element[] {
    const all = isLandmark(role) ? (this.byRole().get(role) ?? []) : [];
    return this.countSeen(all) === 1 ? all : [];
  }

  /** A label that is one of a kind names its element. Only where it is not does the id. */
  private owns(element: Element, name: string, role: string): boolean {
    if (!this.isSeen(element)) return false;
    const label = this.finder.accessibleNameOf(element);
    const namesakes = this.namesOf(role).byLabel.get(wordsOf(label));
    const isOneOfAKind = !!namesakes && this.countSeen(namesakes) === 1;
    return name === (isOneOfAKind ? nameByLabel(label, role) : nameById(element, role));
  }

  private namesOf(role: string): NamesOfRole {
    const known = this.names.get(role);
    if (known) return known;
    const names: NamesOfRole = { plain: new Map(), lasting: new Map(), byLabel: new Map() };
    for (const element of this.byRole().get(role) ?? []) {
      const label = this.finder.accessibleNameOf(element);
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
