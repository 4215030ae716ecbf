import type { Observation } from '../../specs/updating/observation';
import { quoted } from '../../support/text';
import { placeOf, type Scenario } from '../results/results';

export interface StepPlace {
  readonly target: string;
  readonly scenario: Scenario;
  /** Its index among the scenario's steps. */
  readonly step: number;
}

/** An observation, and the step that it comes from. */
export interface StepObservation extends Observation, StepPlace {}

export const describeStep = ({ scenario, step, target }: StepPlace): string =>
  `${step < 0 ? 'a hook' : `step ${step + 1}`} of ${quoted(scenario.name)} (${placeOf(scenario)}) on ${target}`;
