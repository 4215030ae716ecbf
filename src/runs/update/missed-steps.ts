// A step that did not get to judge its screen leaves no observation, though it may need a drawing as it is.
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../support/errors';
import { findFile } from '../../support/files/find-file';
import { usesIn } from '../cucumber/drawing-uses';
import type { Features } from '../cucumber/features';
import type { PickleStep } from '../cucumber/messages';
import type { StepMatches } from '../cucumber/step-matches';
import { isBad, placeOf, type ScenarioResult, type TargetResult } from '../results/results';
import type { StepPlace } from './step-observation';

export interface MissedStep extends StepPlace {
  /** The drawings that it names. Left out where it may read any, as a step of the suite's own may. */
  readonly files?: readonly string[];
}

/** A step that failed has given its answer, and an update may be just what it needs. */
function answeredCountOf({ steps }: ScenarioResult): number {
  const index = steps.findIndex(({ status }) => status !== 'passed');
  if (index < 0) return steps.length;
  return steps[index]!.status === 'failed' ? index + 1 : index;
}

function filesNamedBy(step: PickleStep): string[] | undefined {
  try {
    return usesIn(step).map(({ file }) => file);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export function missedStepsOf(result: TargetResult, features: Features, matches: StepMatches): MissedStep[] {
  const pickles = new Map([...features.pickles.values()].map((each) => [placeOf(features.scenarioOf(each)), each]));
  // After a failure, a skipped scenario may be one that Cucumber's failFast left out.
  const hasFailure = result.scenarios.some(isBad);
  const brokenOff = result.scenarios.filter((each) => isBad(each) || (hasFailure && each.status === 'skipped'));
  return brokenOff.flatMap((scenario) => {
    const steps = pickles.get(placeOf(scenario))!.steps.map((step, index) => ({
      target: result.name,
      scenario,
      step: index,
      files: matches.isBuiltIn(step) ? filesNamedBy(step) : undefined,
    }));
    return steps.slice(answeredCountOf(scenario));
  });
}

/** `path` is absolute, with links followed. */
export function mayRead({ files }: MissedStep, path: string, specsDir: string): boolean {
  const isThatDrawing = (file: string): boolean => {
    try {
      return realpathSync(findFile(resolve(specsDir, file))) === path;
    } catch {
      return false;
    }
  };
  return files?.some(isThatDrawing) ?? true;
}
