import { auditScene, surveyScene, type AuditOptions } from '../../../audit/audit';
import type { Audit, Fault } from '../../../scene/faults';
import { describeTextChanges, eachChangeIn, type TextChanges } from '../../../screen/text-changes';
import type { SceneNode } from '../../../scene/scene';
import type { Finder } from '../find/finder';
import { PageScene } from '../measure/page-scene';
import { changedTextOf } from './changed-text';

export interface ChangedPage {
  readonly scene: PageScene;
  readonly finder: Finder;
  readonly excepted: readonly Element[];
  readonly changes: TextChanges;
}

/** Audits a document whose text is changed, and finds out which faults the real text has not. */
export function auditChanged(
  { scene, finder, excepted, changes }: ChangedPage,
  options: Pick<AuditOptions, 'frame' | 'listsExcused'>,
): Omit<Audit, 'unmatched'> {
  function under<T>(others: TextChanges, read: (scene: PageScene, excepted: Set<SceneNode>) => T): T {
    return changedTextOf(finder.document).under(others, finder, () => {
      const other = new PageScene(scene.view, scene.placement, finder);
      return read(other, new Set(excepted.map(other.nodeOf)));
    });
  }
  const faultsUnder = (others: TextChanges): Set<string> =>
    under(others, (other, leftOut) => {
      const { faults } = auditScene(other, { frame: options.frame, excepted: leftOut });
      return new Set(faults.map(({ identity }) => identity));
    });

  const shorter = changes.longer ? under({ ...changes, longer: 0 }, surveyScene) : undefined;
  const audit = auditScene(scene, { ...options, excepted: new Set(excepted.map(scene.nodeOf)), shorter });
  const singles = eachChangeIn(changes);
  if (audit.faults.length === 0 || singles.length === 0) return audit;

  const real = faultsUnder({});
  const bySingle = singles.length > 1 ? singles.map((change) => ({ change, faults: faultsUnder(change) })) : [];
  function blamed(fault: Fault): Fault {
    if (real.has(fault.identity)) return fault;
    const only = describeTextChanges(bySingle.find(({ faults }) => faults.has(fault.identity))?.change ?? changes);
    return { ...fault, only, problem: `${fault.problem}, only ${only}` };
  }
  return { ...audit, faults: audit.faults.map(blamed) };
}
