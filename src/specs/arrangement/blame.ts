// One artifact that is out of place breaks its relations with all of its neighbours. That is one finding.
import { groupBy } from '../../support/add-to';
import { counted, someOf } from '../../support/text';
import type { Finding } from '../judging/specification';
import { everyOf, parseListName } from './list-names';

export interface Breach {
  readonly finding: Finding;
  /** The artifacts that may be at fault, by their drawn names, so that all of a list's members count as one. */
  readonly suspects: readonly string[];
  /** All that it is about, by their names on screen. */
  readonly names: readonly string[];
  /** It is not seen, or has the wrong size, which explains what happens to all that is in it. */
  readonly isItsOwn: boolean;
}

function merged([first, ...rest]: readonly Breach[]): Finding {
  const { finding } = first!;
  if (rest.length === 0) return finding;
  const others = [...new Set(rest.flatMap(({ names }) => names))].filter((name) => !first!.names.includes(name));
  const whose = others.length > 0 ? `, of ${someOf(others)}` : '';
  return {
    ...finding,
    problems: [...finding.problems, `that breaks ${counted(rest.length, 'more relation')}${whose}`],
  };
}

/** The drawn "first card" is also the "1st card" of "every card", and so is judged twice. */
function distinct(breaches: readonly Breach[]): Breach[] {
  const keyOf = ({ finding }: Breach): string =>
    `${finding.artifact} ${finding.requirement}`.replaceAll('1st ', 'first ');
  return [...new Map(breaches.map((breach) => [keyOf(breach), breach])).values()];
}

/** Puts each breach down to the artifact that has the most of them, and gives one finding for each such artifact. */
export function oneForEachCause(breaches: readonly Breach[], containers: ReadonlyMap<string, string>): Finding[] {
  const counts = new Map<string, number>();
  for (const name of breaches.flatMap(({ suspects }) => suspects)) counts.set(name, (counts.get(name) ?? 0) + 1);
  const atFault = new Set(breaches.filter(({ isItsOwn }) => isItsOwn).map(({ suspects }) => suspects[0]!));
  // Ties go to the one that was suspected first, so that two relations of one pair are put down to the same artifact.
  const tieBreaks = new Map([...counts.keys()].map((name, index) => [name, -index / counts.size]));
  const weightOf = (name: string): number =>
    counts.get(name)! + tieBreaks.get(name)! + (atFault.has(name) ? breaches.length : 0);

  function culpritOf({ suspects }: Breach): string {
    let culprit = suspects.reduce((best, each) => (weightOf(each) > weightOf(best) ? each : best));
    for (let around = containers.get(culprit); around; around = containers.get(around)) {
      if (atFault.has(around)) culprit = around;
    }
    // What is wrong with a whole list explains what is wrong with the item that was drawn, and with its parts.
    const list = parseListName(culprit)?.list;
    const lists = list ? [`every ${list}`, everyOf(culprit)!] : [];
    return lists.find((name) => atFault.has(name)) ?? culprit;
  }

  const byCulprit = groupBy(distinct(breaches), culpritOf);
  const causes = [...byCulprit].map(([culprit, all]) => {
    const own = all.filter(({ suspects }) => suspects[0] === culprit);
    const telling = own.find(({ isItsOwn }) => isItsOwn) ?? own[0] ?? all[0]!;
    return [telling, ...all.filter((breach) => breach !== telling)];
  });
  return causes.sort((a, b) => b.length - a.length).map(merged);
}
