// Holds the file of known faults against what an audit has seen.
import { isAccepted, isEntryFor } from '../../specs/known/known-faults';
import { signatureOf, type KnownFault } from '../../specs/known/known-file';
import { isStory, matchesPage, patternFor } from '../../specs/known/page-patterns';
import { groupBy, groupedBy } from '../../support/add-to';
import type { AuditLog } from './audit-log';
import { hasTextOf, type AuditPlan } from './plan';

export interface KnownReview {
  /** The entries whose faults were seen. */
  readonly seen: readonly KnownFault[];
  /** Each with only the pages that it is gone from. */
  readonly gone: readonly KnownFault[];
  /** Those for pages, widths or a change of text that the audit did not cover. */
  readonly unchecked: readonly KnownFault[];
  readonly added: readonly KnownFault[];
  /** The file as an update leaves it. */
  readonly updated: readonly KnownFault[];
}

type Seen = AuditLog['sightings'];

/** So many different pages of a folder must have a fault for it to count as the folder's. */
const ENOUGH_PAGES = 3;
const MOST_EXAMPLES = 5;
/** The parts that a site puts around every page. */
const FRAME = /(^| > )(header|nav|footer)(?![\w-])/;
const CONTENT = /(^| > )(main|article|section)(?![\w-])/;

const sortedSet = (texts: readonly string[]): string[] => [...new Set(texts)].sort();
const isWildcard = (pattern: string): boolean => pattern.includes('*');
const matchesAny = (patterns: readonly string[], page: string): boolean =>
  patterns.some((pattern) => matchesPage(pattern, page));

/** A folder stands for its pages only if no audited page in it is free of the fault. */
function patternsFor(faulty: readonly string[], judged: readonly string[], folder = '/'): string[] {
  const nextFolderOf = (page: string): string => folder + (/^[^/?]*[/?]?/.exec(page.slice(folder.length))?.[0] ?? '');
  const branches = groupBy(faulty, (page) => (page.startsWith(folder) ? nextFolderOf(page) : page));
  const isEverywhere = judged.every((page) => !page.startsWith(folder) || faulty.includes(page));
  const kinds = new Set([...branches.keys()].filter((each) => !isStory(each)).map(patternFor));
  if (isEverywhere && kinds.size >= ENOUGH_PAGES) return [`${folder}**`, ...faulty.filter(isStory)];
  return [...branches].flatMap(([branch, pages]) =>
    pages.length > 1 && branch !== folder ? patternsFor(pages, judged, branch) : pages.map(patternFor),
  );
}

function patternsForNew(seen: Seen, judged: readonly string[]): string[] {
  const faulty = sortedSet(seen.map(({ page }) => page));
  const { element } = seen[0]!;
  const isInFrame = FRAME.test(element) && !CONTENT.test(element) && !faulty.some(isStory);
  return isInFrame && judged.every((page) => faulty.includes(page)) ? ['/**'] : patternsFor(faulty, judged);
}

class Reviewer {
  private readonly judged: readonly string[];

  constructor(
    private readonly log: AuditLog,
    private readonly plan: AuditPlan,
  ) {
    this.judged = log.judgedPages;
  }

  /** The entry with what has been seen of it, and without what is known to be gone. It may be left with no pages. */
  revised(entry: KnownFault, seen: Seen): KnownFault {
    const { seenOn = [], seenAt = [], count = 1 } = entry;
    const faulty = sortedSet(seen.map(({ page }) => page));
    const isSameText = hasTextOf(entry.only, this.plan);
    const isComparable = isSameText && seenAt.every((width) => this.coversWidth(width));
    const isChecked = (pattern: string): boolean => isComparable && this.coversPages(pattern, seenOn);
    const pages = entry.pages.filter((each) => faulty.some((page) => matchesPage(each, page)) || !isChecked(each));

    // What is there stays while it holds, so that an update with nothing new changes nothing.
    const stillOn = seenOn.filter((page) => faulty.includes(page) || !isComparable || !this.judged.includes(page));
    const examples = pages
      .filter(isWildcard)
      .flatMap((each) =>
        [...new Set([...stillOn, ...faulty])].filter((page) => matchesPage(each, page)).slice(0, MOST_EXAMPLES),
      );
    const coversAllPages = isSameText && entry.pages.every((each) => this.coversPages(each, seenOn));
    const widths = this.revisedWidths(seenAt, seen, coversAllPages);
    const most = seen.reduce((sofar, each) => Math.max(sofar, each.count), isComparable && coversAllPages ? 1 : count);
    return {
      ...entry,
      pages: sortedSet(pages),
      count: most > 1 ? most : undefined,
      seenOn: examples.length > 0 ? sortedSet(examples) : undefined,
      seenAt: widths.length > 0 ? widths.toSorted((a, b) => a - b) : undefined,
    };
  }

