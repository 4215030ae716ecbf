// Finds elements by names that end in a role: "Sign in button".
import { readingOf } from '../../../scene/list-names';
import { groupBy } from '../../../support/add-to';
import { memoised } from '../../../support/lazily';
import { asRead, wordsOf } from '../../../support/names';
import { ENGINE_KEY } from '../../engines';
import { isLibraryIconId } from '../dom/test-ids';
import { examineAny } from '../measure/contents';
import type { PageScene } from '../measure/page-scene';
import type { Finder } from './finder';
import { hasSignedNumber, hasSigns, labelOf, placeholderOf, shownLabelOf, withoutData, withoutSigns } from './labels';
import { rolesMeantBy } from './roles';
import { ShortNames } from './short-names';

type Strategy = (label: string, role: string) => readonly Element[];

type Search = () => readonly Element[];

const MOST_WORDS_IN_ROLE = 3;

/** Tells a role from a test id of the same word: "banner element". */
export const ROLE_ALONE = 'element';

/** Each way to read a name as a label and a role. "Save menu item checkbox" has two. */
function readingsOf(name: string): { label: string; role: string }[] {
  const words = readingOf(name.replace(/(?<=\S)[._-](?=\p{L}+$)/u, ' ')).split(' ');
  const readings = [];
  for (let count = 1; count <= Math.min(MOST_WORDS_IN_ROLE, words.length); count++) {
    const label = words.slice(0, -count).join(' ');
    for (const role of rolesMeantBy(words.slice(-count).join(''))) readings.push({ label, role });
  }
  return readings;
}

const OWN_NAMES_KEY = Symbol.for('multibound.ownNames');

/** Whether the page has had a test id, a probe or a game. The loss of its last test id may be the very fault. */
function hasOwnNames({ testIds }: Finder): boolean {
  const hasSome =
    'multiboundProbe' in window ||
    Symbol.for(ENGINE_KEY) in window ||
    testIds.some(([id, each]) => !isLibraryIconId(each, id));
  if (hasSome) Object.assign(window, { [OWN_NAMES_KEY]: true });
  return OWN_NAMES_KEY in window;
}

/** Serves one document at one moment. It indexes a role when first asked for it. */
export class RoleNames {
  /** A role alone is then no name: a test id "banner" that has gone must not find the page's header. */
  readonly hasOwnNames: boolean;
  readonly isSeen = memoised((element: Element) => examineAny(element, this.scene).state === 'seen');
  readonly labelOf = memoised((element: Element) => labelOf(element, this.finder.accessibleNameOf(element)));

  private readonly shownLabelOf = memoised(shownLabelOf);
  private readonly answers = new Map<string, readonly Element[]>();
  private readonly shortNames: ShortNames;

  /** In order. The first that finds something that is seen decides. */
  private readonly exactStrategies: readonly Strategy[] = [
    this.comparing(this.labelOf, asRead),
    this.comparing(placeholderOf, asRead),
  ];
  private readonly looseStrategies: readonly Strategy[] = [
    this.comparing(this.labelOf, wordsOf, (label) => !hasSignedNumber(label)),
    this.comparing(this.labelOf, withoutSigns, (label) => !hasSigns(label)),
    this.comparing(placeholderOf, withoutSigns, (label) => !hasSigns(label)),
    this.comparing(this.shownLabelOf, asRead),
    this.comparing(
      this.labelOf,
      withoutData,
      (label) => !hasSigns(label) && withoutData(label) === withoutSigns(label),
    ),
    this.comparing(this.shownLabelOf, withoutSigns, (label) => !hasSigns(label)),
  ];

  constructor(
    private readonly finder: Finder,
    private readonly scene: PageScene,
  ) {
    this.hasOwnNames = hasOwnNames(finder);
    this.shortNames = new ShortNames(finder, this.isSeen);
  }

  find(name: string): readonly Element[] {
    if (!this.answers.has(name)) this.answers.set(name, this.search(name));
    return this.answers.get(name)!;
  }

  /** For "row" or "menu item". Of the roles that the words stand for, it takes the nearest in which any element `fits`. */
  withRole(words: string, fits: (element: Element) => boolean = () => true): readonly Element[] {
    const searches = rolesMeantBy(wordsOf(words)).map((role) => () => this.finder.withRole(role).filter(fits));
    const found = this.firstSeen(searches);
    return found.length > 0 ? found : this.shortNames.soleLandmark(wordsOf(words)).filter(fits);
  }

  private search(name: string): readonly Element[] {
    const words = wordsOf(name);
    const readings = readingsOf(name).filter(({ label }) => label);
    const searchesBy = (strategies: readonly Strategy[]): Search[] =>
      strategies.flatMap((strategy) => readings.map((each) => () => strategy(each.label, each.role)));
    const [exact, loose] = [searchesBy(this.exactStrategies), searchesBy(this.looseStrategies)];
    const mayBeShort = !hasSignedNumber(name) && (words.includes(' ') || !this.hasOwnNames);
    const byShortName = (): readonly Element[] => (mayBeShort ? this.shortNames.find(words) : []);

    // A recorded name is all in lower case, and must go on finding the element that it was recorded for.
    const isAsRecorded = name === name.toLowerCase() && !hasSigns(name) && byShortName().length > 0;
    const labelled = this.firstSeen(isAsRecorded ? [byShortName, ...exact] : [...exact, ...loose]);
    if (labelled.length > 0) return labelled;
    const alone = new RegExp(`^(.+) ${ROLE_ALONE}$`).exec(words)?.[1] ?? (this.hasOwnNames ? '' : name);
    return this.firstSeen([byShortName, () => this.withRole(alone)]);
  }

  /** Failing that, the first that finds anything, so that a message can say why it is hidden. */
  private firstSeen(searches: readonly Search[]): readonly Element[] {
    let hidden: readonly Element[] = [];
    for (const search of searches) {
      const found = search();
      if (found.some(this.isSeen)) return found;
      if (hidden.length === 0) hidden = found;
    }
    return hidden;
  }

  private comparing(
    textOf: (element: Element) => string,
    formOf: (text: string) => string,
    applies: (label: string) => boolean = () => true,
  ): Strategy {
    const indexes = new Map<string, Map<string, Element[]>>();
    return (label, role) => {
      if (!applies(label) || !formOf(label)) return [];
      if (!indexes.has(role))
        indexes.set(
          role,
          groupBy(this.finder.withRole(role), (each) => formOf(textOf(each))),
        );
      return indexes.get(role)!.get(formOf(label)) ?? [];
    };
  }
}
