import type { Audit, Excused, Fault } from '../scene/faults';
import type { Scene, SceneNode } from '../scene/scene';
import { faultsFrom } from './causes';
import type { Cases, Check, Evidence, Exemption, IsExcused } from './check';
import { beyondScrolling } from './checks/beyond-scrolling';
import { chartLabels } from './checks/chart-labels';
import { collisions } from './checks/collisions';
import { covered } from './checks/covered';
import { cutOff } from './checks/cut-off';
import { fieldText } from './checks/field-text';
import { offTheSide } from './checks/off-the-side';
import { outOfReach } from './checks/out-of-reach';
import { scrollsSideways } from './checks/scrolls-sideways';
import { sticksOut } from './checks/sticks-out';
import { stillLoading } from './checks/still-loading';
import { wraps } from './checks/wraps';
import { contentOf, withinReach, type Survey } from './content';
import { carousel } from './exemptions/carousel';
import { cropping } from './exemptions/cropping';
import { nudged } from './exemptions/nudged';
import { overlay } from './exemptions/overlay';
import { popup } from './exemptions/popup';
import { putAway } from './exemptions/put-away';
import { seeThrough } from './exemptions/see-through';
import { stack } from './exemptions/stack';
import { teaser } from './exemptions/teaser';
import { truncation } from './exemptions/truncation';
import { surveyOf } from './survey';
import { describePiece, type Suspect } from './suspect';

/** In order of blame: what sticks out of the viewport often collides too, and is reported once. */
export const CHECKS: readonly Check[] = [
  stillLoading,
  offTheSide,
  scrollsSideways,
  outOfReach,
  beyondScrolling,
  cutOff,
  sticksOut,
  fieldText,
  collisions,
  covered,
  chartLabels,
  wraps,
];

export const EXEMPTIONS: readonly Exemption[] = [
  popup,
  putAway,
  cropping,
  truncation,
  teaser,
  carousel,
  stack,
  overlay,
  seeThrough,
  nudged,
];

const KINDS: Record<keyof Cases, Fault['kind']> = {
  cutOff: 'cut off',
  sticksOut: 'sticks out',
  offTheSide: 'off the side',
  outOfReach: 'cut off',
  collision: 'collision',
  covered: 'covered',
};

export interface AuditOptions {
  readonly excepted?: ReadonlySet<SceneNode>;
  /** Tells this scene's faults from those of other frames. */
  readonly frame?: string;
  readonly listsExcused?: boolean;
  readonly shorter?: Survey;
}

/** Finds the faults of one scene. */
export function auditScene(
  scene: Scene,
  { excepted = new Set(), frame = '', listsExcused, shorter }: AuditOptions = {},
): Omit<Audit, 'unmatched'> {
  const excused = new Map<string, Excused>();
  const note = (entry: Excused): void => void excused.set(JSON.stringify(entry), entry);

  const isExcused: IsExcused = (name, each) =>
    EXEMPTIONS.some((exemption) => {
      const evidence = (exemption[name] as ((it: typeof each) => Evidence) | undefined)?.(each);
      if (evidence && listsExcused)
        note({ kind: KINDS[name], element: describePiece(each.piece), exemption: exemption.id, evidence });
      return !!evidence;
    });

  const noteRestless = ({ description }: SceneNode): void =>
    note({ element: description, exemption: 'animation', evidence: 'an animation keeps it moving' });
  const content = { ...contentOf(scene, excepted, noteRestless), shorter };
  const suspects: Suspect[] = [];
  for (const check of CHECKS) for (const suspect of check.find(content, isExcused, suspects)) suspects.push(suspect);
  return {
    faults: faultsFrom(suspects, content, frame),
    pieces: content.pieces.filter(({ isShown }) => isShown).length,
    excused: listsExcused ? [...excused.values()] : undefined,
  };
}

/** For `shorter`. */
export const surveyScene = (scene: Scene, excepted: ReadonlySet<SceneNode>): Survey =>
  surveyOf(withinReach(contentOf(scene, excepted, () => undefined)));