  /** As few as will do: for each page, one at which it has the fault. */
  private revisedWidths(noted: readonly number[], seen: Seen, coversAllPages: boolean): number[] {
    const isGone = (width: number): boolean =>
      coversAllPages && this.coversWidth(width) && !seen.some((each) => each.width === width);
    const widths = noted.filter((width) => !isGone(width));
    for (const onPage of groupedBy(seen, ({ page }) => page))
      if (!onPage.some(({ width }) => widths.includes(width))) widths.push(onPage[0]!.width);
    return widths;
  }

  private coversWidth(width: number): boolean {
    const { widths } = this.plan;
    return widths ? width >= widths.from && width <= widths.to : this.log.widths.has(width);
  }

  private coversPages(pattern: string, examples: readonly string[]): boolean {
    const matches = (page: string): boolean => matchesPage(pattern, page);
    const areExamplesJudged = examples.filter(matches).every((page) => this.judged.includes(page));
    return this.judged.some(matches) && areExamplesJudged && !this.log.unjudgedPages.some(matches);
  }
}

/** A fault that has spread joins its entry, unless that has a reason, which was given for other pages. */
function withNewFaults(known: readonly KnownFault[], log: AuditLog): { all: KnownFault[]; added: KnownFault[] } {
  const [all, added] = [[...known], [] as KnownFault[]];
  const unlisted = log.sightings.filter((sighting) => !known.some((entry) => isEntryFor(sighting, entry)));
  for (const seen of groupedBy(unlisted, signatureOf)) {
    const { element, kind, direction, other, only } = seen[0]!;
    const pages = patternsForNew(seen, log.judgedPages);
    const entry = { element, kind, direction, other, only, reason: '', pages };
    added.push(entry);
    const same = all.find((each) => signatureOf(each) === signatureOf(entry) && !each.reason);
    if (same) all[all.indexOf(same)] = { ...same, pages: [...same.pages, ...pages] };
    else all.push(entry);
  }
  return { all, added };
}

export function reviewKnown(log: AuditLog, plan: AuditPlan): KnownReview {
  const { known } = plan;
  const reviewer = new Reviewer(log, plan);
  const bySignature = groupBy(log.sightings, signatureOf);
  const sightingsOf = (entry: KnownFault): Seen =>
    bySignature.get(signatureOf(entry))?.filter(({ page }) => matchesAny(entry.pages, page)) ?? [];
  const revised = (entry: KnownFault): KnownFault => reviewer.revised(entry, sightingsOf(entry));

  const seen = known.filter((entry) => sightingsOf(entry).length > 0);
  const pagesWithout = (entry: KnownFault): string[] => {
    const { pages } = revised(entry);
    return entry.pages.filter((each) => !pages.includes(each));
  };
  const gone = known.map((entry) => ({ ...entry, pages: pagesWithout(entry) })).filter(({ pages }) => pages.length > 0);
  const grown = seen.filter((entry) => sightingsOf(entry).some((sighting) => !isAccepted(sighting, known)));
  const { all, added } = withNewFaults(known, log);
  return {
    seen,
    gone,
    unchecked: known.filter((entry) => !seen.includes(entry) && revised(entry).pages.length > 0),
    added: [...added, ...grown],
    updated: all.map(revised).filter(({ pages }) => pages.length > 0),
  };
}
