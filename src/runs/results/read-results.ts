// Not valibot: a schema is no shorter than these checks, and loading it would slow every command.
import { InputError } from '../../support/errors';
import { findFile } from '../../support/files/find-file';
import { readJson } from '../../support/files/read-file';
import { describeValue, isRecord } from '../../support/values';
import { FORMAT_VERSION, type Results, type ScenarioResult, type TargetResult } from './results';

const STATUS = /^(passed|failed|undecided|not-applicable|skipped)$/;

const isScenario = (each: ScenarioResult): boolean =>
  isRecord(each) && STATUS.test(each.status) && [each.steps, each.drawings, each.slack].every(Array.isArray);
const isTarget = (each: TargetResult): boolean =>
  isRecord(each) &&
  [each.scenarios, each.problems, each.warnings, each.layers].every(Array.isArray) &&
  each.scenarios.every(isScenario);

export function readResults(file: string): Results {
  const results = readJson(findFile(file)) as Results | null;
  if (results?.formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `${file}: formatVersion is ${describeValue(results?.formatVersion)}, and this release reads ${FORMAT_VERSION}`,
    );
  }
  if (!Array.isArray(results.targets) || !results.targets.every(isTarget)) {
    throw new InputError(`${file}: not the results.json of a run`);
  }
  return results;
}
