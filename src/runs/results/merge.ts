import { InputError } from '../../support/errors';
import { findFile } from '../../support/files/find-file';
import { readJson } from '../../support/files/read-file';
import { describeValue, isRecord } from '../../support/values';
import { inFileOrder } from './matrix';
import { FORMAT_VERSION, type Results, type ScenarioResult, type TargetResult } from './results';

const STATUS = /^(passed|failed|undecided|not-applicable|skipped)$/;

const isScenario = (each: ScenarioResult): boolean =>
  isRecord(each) && STATUS.test(each.status) && [each.steps, each.drawings, each.slack].every(Array.isArray);
const isTarget = (each: TargetResult): boolean =>
  isRecord(each) &&
  [each.scenarios, each.problems, each.warnings, each.layers].every(Array.isArray) &&
  each.scenarios.every(isScenario);

function readResults(file: string): Results {
  const results = readJson(findFile(file)) as Results | null;
  if (results?.formatVersion !== FORMAT_VERSION) {
    throw new InputError(
      `${file}: formatVersion is ${describeValue(results?.formatVersion)}, and this release reads ${FORMAT_VERSION}`,
    );
  }
  if (!Array.isArray(results.targets) || !results.targets.every(isTarget))
    throw new InputError(`${file}: not the results.json of a run`);
  return results;
}

/** A target that never got as far as reading the features has no digest, and a problem that says so. */
const isSameRun = ({ targets: ours }: Results, { targets: theirs }: Results): boolean =>
  ours.length === theirs.length &&
  ours.every(({ name, suite }) =>
    theirs.some((other) => other.name === name && (!suite || !other.suite || other.suite === suite)),
  );

/** Refuses unless the files are all the shards of one run, each exactly once. */
export function mergeResults(files: readonly string[]): Results {
  const shards = files.map(readResults);
  const first = shards[0]!;
  const total = first.shard?.total ?? 1;
  const fileOf = new Map<number, string>();
  shards.forEach((results, position) => {
    const { index, total: ownTotal } = results.shard ?? { index: 1, total: 1 };
    const file = files[position]!;
    if (ownTotal !== total || !isSameRun(first, results)) {
      throw new InputError(
        `${file} is not from the same run as ${files[0]}: their shard counts, targets, features or tags differ`,
      );
    }
    if (fileOf.has(index)) throw new InputError(`${file} and ${fileOf.get(index)} are both shard ${index}/${total}`);
    fileOf.set(index, file);
  });
  const missing = Array.from({ length: total }, (_, index) => index + 1).filter((index) => !fileOf.has(index));
  if (missing.length > 0)
    throw new InputError(`Missing shard ${missing.map((index) => `${index}/${total}`).join(', ')}`);

  const targets = first.targets.map((target) => {
    const parts = shards.map((results) => results.targets.find(({ name }) => name === target.name)!);
    return {
      ...target,
      scenarios: parts.flatMap(({ scenarios }) => scenarios).sort(inFileOrder),
      problems: parts.flatMap(({ problems }) => problems),
      warnings: [...new Set(parts.flatMap(({ warnings }) => warnings))],
    };
  });
  return { formatVersion: FORMAT_VERSION, targets };
}
