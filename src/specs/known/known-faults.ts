import { isLoading, type Audit, type Fault } from '../../scene/faults';
import { groupedBy } from '../../support/add-to';
import { redact } from '../../support/secrets';
import { allOf, leavesOf, type ShapeSpecification } from '../judging/specification';
import { readKnownFaults, signatureOf, type KnownFault, type Signature } from './known-file';
import { matchesPage, pageAt } from './page-patterns';

/** One signature on one page. */
export interface Sighting extends Signature {
  readonly page: string;
  /** How many different elements have it. */
  readonly count: number;
  readonly faults: readonly Fault[];
}

export function sightingsIn({ faults, url }: Audit): Sighting[] {
  const keyed = faults.flatMap((fault) =>
    fault.keys.map(({ instance, element, other, ...rest }) => {
      const signature = { ...rest, element: redact(element), other: other && redact(other), only: fault.only };
      return { fault, instance, signature };
    }),
  );
  return groupedBy(keyed, ({ signature }) => signatureOf(signature)).map((alike) => ({
    ...alike[0]!.signature,
    page: pageAt(url),
    count: new Set(alike.map(({ instance }) => instance)).size,
    faults: [...new Set(alike.map(({ fault }) => fault))],
  }));
}

export const isEntryFor = (sighting: Sighting, entry: KnownFault): boolean =>
  signatureOf(entry) === signatureOf(sighting) && entry.pages.some((pattern) => matchesPage(pattern, sighting.page));

const mostAccepted = (sighting: Sighting, known: readonly KnownFault[]): number =>
  Math.max(0, ...known.filter((entry) => isEntryFor(sighting, entry)).map(({ count = 1 }) => count));

export const isAccepted = (sighting: Sighting, known: readonly KnownFault[]): boolean =>
  sighting.count <= mostAccepted(sighting, known);

/** The faults that are not accepted in full, by identity, each with what to add to its problem. */
function newFaultsIn(audit: Audit, known: readonly KnownFault[]): Map<string, string> {
  const notes = new Map(audit.faults.filter(isLoading).map(({ identity }) => [identity, '']));
  for (const sighting of sightingsIn(audit).filter((each) => !isAccepted(each, known))) {
    const accepted = mostAccepted(sighting, known);
    const note = accepted > 0 ? ` (${sighting.count} elements have this fault, and only ${accepted} may)` : '';
    for (const { identity } of sighting.faults) notes.set(identity, note);
  }
  return notes;
}

/** The same specification, but its audit passes over the known faults. */
export function acceptingKnown(specification: ShapeSpecification, known: readonly KnownFault[]): ShapeSpecification {
  if (!specification.inquiry?.audit || known.length === 0) return specification;
  const leaves = leavesOf(specification);
  if (leaves.length > 1) return allOf(leaves.map((leaf) => acceptingKnown(leaf, known)));
  return {
    ...specification,
    judge(layout, tolerance) {
      const findings = specification.judge(layout, tolerance);
      if (!layout.audit) return findings;
      const notes = newFaultsIn(layout.audit, known);
      return findings.flatMap((finding) => {
        const note = finding.fault ? notes.get(finding.fault.identity) : '';
        return note === undefined ? [] : { ...finding, problems: finding.problems.map((problem) => problem + note) };
      });
    },
  };
}

/** The file is read only for an audit, so that a mistake in it stops no other step. */
export const acceptingFile = (specification: ShapeSpecification, path: string | undefined): ShapeSpecification =>
  path && specification.inquiry?.audit ? acceptingKnown(specification, readKnownFaults(path)) : specification;
