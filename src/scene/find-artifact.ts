import { rectangleAround } from '../geometry/parallelogram';
import { InputError } from '../support/errors';
import { memoised } from '../support/lazily';
import { nearestNames, quoted, rounded } from '../support/text';
import type { Candidate, Layout, Seen, Unseen } from './layout';
import { textNamedBy } from './list-names';
import { candidatesOf, itemNamesFor, whyNoSuchItem } from './lists';

/** Why there is no one shape to judge. */
export interface Absence {
  readonly state: 'missing' | 'hidden' | 'ambiguous';
  readonly problem: string;
  readonly rivals: readonly Seen[];
  readonly covered?: Unseen['covered'];
}

const NO_NAMES =
  'Nothing on it has a name: on a page, add a data-testid, or set the config\'s "testIdAttribute" (as for data-cy) or "artifacts"';

/** What to do about namesakes. */
const TELL_APART =
  'Name them apart, say which with "first", "2nd", "every", "in" or "with", or on a page pick one by a selector in the config\'s "artifacts"';

function located(candidate: Candidate): string {
  if (candidate.state !== 'seen') return candidate.description;
  const { x, y } = rectangleAround(candidate.shape);
  return `${candidate.description} at (${rounded(x)}, ${rounded(y)})`;
}

/** A hint compares a name with every other, which is too slow for each of thousands that are missing. */
const MOST_HINTS = 100;
const hintedAmong = memoised<readonly string[], Set<string>>(() => new Set());

function hintFor(name: string, { names }: Layout): string | undefined {
  if (textNamedBy(name) !== undefined) return undefined;
  if (names.length === 0) return NO_NAMES;
  const given = hintedAmong(names);
  if (given.size < MOST_HINTS) given.add(name);
  return given.has(name) ? nearestNames(name, names) : undefined;
}

/** For a step that is about to fail. It is the same layout if none of the artifacts needs a hint. */
export async function withNamesToSuggest(layout: Layout, artifacts: readonly string[]): Promise<Layout> {
  if (!layout.allNames) return layout;
  const items = artifacts.flatMap((name) => itemNamesFor(layout, [name]).flat());
  const needsHint = (name: string): boolean =>
    textNamedBy(name) === undefined && candidatesOf(layout, name).length === 0;
  return items.some(needsHint) ? { ...layout, names: await layout.allNames(), allNames: undefined } : layout;
}

function missing(name: string, layout: Layout): Absence {
  let problem: string | undefined;
  return {
    state: 'missing',
    rivals: [],
    // Put off until read, because most polls are thrown away.
    get problem(): string {
      return (problem ??= ['it is missing from the screen', whyNoSuchItem(layout, name) ?? hintFor(name, layout)]
        .filter(Boolean)
        .join('. '));
    },
  };
}

/** One that lies right under a namesake has been rendered twice, which must not pass for once. */
function isUnderNamesake(candidate: Candidate, all: readonly Candidate[]): boolean {
  const covers = candidate.state === 'hidden' ? candidate.covered?.covers : undefined;
  return !!covers?.every((cover) =>
    all.some((other) => other.state === 'seen' && other.description === cover.description),
  );
}

/** Hidden namesakes are ignored. Two visible ones are an ambiguity. */
export function findArtifact(layout: Layout, name: string): Seen | Absence {
  const candidates = candidatesOf(layout, name);
  const shown = candidates.filter((each) => each.state !== 'hidden' || isUnderNamesake(each, candidates));
  if (shown.length > 1) {
    const problem = `it is ambiguous: ${shown.length} are visible, ${shown.slice(0, 10).map(located).join(' and ')}. ${TELL_APART}`;
    return { state: 'ambiguous', problem, rivals: shown.filter((each) => each.state === 'seen') };
  }
  const best = shown[0] ?? candidates[0];
  if (!best) return missing(name, layout);
  if (best.state === 'seen') return best;
  if (best.state === 'hidden')
    return { state: 'hidden', problem: `it ${best.reason}`, rivals: [], covered: best.covered };
  throw new InputError(`${quoted(name)} cannot be measured: ${best.description} ${best.reason}`);
}

/** One that is seen settles whether the name is shown. Otherwise, one that may be hidden leaves that undecided. */
export function checkIsKnown(name: string, candidates: readonly Candidate[]): void {
  if (candidates.some(({ state }) => state === 'seen')) return;
  for (const each of candidates)
    if (each.state === 'unmeasurable' && each.mayBeHidden)
      throw new InputError(`Whether ${quoted(name)} is shown cannot be decided: ${each.description} ${each.reason}`);
}

/** The one to scroll to: one that is seen, or else one that is only clipped away, or one that scrolling may reveal. */
export function idOfRendered(layout: Layout, name: string): string | undefined {
  const candidates = candidatesOf(layout, name);
  const best = candidates.find(({ state }) => state === 'seen') ?? candidates.find(({ id }) => id);
  return best?.id ?? candidates.flatMap((each) => (each.state === 'hidden' && each.unpaintedId) || [])[0];
}
